package automaton

import (
	"math/big"
	"slices"

	"kleene/automaton/regex"
)

// Paths are the ways in which a machine accepts one word.
type Paths struct {
	// Count is exact, or nil if there are infinitely many.
	Count *big.Int
	// Cycle, if Count is nil, is why: some accepting path can go round these
	// states any number of times once it has read CycleAt symbols.
	Cycle   []State
	CycleAt int
	// Listed holds the first few paths, none of which goes round a Λ-cycle.
	Listed []Path
}

// Path is a walk along edges. Cuts[i] symbols have been read on reaching
// States[i], so the edge that leaves it reads word[Cuts[i]:Cuts[i+1]].
type Path struct {
	States []State
	Cuts   []int
}

// Paths counts the accepting paths of a run of m, and lists at most listed of
// them. Counting takes one addition for each move of the run.
func (m *Machine) Paths(run *Run, listed int) *Paths {
	t := newTrellis(m, run)
	paths := t.count()
	paths.Listed = t.list(listed)
	return paths
}

// Paths is Machine.Paths for the edges of g as they are given. Two paths differ
// if they take different edges or cut the word differently, however many ways
// an edge's expression has of matching its piece.
func (g *Graph) Paths(from []State, word Word, listed int, limits Limits) (*Paths, error) {
	m, err := g.unambiguous(limits)
	if err != nil {
		return nil, err
	}
	run, err := m.Run(from, word, limits)
	if err != nil {
		return nil, err
	}
	paths := m.Paths(run, listed)
	added := func(s State) bool { return int(s) >= len(g.States) }
	paths.Cycle = slices.DeleteFunc(paths.Cycle, added)
	for i, path := range paths.Listed {
		var given Path
		for j, s := range path.States {
			if !added(s) {
				given.States, given.Cuts = append(given.States, s), append(given.Cuts, path.Cuts[j])
			}
		}
		paths.Listed[i] = given
	}
	return paths, nil
}

// unambiguous is like ExpandLabels, but puts a DFA in the place of each
// expression, so that its paths and those of g correspond one to one.
func (g *Graph) unambiguous(limits Limits) (*Machine, error) {
	c := newComposer(g.Alphabet, Martin, limits)
	c.accept = make([]bool, len(g.States))
	for _, s := range g.Accept {
		c.accept[s] = true
	}
	for _, edge := range g.distinctEdges() {
		if _, isWord := edge.Label.Word(); isWord {
			c.expandEdge(edge)
		} else if err := c.addDFAOf(edge); err != nil {
			return nil, err
		}
		if c.failed() {
			return nil, c.err
		}
	}
	return c.machine(), nil
}

func (c *composer) addDFAOf(edge Edge) error {
	nfa, err := FromRegex(edge.Label, nil, Martin, c.limits)
	if err != nil {
		return err
	}
	subsets, err := Determinize(nfa, SubsetOptions{OmitEmpty: true, Limits: c.limits})
	if err != nil {
		return err
	}
	dfa, offset := subsets.DFA, State(len(c.accept))
	c.addMove(edge.From, Lambda, offset+dfa.start[0])
	for s := range State(dfa.Len()) {
		at := c.addState()
		for _, move := range dfa.Moves(s) {
			c.addMove(at, c.symbol(dfa.alphabet[move.Symbol]), offset+move.To)
		}
		if dfa.accept[s] {
			c.addMove(at, Lambda, edge.To)
		}
	}
	return nil
}

// distinctEdges drops the edges that repeat a word or an expression, as a
// Machine drops the moves that repeat a symbol.
func (g *Graph) distinctEdges() []Edge {
	type key struct {
		from, to State
		label    string
	}
	seen := map[key]bool{}
	return slices.DeleteFunc(slices.Clone(g.Edges), func(e Edge) bool {
		if e.Label.Op == regex.Symbol || e.Label.Op == regex.Lambda {
			return false
		}
		k := key{e.From, e.To, e.Label.String()}
		repeated := seen[k]
		seen[k] = true
		return repeated
	})
}
