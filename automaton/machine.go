// Package automaton holds finite automata, the textbook constructions on them
// and the decisions about them. It does no I/O and knows no book's notation.
package automaton

import (
	"slices"
	"strconv"

	"kleene/automaton/regex"
)

// Symbol is an index into a machine's alphabet, or Lambda.
type Symbol int32

// Lambda labels a move that reads nothing.
const Lambda Symbol = -1

// Move is a transition as seen from the state that it leaves.
type Move struct {
	Symbol Symbol
	To     State
}

// Transition is a move with the state that it leaves.
type Transition struct {
	From   State
	Symbol Symbol
	To     State
}

// Machine is a finite automaton whose moves each read one symbol or Λ.
//
// It is never changed once built, and the slices that its methods return are
// its own: do not write to them. A state's moves are sorted by symbol, Λ
// first, then by target, without repeats. A DFA may be partial.
type Machine struct {
	alphabet []string
	first    []int32 // the moves of s are moves[first[s]:first[s+1]]
	moves    []Move
	start    []State // sorted
	accept   []bool
	name     func(State) string // nil for q0, q1…
}

// Len returns the number of states.
func (m *Machine) Len() int { return len(m.accept) }

// MoveCount returns the number of transitions.
func (m *Machine) MoveCount() int { return len(m.moves) }

// Alphabet returns the names of the symbols, in order.
func (m *Machine) Alphabet() []string { return m.alphabet }

// Start returns the start states, sorted.
func (m *Machine) Start() []State { return m.start }

// Accepting reports whether s is an accepting state.
func (m *Machine) Accepting(s State) bool { return m.accept[s] }

// Moves returns the moves that leave s.
func (m *Machine) Moves(s State) []Move { return m.moves[m.first[s]:m.first[s+1]] }

// MovesOn returns the moves that leave s on one symbol, or on Lambda.
func (m *Machine) MovesOn(s State, symbol Symbol) []Move {
	moves := m.Moves(s)
	from, _ := slices.BinarySearchFunc(moves, symbol, func(move Move, symbol Symbol) int {
		return int(move.Symbol - symbol)
	})
	to := from
	for to < len(moves) && moves[to].Symbol == symbol {
		to++
	}
	return moves[from:to]
}

// HasLambda reports whether any move reads Λ.
func (m *Machine) HasLambda() bool {
	return slices.ContainsFunc(m.moves, func(move Move) bool { return move.Symbol == Lambda })
}

func (m *Machine) leavesByLambda(s State) bool {
	moves := m.Moves(s)
	return len(moves) > 0 && moves[0].Symbol == Lambda
}

// Deterministic reports whether m is a DFA, complete or partial.
func (m *Machine) Deterministic() bool {
	for s := range State(m.Len()) {
		previous := Lambda
		for _, move := range m.Moves(s) {
			if move.Symbol == previous {
				return false
			}
			previous = move.Symbol
		}
	}
	return len(m.start) == 1
}

// Name returns the name of s: q0, q1 and so on, unless the machine has others.
func (m *Machine) Name(s State) string {
	if m.name == nil {
		return "q" + strconv.Itoa(int(s))
	}
	return m.name(s)
}

// Names returns the name of each of the states.
func (m *Machine) Names(states []State) []string {
	names := make([]string, len(states))
	for i, s := range states {
		names[i] = m.Name(s)
	}
	return names
}

// Named returns m with other names, which are made only when asked for.
func (m *Machine) Named(name func(State) string) *Machine {
	named := *m
	named.name = name
	return &named
}

// Graph returns m as plain data, for writing or drawing.
func (m *Machine) Graph() *Graph {
	labels := []*regex.Expr{{Op: regex.Lambda}}
	for _, name := range m.alphabet {
		labels = append(labels, regex.NewSymbol(name))
	}
	g := &Graph{
		Alphabet: slices.Clone(m.alphabet),
		States:   make([]string, m.Len()),
		Start:    slices.Clone(m.start),
		Edges:    make([]Edge, 0, len(m.moves)),
	}
	for s := range State(m.Len()) {
		g.States[s] = m.Name(s)
		if m.accept[s] {
			g.Accept = append(g.Accept, s)
		}
		for _, move := range m.Moves(s) {
			g.Edges = append(g.Edges, Edge{From: s, To: move.To, Label: labels[move.Symbol-Lambda]})
		}
	}
	return g
}
