package automaton

import (
	"cmp"
	"math"
)

// Comparison says how an answer's language differs from a reference's. It comes
// from running their minimal DFAs side by side, breadth first.
type Comparison struct {
	// Reference and Answer are the DFAs of the two languages, over one
	// alphabet: see MergeAlphabets. Words and moves are in its symbols.
	Reference, Answer *Machine
	// Pairs are in the order found. The search stops once both faults are known.
	Pairs []StatePair
	// Missing indexes the first pair that only the reference accepts, and Extra
	// the first that only the answer does. Each is -1 if there is none.
	Missing, Extra int
	trail          wordTrail
}

// StatePair is where one word leads in two DFAs. NoState is the dead state.
type StatePair struct{ Reference, Answer State }

// Equal reports whether the languages are the same.
func (c *Comparison) Equal() bool { return c.Missing < 0 && c.Extra < 0 }

// Word returns the first in alphabet order of the shortest words that lead to a pair.
func (c *Comparison) Word(pair int) Word { return c.trail.word(pair) }

// Next returns where a symbol leads from a pair, which need not be in Pairs:
// the search passes over the pair of dead states, and may have stopped early.
func (c *Comparison) Next(from StatePair, symbol Symbol) StatePair {
	step := func(dfa *Machine, s State) State {
		if s == NoState || len(dfa.MovesOn(s, symbol)) == 0 {
			return NoState
		}
		return dfa.MovesOn(s, symbol)[0].To
	}
	return StatePair{step(c.Reference, from.Reference), step(c.Answer, from.Answer)}
}

// Compare finds the shortest word that answer lacks and the shortest that it
// has to spare. Equal languages cost one step for each move of their DFA; others
// can cost the product, whose pairs the limits count as states.
func Compare(reference, answer *Language, limits Limits) (*Comparison, error) {
	alphabet := MergeAlphabets(reference.dfa.alphabet, answer.dfa.alphabet)
	c := &Comparison{Reference: reference.dfa.over(alphabet), Answer: answer.dfa.over(alphabet), Missing: -1, Extra: -1}
	seen := newSubsetTable()
	c.visit(seen, StatePair{onlyStart(c.Reference), onlyStart(c.Answer)}, Move{})
	work := 0
	for i := 0; i < len(c.Pairs) && (c.Missing < 0 || c.Extra < 0); i++ {
		left, right := movesOrNone(c.Reference, c.Pairs[i].Reference), movesOrNone(c.Answer, c.Pairs[i].Answer)
		work += len(left) + len(right)
		for len(left)+len(right) > 0 {
			symbol := min(firstSymbol(left), firstSymbol(right))
			next := StatePair{takeMove(&left, symbol), takeMove(&right, symbol)}
			c.visit(seen, next, Move{symbol, State(i)})
		}
		if err := cmp.Or(limits.check(len(c.Pairs), 0), limits.checkWork(work)); err != nil {
			return nil, err
		}
	}
	return c, nil
}

func (c *Comparison) visit(seen *subsetTable, pair StatePair, from Move) {
	if int(seen.intern([]uint32{uint32(pair.Reference), uint32(pair.Answer)})) < len(c.Pairs) {
		return
	}
	wanted := pair.Reference != NoState && c.Reference.accept[pair.Reference]
	given := pair.Answer != NoState && c.Answer.accept[pair.Answer]
	if wanted && !given && c.Missing < 0 {
		c.Missing = len(c.Pairs)
	}
	if given && !wanted && c.Extra < 0 {
		c.Extra = len(c.Pairs)
	}
	c.Pairs, c.trail = append(room(c.Pairs, 1), pair), append(room(c.trail, 1), from)
}

func onlyStart(dfa *Machine) State {
	if len(dfa.start) == 0 {
		return NoState
	}
	return dfa.start[0]
}

func movesOrNone(dfa *Machine, s State) []Move {
	if s == NoState {
		return nil
	}
	return dfa.Moves(s)
}

func firstSymbol(moves []Move) Symbol {
	if len(moves) == 0 {
		return math.MaxInt32
	}
	return moves[0].Symbol
}

// takeMove removes the first move if it reads the symbol, and returns its target.
func takeMove(moves *[]Move, symbol Symbol) State {
	if firstSymbol(*moves) != symbol {
		return NoState
	}
	to := (*moves)[0].To
	*moves = (*moves)[1:]
	return to
}
