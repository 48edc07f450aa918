package automaton

import "sync"

// Quotient is a machine whose states are classes of another's. Classes are in
// the order of their first members, and take those members' names.
type Quotient struct {
	Source, Machine *Machine
	// Class is the class of each state of Source, or NoState if it was dropped.
	Class   []State
	members func() groups
}

// Members returns the states of Source in a class, sorted.
func (q *Quotient) Members(class State) []State { return q.members().of(class) }

// newQuotient numbers the blocks by first member, in place. It returns those
// members, and leaves the moves and the acceptance for the caller to fill in.
func newQuotient(source *Machine, block []State, blocks int) (q *Quotient, leaders []State) {
	number := make([]State, blocks) // one more than the class, so that 0 is none yet
	leaders = make([]State, 0, blocks)
	for s, b := range block {
		if b == NoState {
			continue
		}
		if number[b] == 0 {
			leaders = append(leaders, State(s))
			number[b] = State(len(leaders))
		}
		block[s] = number[b] - 1
	}
	return &Quotient{
		Source: source,
		Class:  block,
		Machine: &Machine{
			alphabet: source.alphabet,
			name:     func(class State) string { return source.Name(leaders[class]) },
		},
		members: sync.OnceValue(func() groups { return groupBy(block, len(leaders)) }),
	}, leaders
}

// groups lists the states that have each key.
type groups struct {
	first  []int32
	states []State
}

func (g groups) of(key State) []State {
	return g.states[g.first[key]:g.first[key+1]:g.first[key+1]]
}

// groupBy leaves out the states whose key is NoState.
func groupBy(keyOf []State, keys int) groups {
	first := make([]int32, keys+2)
	for _, key := range keyOf {
		if key != NoState {
			first[key+2]++
		}
	}
	accumulate(first)
	states := make([]State, first[keys+1])
	for s, key := range keyOf {
		if key != NoState {
			states[first[key+1]] = State(s)
			first[key+1]++
		}
	}
	return groups{first[:keys+1], states}
}

// accumulate turns counts into running totals.
func accumulate(counts []int32) {
	for i := 1; i < len(counts); i++ {
		counts[i] += counts[i-1]
	}
}
