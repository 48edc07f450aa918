package automaton

import (
	"math/big"
	"slices"
)

// Language is the set of words that a machine accepts, ready for questions.
type Language struct {
	// dfa is minimal and has no dead state, so it has no states at all if
	// the language is empty.
	dfa *Machine
}

// NewLanguage determinises and minimises m.
func NewLanguage(m *Machine, limits Limits) (*Language, error) {
	if !m.Deterministic() {
		subsets, err := Determinize(m, SubsetOptions{OmitEmpty: true, Limits: limits})
		if err != nil {
			return nil, err
		}
		m = subsets.DFA
	}
	minimal, err := Minimize(m)
	if err != nil {
		return nil, err
	}
	dfa := minimal.Machine
	if traps := dfa.Traps(); len(traps) > 0 {
		dfa, _ = dfa.Without(traps)
	}
	return &Language{dfa}, nil
}

// DFA returns the minimal DFA without its dead state. For the empty language
// it has no states. Its states have the names of m's, if m was a DFA.
func (l *Language) DFA() *Machine { return l.dfa }

// Empty reports whether the language has no words.
func (l *Language) Empty() bool { return l.dfa.Len() == 0 }

// Shortest returns the first word in alphabet order among the shortest.
func (l *Language) Shortest() (word Word, ok bool) {
	if l.Empty() {
		return nil, false
	}
	word, _ = l.dfa.shortestWord(l.dfa.start[0], l.dfa.Accepting)
	return word, true
}

// Size is how many words a language has.
type Size struct {
	// Words is exact, or nil if there are infinitely many.
	Words *big.Int
	// Longest is the length of a finite language's longest word.
	Longest int
	// An infinite language holds Prefix, then Loop any number of times, then
	// Suffix. Loop is not empty, and leads from the state Pivot of the DFA back to it.
	Prefix, Loop, Suffix Word
	Pivot                State
}

// Size says whether the language is finite, with one addition for each move.
func (l *Language) Size() Size {
	dfa := l.dfa
	order, cycle := topologicalOrder(dfa.Len(), func(s State, visit func(State)) {
		for _, move := range dfa.Moves(s) {
			visit(move.To)
		}
	})
	if cycle != nil {
		return l.pump(cycle)
	}
	size := Size{Words: new(big.Int), Pivot: NoState}
	ways, longest := make([]big.Int, dfa.Len()), make([]int, dfa.Len())
	for _, s := range dfa.start {
		ways[s].SetInt64(1)
	}
	for _, s := range order {
		for _, move := range dfa.Moves(s) {
			ways[move.To].Add(&ways[move.To], &ways[s])
			longest[move.To] = max(longest[move.To], longest[s]+1)
		}
		if dfa.accept[s] {
			size.Words.Add(size.Words, &ways[s])
			size.Longest = max(size.Longest, longest[s])
		}
		ways[s] = big.Int{} // long counts would otherwise pile up
	}
	return size
}

func (l *Language) pump(cycle []State) Size {
	dfa := l.dfa
	size := Size{Pivot: cycle[0]}
	isPivot := func(s State) bool { return s == size.Pivot }
	size.Prefix, _ = dfa.shortestWord(dfa.start[0], isPivot)
	size.Suffix, _ = dfa.shortestWord(size.Pivot, dfa.Accepting)
	returns := func(move Move) bool { return isPivot(move.To) }
	loop, last := dfa.shortestWord(size.Pivot, func(s State) bool { return slices.ContainsFunc(dfa.Moves(s), returns) })
	back := dfa.Moves(last)[slices.IndexFunc(dfa.Moves(last), returns)]
	size.Loop = slices.Concat(loop, Word{back.Symbol})
	return size
}

// shortestWord searches a DFA breadth first for a goal that it is known to reach.
func (m *Machine) shortestWord(from State, goal func(State) bool) (Word, State) {
	seen := newStateSet(m.Len())
	seen.add(from)
	trail := wordTrail{{}}
	i := 0
	for ; !goal(seen.members[i]); i++ {
		for _, move := range m.Moves(seen.members[i]) {
			if !seen.has(move.To) {
				seen.add(move.To)
				trail = append(room(trail, 1), Move{move.Symbol, State(i)})
			}
		}
	}
	return trail.word(i), seen.members[i]
}

// wordTrail holds, for each find of a search but the first, the symbol that
// led to it and the number of the find that it was reached from.
type wordTrail []Move

func (t wordTrail) word(find int) Word {
	word := Word{}
	for ; find > 0; find = int(t[find].To) {
		word = append(word, t[find].Symbol)
	}
	slices.Reverse(word)
	return word
}

// Unreachable returns the states that no word leads to, sorted.
func (m *Machine) Unreachable() []State { return m.statesOutside(m.Reachable()) }

// Dead returns the states from which no word is accepted, sorted.
func (m *Machine) Dead() []State {
	all := stateRange(0, State(m.Len()))
	incoming := m.incoming(all)
	return m.statesOutside(incoming.reach(slices.DeleteFunc(all, func(s State) bool { return !m.accept[s] })))
}

func (m *Machine) statesOutside(sorted []State) []State {
	var others []State
	for s := range State(m.Len()) {
		if len(sorted) > 0 && sorted[0] == s {
			sorted = sorted[1:]
		} else {
			others = append(others, s)
		}
	}
	return others
}
