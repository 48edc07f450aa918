package automaton

import (
	"iter"
	"slices"
)

// builder collects states and transitions in any order.
type builder struct {
	alphabet    []string
	start       []State
	accept      []bool
	transitions []Transition
}

func (b *builder) addState() State {
	b.accept = append(b.accept, false)
	return State(len(b.accept) - 1)
}

func (b *builder) addMove(from State, symbol Symbol, to State) {
	b.transitions = append(room(b.transitions, 1), Transition{from, symbol, to})
}

func (b *builder) machine() *Machine { return b.machineOf(slices.Values(b.transitions)) }

// machineOf groups the transitions by state with a counting sort, for which it
// goes through them twice.
func (b *builder) machineOf(transitions iter.Seq[Transition]) *Machine {
	n := len(b.accept)
	first := make([]int32, n+2)
	for t := range transitions {
		first[t.From+2]++
	}
	accumulate(first)
	moves := make([]Move, first[n+1])
	for t := range transitions {
		moves[first[t.From+1]] = Move{t.Symbol, t.To}
		first[t.From+1]++
	}
	kept := 0
	for s := range n {
		row := moves[first[s]:first[s+1]]
		if !ascending(row) {
			slices.SortFunc(row, compareMoves)
			row = slices.Compact(row)
		}
		first[s] = int32(kept)
		kept += copy(moves[kept:], row)
	}
	first[n] = int32(kept)
	return &Machine{
		alphabet: b.alphabet,
		first:    first[:n+1],
		moves:    moves[:kept],
		start:    slices.Compact(slices.Sorted(slices.Values(b.start))),
		accept:   b.accept,
	}
}

func ascending(moves []Move) bool {
	for i := 1; i < len(moves); i++ {
		if compareMoves(moves[i-1], moves[i]) >= 0 {
			return false
		}
	}
	return true
}

func compareMoves(a, b Move) int {
	if a.Symbol != b.Symbol {
		return int(a.Symbol - b.Symbol)
	}
	return int(a.To - b.To)
}
