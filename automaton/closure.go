package automaton

import (
	"math/bits"
	"slices"
)

// Closure returns the states that the given ones reach by Λ-moves alone,
// themselves included, sorted.
func (m *Machine) Closure(states []State) []State {
	set := newStateSet(m.Len())
	set.addAll(states)
	set.close(m)
	return set.drain()
}

// stateSet gathers states without repeats. It is made once and drained many
// times, at a cost that follows the members and not the machine.
type stateSet struct {
	present []uint64
	members []State
}

func newStateSet(states int) *stateSet {
	return &stateSet{present: make([]uint64, (states+63)/64)}
}

func (set *stateSet) add(s State) {
	if word, bit := &set.present[s>>6], uint64(1)<<(s&63); *word&bit == 0 {
		*word |= bit
		set.members = append(set.members, s)
	}
}

func (set *stateSet) has(s State) bool { return set.present[s>>6]>>(s&63)&1 != 0 }

func (set *stateSet) addAll(states []State) {
	for _, s := range states {
		set.add(s)
	}
}

// close adds all that the members reach by Λ, and returns the steps it took.
func (set *stateSet) close(m *Machine) (steps int) {
	for i := 0; i < len(set.members); i++ {
		for _, move := range m.Moves(set.members[i]) {
			if move.Symbol != Lambda {
				break
			}
			set.add(move.To)
			steps++
		}
	}
	return steps + len(set.members)
}

// drain empties the set and returns its members, sorted, until the next add.
func (set *stateSet) drain() []State {
	members := set.members
	set.members = members[:0]
	// Reading the bits in order beats sorting once a few words hold a member each.
	if len(members)*16 < len(set.present) {
		for _, s := range members {
			set.present[s>>6] = 0
		}
		slices.Sort(members)
		return members
	}
	members = members[:0]
	for i, word := range set.present {
		for ; word != 0; word &= word - 1 {
			members = append(members, State(i<<6|bits.TrailingZeros64(word)))
		}
	}
	clear(set.present)
	return members
}

// symbolBuckets groups states by symbol, at a cost that follows the symbols
// used and not the alphabet.
type symbolBuckets struct {
	states [][]State
	used   []Symbol
}

func newSymbolBuckets(symbols int) *symbolBuckets {
	return &symbolBuckets{states: make([][]State, symbols)}
}

func (b *symbolBuckets) add(symbol Symbol, s State) {
	if len(b.states[symbol]) == 0 {
		b.used = append(b.used, symbol)
	}
	b.states[symbol] = append(room(b.states[symbol], 1), s)
}

// addMoves files the target of each move that reads a symbol.
func (b *symbolBuckets) addMoves(moves []Move) {
	for _, move := range moves {
		if move.Symbol != Lambda {
			b.add(move.Symbol, move.To)
		}
	}
}

func (b *symbolBuckets) reset() {
	for _, symbol := range b.used {
		b.states[symbol] = b.states[symbol][:0]
	}
	b.used = b.used[:0]
}
