package exam

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"kleene/automaton"
	"kleene/automaton/format"
	"kleene/automaton/regex"
	"kleene/internal/settings"
	"kleene/internal/source"
	"kleene/internal/verify"
	"kleene/render"
)

// check holds all that a key will claim against the inputs as they were read.
func (s *solved) check(t task, inputs []*source.Input) error {
	c := checker{want: wanted(t, inputs), alphabet: s.question.Alphabet}
	for i, given := range s.question.Given {
		c.same("the machine on the sheet", sourceOf(given.Expr, graphOf(given.Given)), verify.Of(sourceOf(inputs[i].Regex, inputs[i].Graph)))
	}
	c.working(&s.working, inputs)
	if saved, err := format.Read("answer.fa", s.saved, format.Options{}); err != nil {
		c.fail("the saved answer cannot be read back")
	} else {
		c.same("the saved answer", sourceOf(saved.Regex, saved.Graph), c.want)
	}
	return c.err
}

// wanted returns the language of the answer, by the task's definition.
func wanted(t task, inputs []*source.Input) verify.Language {
	operands := make([]verify.Source, len(inputs))
	for i, in := range inputs {
		operands[i] = sourceOf(in.Regex, in.Graph)
	}
	if !t.combines() {
		return verify.Of(operands[0])
	}
	switch t.operation() {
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

func graphOf(view *render.View) *automaton.Graph {
	if view == nil {
		return nil
	}
	return view.Graph
}

func sourceOf(e *regex.Expr, g *automaton.Graph) verify.Source {
	if e != nil {
		return verify.Expression(e)
	}
	return verify.Graph(g)
}

// checker keeps the first fault that it finds.
type checker struct {
	want     verify.Language
	alphabet []string
	err      error
}

func (c *checker) fail(cause string) {
	c.err = cmp.Or(c.err, fmt.Errorf("no key was written, because its check failed: %s\n  this is a fault in kleene; please report it with this problem", cause))
}

func (c *checker) giveUp(err error) {
	if errors.Is(err, verify.ErrTooLarge) {
		c.err = cmp.Or(c.err, errors.New("the answer is too large to be checked, so no key was written\n  give a smaller input"))
	}
}

func (c *checker) same(what string, got verify.Source, want verify.Language) {
	if c.err != nil {
		return
	}
	word, err := verify.Distinguish(verify.Of(got), want, c.alphabet)
	if c.giveUp(err); word != nil {
		c.fail(fmt.Sprintf("%s is wrong about the word %q", what, strings.Join(word, "")))
	}
}

func (c *checker) working(w *render.Working, inputs []*source.Input) {
	switch {
	case w.Conversion != nil:
		for _, stage := range settings.AllStages() {
			if view := w.Conversion.Views[stage]; view != nil {
				c.same("the "+settings.Word(stage)+" stage", verify.Graph(view.Graph), c.want)
			}
		}
	case w.Derivation != nil:
		c.same("the expression", verify.Expression(w.Derivation.Result), c.want)
	case w.Combination != nil:
		c.same("the result", verify.Graph(w.Combination.Result.Graph), c.want)
	case w.Running != nil:
		for _, t := range w.Running.Traces {
			if word := t.Run.Word.Spell(w.Running.Machine.Alphabet()); c.want.Has(word) != t.Run.Accepted {
				c.fail(fmt.Sprintf("the verdict on the word %q is wrong", strings.Join(word, "")))
			}
		}
	case w.Census != nil:
		c.census(w.Census)
	default:
		c.verdict(&w.Grading.Verdicts[0], verify.Of(sourceOf(inputs[1].Regex, inputs[1].Graph)))
	}
}

func (c *checker) census(census *render.Census) {
	counts, err := c.want.Counts(c.alphabet, len(census.Rows)-1)
	c.giveUp(err)
	for length, count := range counts {
		row := census.Rows[length]
		if row.Count.Cmp(count) != 0 {
			c.fail(fmt.Sprintf("the count for length %d is wrong", length))
		}
		for i, word := range row.Words {
			if len(word) != length || !c.want.Has(word.Spell(census.Alphabet)) || i > 0 && slices.Compare(row.Words[i-1], word) >= 0 {
				c.fail(fmt.Sprintf("the list for length %d is wrong", length))
			}
		}
	}
}

func (c *checker) verdict(v *render.Verdict, second verify.Language) {
	word, err := verify.Distinguish(c.want, second, c.alphabet)
	switch c.giveUp(err); {
	case (word == nil) != v.Equal():
		c.fail("the verdict is wrong")
	case v.Missing != nil && (!c.want.Has(v.Missing) || second.Has(v.Missing)), v.Extra != nil && (c.want.Has(v.Extra) || !second.Has(v.Extra)):
		c.fail("the word that should tell the two apart does not")
	}
}
