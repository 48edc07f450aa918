package automaton

import (
	"slices"

	"kleene/automaton/regex"
)

// Form is a shape that a machine can be required to have.
type Form uint8

// The forms.
const (
	NFAForm      Form = iota // every edge reads one symbol
	DFAForm                  // an NFA with one start and no choices; moves may be missing
	CompleteForm             // a DFA with no missing move
	MinimalForm              // a DFA with no state to spare; the dead state may be left out
)

// FlawKind is a way of not having a form.
type FlawKind uint8

// The kinds, with the fields of a Flaw that each one sets.
const (
	LambdaEdge       FlawKind = iota // from State to Other
	LongLabel                        // Label, from State to Other, is a word or an expression
	SeveralStarts                    // State and Other
	SeveralMoves                     // State has a choice on Symbol
	MissingMove                      // State has no move on Symbol
	UnreachableState                 // State
	EquivalentStates                 // no word tells State from Other
)

// Flaw is the first reason found why a graph lacks a form.
type Flaw struct {
	Kind         FlawKind
	State, Other State
	Symbol       Symbol
	Label        *regex.Expr
}

// Flaw returns nil if g has the form. A label such as a+b, which is only a
// choice of symbols, counts as an edge for each.
func (g *Graph) Flaw(form Form) *Flaw {
	m, flaw := g.asNFA()
	if flaw != nil || form == NFAForm {
		return flaw
	}
	if flaw := m.choice(); flaw != nil {
		return flaw
	}
	switch form {
	case CompleteForm:
		return m.missingMove()
	case MinimalForm:
		return m.spareState()
	default:
		return nil
	}
}

// SplitChoices returns g with an edge for each symbol of a label that is only a
// choice of symbols, such as a+b or Σ. A DFA written so then expands to a DFA.
func (g *Graph) SplitChoices() *Graph {
	if !slices.ContainsFunc(g.Edges, func(e Edge) bool { return e.Label.Op == regex.Union }) {
		return g
	}
	split := *g
	split.Edges = nil
	for _, e := range g.Edges {
		choices, ok := symbolChoices(e.Label)
		if !ok {
			choices = []*regex.Expr{e.Label}
		}
		for _, label := range choices {
			split.Edges = append(split.Edges, Edge{e.From, e.To, label})
		}
	}
	return &split
}

func symbolChoices(e *regex.Expr) (symbols []*regex.Expr, ok bool) {
	if e.Op != regex.Union {
		return []*regex.Expr{e}, e.Op == regex.Symbol
	}
	for _, operand := range e.Sub {
		more, ok := symbolChoices(operand)
		if !ok {
			return nil, false
		}
		symbols = append(symbols, more...)
	}
	return symbols, true
}

func (g *Graph) asNFA() (*Machine, *Flaw) {
	numbers := numberSymbols(g.Alphabet)
	b := builder{alphabet: g.Alphabet, start: g.Start, accept: make([]bool, len(g.States))}
	for _, s := range g.Accept {
		b.accept[s] = true
	}
	for _, e := range g.SplitChoices().Edges {
		switch e.Label.Op {
		case regex.Symbol:
			b.addMove(e.From, numbers[e.Label.Symbol], e.To)
		case regex.Empty:
		case regex.Lambda:
			return nil, &Flaw{Kind: LambdaEdge, State: e.From, Other: e.To}
		default:
			return nil, &Flaw{Kind: LongLabel, State: e.From, Other: e.To, Label: e.Label}
		}
	}
	return b.machine(), nil
}

func (m *Machine) choice() *Flaw {
	if len(m.start) > 1 {
		return &Flaw{Kind: SeveralStarts, State: m.start[0], Other: m.start[1]}
	}
	for s := range State(m.Len()) {
		moves := m.Moves(s)
		for i := 1; i < len(moves); i++ {
			if moves[i].Symbol == moves[i-1].Symbol {
				return &Flaw{Kind: SeveralMoves, State: s, Symbol: moves[i].Symbol}
			}
		}
	}
	return nil
}

func (m *Machine) missingMove() *Flaw {
	for s := range State(m.Len()) {
		for symbol := range Symbol(len(m.alphabet)) {
			if moves := m.Moves(s); int(symbol) == len(moves) || moves[symbol].Symbol != symbol {
				return &Flaw{Kind: MissingMove, State: s, Symbol: symbol}
			}
		}
	}
	return nil
}

func (m *Machine) spareState() *Flaw {
	if unreachable := m.Unreachable(); len(unreachable) > 0 {
		return &Flaw{Kind: UnreachableState, State: unreachable[0]}
	}
	minimal, _ := Minimize(m) // m is known to be a DFA, and every state is reachable
	for class := range State(minimal.Machine.Len()) {
		if members := minimal.Members(class); len(members) > 1 {
			return &Flaw{Kind: EquivalentStates, State: members[0], Other: members[1]}
		}
	}
	return nil
}
