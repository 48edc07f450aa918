package convert

import (
	"slices"
	"sync"

	"kleene/automaton"
	"kleene/internal/names"
)

// subsetNames names the DFA's states in order. A hidden state takes no turn,
// as in a book that never forms ∅, and goes by its set where the working needs it.
func (r *Result) subsetNames() func(automaton.State) string {
	subsets, scheme, notation := r.subsets, r.settings.Names, r.settings.Notation()
	hidden, keep := r.hidden, r.keepsNames()
	memberNames := sync.OnceValue(func() []string {
		all := allNames(subsets.NFA)
		for i, name := range all {
			all[i] = names.Member(name)
		}
		return all
	})
	bySet := func(s automaton.State) string {
		return notation.SubsetName(pick(memberNames(), subsets.Members(s)))
	}
	return func(s automaton.State) string {
		hiddenBefore, isHidden := slices.BinarySearch(hidden, s)
		switch {
		case keep && int(s) < subsets.NFA.Len():
			return subsets.NFA.Name(s)
		case keep:
			return unusedName(subsets.NFA, bySet(s))
		case isHidden || r.namedBySets():
			return bySet(s)
		}
		return scheme.Nth(int(s) - hiddenBefore)
	}
}

func unusedName(m *automaton.Machine, name string) string {
	for s := range automaton.State(m.Len()) {
		if m.Name(s) == name {
			return unusedName(m, name+"'")
		}
	}
	return name
}

// shownMembers returns a minimal state's members, less the hidden ones unless
// it has no others.
func (r *Result) shownMembers(class automaton.State) []automaton.State {
	members := r.classes.Members(class)
	shown := slices.DeleteFunc(slices.Clone(members), func(s automaton.State) bool {
		_, isHidden := slices.BinarySearch(r.hidden, s)
		return isHidden
	})
	if len(shown) == 0 {
		return members
	}
	return shown
}

func (r *Result) className(class automaton.State) string {
	return r.subsets.DFA.Name(r.shownMembers(class)[0])
}
