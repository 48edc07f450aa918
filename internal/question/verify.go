package question

import (
	"fmt"
	"slices"

	"kleene/automaton"
	"kleene/internal/source"
	"kleene/internal/verify"
	"kleene/render"
)

func checkOf(in *source.Input) (*verify.Check, verify.Language) {
	return &verify.Check{Label: in.Label, Alphabet: in.Alphabet}, verify.Of(verify.Document(in.Document))
}

// Verify implements Result: each verdict is right, and agrees with the count of paths.
func (r *Running) Verify() error {
	if err := r.checkSize(); err != nil {
		return err
	}
	check, language := checkOf(r.input)
	if r.From != nil {
		from := *r.Machine.Graph()
		from.Start = r.From
		language = verify.Of(verify.Graph(&from))
	}
	for _, t := range r.Traces {
		check.Word(t.Run.Word.Spell(r.Machine.Alphabet()), language, t.Run.Accepted)
		hasPath := t.Paths.Count == nil || t.Paths.Count.Sign() > 0
		check.That(hasPath == t.Run.Accepted, "its verdict and its paths disagree")
	}
	return check.Err
}

// Verify implements Result: the expression has the input's language.
func (d *Derivation) Verify() error {
	if err := d.checkSize(); err != nil {
		return err
	}
	check, language := checkOf(d.input)
	check.Same("the expression", verify.Expression(d.Result), language)
	return check.Err
}

// Verify implements Result: each count is right, and each list has words of the
// language, once each and in order.
func (c *Census) Verify() error {
	if err := c.checkSize(); err != nil {
		return err
	}
	check, language := checkOf(c.input)
	counts, err := language.Counts(c.Alphabet, len(c.Rows)-1)
	check.Finished(err)
	for length, count := range counts {
		row := c.Rows[length]
		check.That(row.Count.Cmp(count) == 0, fmt.Sprintf("the count for length %d is wrong", length))
		for i, word := range row.Words {
			check.Word(word.Spell(c.Alphabet), language, true)
			check.That(len(word) == length && (i == 0 || slices.Compare(row.Words[i-1], word) < 0), "its words are out of order")
		}
	}
	return check.Err
}

// Verify implements Result: an answer that is called equal is, and the machines
// as given disagree on each counterexample.
func (c *Checker) Verify() error {
	if err := tooManyStates(c.reference.Label, givenStates(c.Reference)); err != nil {
		return err
	}
	check, reference := checkOf(c.reference)
	for i, v := range c.Verdicts {
		if v.Problem != "" {
			continue
		}
		answer := verify.Document(c.answers[i].Document)
		if v.Equal() {
			check.Alphabet = automaton.MergeAlphabets(c.reference.Alphabet, c.answers[i].Alphabet)
			check.Same("the verdict", answer, reference)
		}
		if v.Missing != nil {
			check.Word(v.Missing, verify.Difference(verify.Document(c.reference.Document), answer), true)
		}
		if v.Extra != nil {
			check.Word(v.Extra, verify.Difference(answer, verify.Document(c.reference.Document)), true)
		}
	}
	return check.Err
}

// Verify implements Result: the machine has the language that the operation is defined to give.
func (c *Combination) Verify() error {
	if err := c.checkSize(); err != nil {
		return err
	}
	check := &verify.Check{Label: Operations()[c.Operation]}
	operands := make([]verify.Source, len(c.inputs))
	for i, in := range c.inputs {
		operands[i], check.Alphabet = verify.Document(in.Document), automaton.MergeAlphabets(check.Alphabet, in.Alphabet)
	}
	check.Same("the result", verify.Graph(c.Result.Graph), definition(c.Operation, operands))
	return check.Err
}

func definition(op render.Operation, operands []verify.Source) verify.Language {
	switch op {
	case render.UnionOf:
		return verify.Union(operands...)
	case render.ConcatOf:
		return verify.Of(verify.Concatenation(operands...))
	case render.StarOf:
		return verify.Of(verify.Star(operands[0]))
	case render.IntersectionOf:
		return verify.Intersection(operands...)
	case render.DifferenceOf:
		return verify.Difference(operands...)
	case render.ComplementOf:
		return verify.Complement(operands[0])
	default:
		return verify.Of(verify.Reversal(operands[0]))
	}
}
