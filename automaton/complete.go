package automaton

import (
	"slices"
	"sync"
)

const trapStem = "trap"

// Completion is a DFA with a move on every symbol from every state.
type Completion struct {
	// Source is the DFA that was given, with DFA's alphabet. Its states keep
	// their numbers.
	Source, DFA *Machine
	// Trap is the state that was added to take the missing moves, or NoState.
	Trap State
}

// Complete reports whether m is a DFA with no missing move.
func (m *Machine) Complete() bool {
	return len(m.moves) == m.Len()*len(m.alphabet) && m.Deterministic()
}

// complete needs an alphabet that holds the DFA's own symbols.
func complete(dfa *Machine, alphabet []string, limits Limits) (*Completion, error) {
	if !dfa.Deterministic() {
		return nil, ErrNotDFA
	}
	dfa = dfa.over(alphabet)
	if dfa.Complete() {
		return &Completion{Source: dfa, DFA: dfa, Trap: NoState}, nil
	}
	trap, width := State(dfa.Len()), len(alphabet)
	if err := limits.check(dfa.Len()+1, (dfa.Len()+1)*width); err != nil {
		return nil, err
	}
	targets := slices.Repeat([]State{trap}, (dfa.Len()+1)*width)
	for s := range trap {
		for _, move := range dfa.Moves(s) {
			targets[int(s)*width+int(move.Symbol)] = move.To
		}
	}
	full := tabulated(alphabet, targets, dfa.start[0], append(slices.Clone(dfa.accept), false))
	trapName := sync.OnceValue(func() string { return newNamePool(dfa.Names(stateRange(0, trap))).fresh(trapStem) })
	full.name = func(s State) string {
		if s == trap {
			return trapName()
		}
		return dfa.Name(s)
	}
	return &Completion{Source: dfa, DFA: full, Trap: trap}, nil
}

// tabulated returns the complete DFA whose table, row by row, is targets.
func tabulated(alphabet []string, targets []State, start State, accept []bool) *Machine {
	m := &Machine{
		alphabet: alphabet,
		first:    make([]int32, len(accept)+1),
		moves:    make([]Move, len(targets)),
		start:    []State{start},
		accept:   accept,
	}
	for s := range m.first {
		m.first[s] = int32(s * len(alphabet))
	}
	for i, to := range targets {
		m.moves[i] = Move{Symbol(i % len(alphabet)), to}
	}
	return m
}

// Complement returns a DFA for the words over its alphabet that dfa rejects,
// and the complete DFA whose accepting and rejecting states it exchanges.
func Complement(dfa *Machine, limits Limits) (*Machine, *Completion, error) {
	completion, err := complete(dfa, dfa.alphabet, limits)
	if err != nil {
		return nil, nil, err
	}
	opposite := *completion.DFA
	opposite.accept = make([]bool, opposite.Len())
	for s, accepts := range completion.DFA.accept {
		opposite.accept[s] = !accepts
	}
	return &opposite, completion, nil
}
