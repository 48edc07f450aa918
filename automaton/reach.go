package automaton

import "slices"

// Reachable returns the states that some word leads to from a start, sorted.
func (m *Machine) Reachable() []State { return m.reach(m.start) }

// reach returns the states that moves lead to from the given ones, those
// included, sorted.
func (m *Machine) reach(from []State) []State {
	set := newStateSet(m.Len())
	set.members = make([]State, 0, m.Len())
	set.addAll(from)
	for i := 0; i < len(set.members); i++ {
		for _, move := range m.Moves(set.members[i]) {
			set.add(move.To)
		}
	}
	return set.drain()
}

// incoming turns round the moves that leave the given states. Only Len and
// Moves may be used on the result, whose rows are not sorted.
func (m *Machine) incoming(from []State) *Machine {
	first := make([]int32, m.Len()+2)
	for _, s := range from {
		for _, move := range m.Moves(s) {
			first[move.To+2]++
		}
	}
	accumulate(first)
	moves := make([]Move, first[m.Len()+1])
	for _, s := range from {
		for _, move := range m.Moves(s) {
			moves[first[move.To+1]] = Move{move.Symbol, s}
			first[move.To+1]++
		}
	}
	return &Machine{first: first[:m.Len()+1], moves: moves, accept: m.accept}
}

// Traps returns the states of a DFA that reject and that every symbol leads
// back to: the subset ∅, and the dead state of a minimal DFA.
func (m *Machine) Traps() []State {
	var traps []State
	for s := range State(m.Len()) {
		moves := m.Moves(s)
		leaves := func(move Move) bool { return move.To != s }
		if !m.accept[s] && len(moves) == len(m.alphabet) && !slices.ContainsFunc(moves, leaves) {
			traps = append(traps, s)
		}
	}
	return traps
}

// Without returns m less some states and their moves, and for each state that
// is left its number in m.
func (m *Machine) Without(dropped []State) (rest *Machine, original []State) {
	number := make([]State, m.Len())
	for _, s := range dropped {
		number[s] = NoState
	}
	original = make([]State, 0, m.Len())
	for s := range State(m.Len()) {
		if number[s] != NoState {
			number[s] = State(len(original))
			original = append(original, s)
		}
	}
	rest = &Machine{
		alphabet: m.alphabet,
		first:    make([]int32, 1, len(original)+1),
		moves:    make([]Move, 0, len(m.moves)),
		accept:   make([]bool, len(original)),
		name:     func(s State) string { return m.Name(original[s]) },
	}
	for i, s := range original {
		rest.accept[i] = m.accept[s]
		for _, move := range m.Moves(s) {
			if to := number[move.To]; to != NoState {
				rest.moves = append(rest.moves, Move{move.Symbol, to})
			}
		}
		rest.first = append(rest.first, int32(len(rest.moves)))
	}
	for _, s := range m.start {
		if number[s] != NoState {
			rest.start = append(rest.start, number[s])
		}
	}
	return rest, original
}
