package question

import (
	"cmp"
	"fmt"
	"slices"

	"kleene/automaton"
	"kleene/automaton/format"
	"kleene/internal/settings"
	"kleene/internal/source"
	"kleene/render"
)

func refuted(label, claim string) error {
	return fmt.Errorf("%s: the result failed its own check, as %s\n  this is a fault in kleene: please report it with this input", label, claim)
}

// sameLanguage returns an error unless a result has the language that is wanted.
func sameLanguage(label string, s *settings.Settings, result, wanted *format.Document) error {
	var languages [2]*automaton.Language
	in := &source.Input{Label: label, Settings: s}
	for i, document := range []*format.Document{wanted, result} {
		var err error
		if languages[i], err = languageOf(&source.Input{Document: document, Label: label, Settings: s}, s.Limits()); err != nil {
			return err
		}
	}
	c, err := automaton.Compare(languages[0], languages[1], s.Limits())
	if err != nil || c.Equal() {
		return in.Explain("the check of the result", err)
	}
	return refuted(label, "it is wrong about "+s.Notation().Word(c.Word(max(c.Missing, c.Extra)).Spell(c.Answer.Alphabet())).String())
}

// accepts reads a word with the input's own machine. It rejects a foreign symbol.
func accepts(in *source.Input, word []string) (bool, error) {
	m, err := in.Machine()
	if err != nil || slices.ContainsFunc(word, func(symbol string) bool { return !slices.Contains(m.Alphabet(), symbol) }) {
		return false, err
	}
	run, err := m.Run(m.Start(), numberWord(word, m.Alphabet()), in.Settings.Limits())
	return err == nil && run.Accepted, in.Explain("the check of the result", err)
}

func verifyWord(in *source.Input, word []string, claimed bool) error {
	accepted, err := accepts(in, word)
	if err != nil || accepted == claimed {
		return err
	}
	return refuted(in.Label, "it is wrong about "+in.Settings.Notation().Word(word).String())
}

// Verify implements Result: a word is accepted just if it has accepting paths,
// and the search for those works back from the end.
func (r *Running) Verify() error {
	if err := r.checkSize(); err != nil {
		return err
	}
	for _, t := range r.Traces {
		if hasPath := t.Paths.Count == nil || t.Paths.Count.Sign() > 0; hasPath != t.Run.Accepted {
			return refuted(r.input.Label, "its verdict and its paths disagree")
		}
	}
	return nil
}

// Verify implements Result: the expression has the input's language.
func (d *Derivation) Verify() error {
	if err := d.checkSize(); err != nil {
		return err
	}
	return sameLanguage(d.input.Label, d.input.Settings, &format.Document{Regex: d.Result, Alphabet: d.Alphabet}, d.input.Document)
}

// Verify implements Result: the input's own machine accepts each word listed,
// and no length has more words than were counted.
func (c *Census) Verify() error {
	if err := c.checkSize(); err != nil {
		return err
	}
	for _, row := range c.Rows {
		if row.Count.IsInt64() && row.Count.Int64() < int64(len(row.Words)) {
			return refuted(c.input.Label, "it lists more words than it counts")
		}
		for _, word := range row.Words {
			if err := verifyWord(c.input, word.Spell(c.Alphabet), true); err != nil {
				return err
			}
		}
	}
	return nil
}

// Verify implements Result: the machines as given disagree on each counterexample.
func (c *Checker) Verify() error {
	err := tooManyStates(c.reference.Label, givenStates(c.Reference))
	for i, v := range c.Verdicts {
		if v.Missing != nil {
			err = cmp.Or(err, verifyWord(c.reference, v.Missing, true), verifyWord(c.answers[i], v.Missing, false))
		}
		if v.Extra != nil {
			err = cmp.Or(err, verifyWord(c.reference, v.Extra, false), verifyWord(c.answers[i], v.Extra, true))
		}
	}
	return err
}

// Verify implements Result: another construction gives the same language.
func (c *Combination) Verify() error {
	if err := c.checkSize(); err != nil {
		return err
	}
	operands, err := c.graphs()
	if err != nil {
		return err
	}
	result := c.Result.Graph
	other := automaton.Linz
	if c.settings.Construction == other {
		other = automaton.Martin
	}
	// Each case leaves two machines that must agree.
	wanted := operands[0]
	switch c.Operation {
	case render.UnionOf:
		wanted = automaton.JoinUnion(other, operands...).Graph
	case render.ConcatOf:
		wanted = automaton.JoinConcat(other, operands...).Graph
	case render.StarOf:
		wanted = automaton.JoinStar(other, operands[0]).Graph
	case render.ReverseOf:
		result = automaton.Reverse(result).Graph
	default:
		if wanted, err = c.byDeMorgan(operands); err != nil {
			return c.explain(err)
		}
	}
	return sameLanguage(Operations()[c.Operation], c.settings, &format.Document{Graph: result}, &format.Document{Graph: wanted})
}

// byDeMorgan builds an intersection, a difference or a complement as the words
// outside a union: of the operands to avoid, and the complements of the rest.
func (c *Combination) byDeMorgan(operands []*automaton.Graph) (_ *automaton.Graph, err error) {
	for i := range operands {
		if c.Operation == render.IntersectionOf || c.Operation == render.DifferenceOf && i == 0 {
			if operands[i], err = c.outside(operands[i]); err != nil {
				return nil, err
			}
		}
	}
	return c.outside(automaton.JoinUnion(automaton.Martin, operands...).Graph)
}

// outside takes a complement without completing: the subset ∅ is the dead state.
func (c *Combination) outside(g *automaton.Graph) (*automaton.Graph, error) {
	wide := *g
	wide.Alphabet = c.Result.Graph.Alphabet
	m, err := wide.ExpandLabels(automaton.Thompson, c.settings.Limits())
	if err != nil {
		return nil, err
	}
	subsets, err := automaton.Determinize(m, automaton.SubsetOptions{Limits: c.settings.Limits()})
	if err != nil {
		return nil, err
	}
	opposite := subsets.DFA.Graph()
	opposite.Accept = nil
	for s := range automaton.State(subsets.DFA.Len()) {
		if !subsets.DFA.Accepting(s) {
			opposite.Accept = append(opposite.Accept, s)
		}
	}
	return opposite, nil
}
