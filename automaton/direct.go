package automaton

import "slices"

// Direct is a DFA for a concatenation or a star, whose states are sets of the
// operands' states: wherever an operand accepts, the set also holds the start
// of what may follow. The operands need not be DFAs.
type Direct struct {
	// Join is the operands joined by Λ-edges, and Subsets makes the DFA of it.
	Join *Join
	*Subsets
	// Fresh is a star's new start, which accepts and is never entered again,
	// or NoState.
	Fresh State
	// hidden are the Join's own states, unless some sets differ only in them.
	hidden []State
}

// Members returns the operands' states that s stands for, as states of NFA.
func (d *Direct) Members(s State) []State {
	return slices.DeleteFunc(slices.Clone(d.Subsets.Members(s)), func(member State) bool {
		return slices.Contains(d.hidden, member)
	})
}

// DirectConcat builds a DFA for the concatenation of one or more machines.
func DirectConcat(operands []*Machine, options SubsetOptions) (*Direct, error) {
	graphs := make([]*Graph, len(operands))
	for i, m := range operands {
		graphs[i] = m.Graph()
	}
	return newDirect(JoinConcat(Martin, graphs...), options)
}

// DirectStar builds a DFA for the star of a machine. Its start is always a new
// state: making the old one accept would be wrong if a move entered it.
func DirectStar(operand *Machine, options SubsetOptions) (*Direct, error) {
	d, err := newDirect(JoinStar(Sipser, operand.Graph()), options)
	if err != nil {
		return nil, err
	}
	d.Fresh = d.DFA.start[0]
	return d, nil
}

func newDirect(join *Join, options SubsetOptions) (*Direct, error) {
	nfa, err := join.Graph.ExpandLabels(Martin, options.Limits)
	if err != nil {
		return nil, err
	}
	options.AfterRemoval = false
	subsets, err := Determinize(nfa, options)
	if err != nil {
		return nil, err
	}
	d := &Direct{Join: join, Subsets: subsets, Fresh: NoState}
	if !options.AllStates {
		d.hidden = join.States
	}
	return d, nil
}
