package cli

import (
	"fmt"

	"kleene/automaton/regex"
	"kleene/internal/question"
)

type regexCommand struct {
	Input string `arg:"" help:"A machine file, an expression, or - for standard input."`
	Order string `placeholder:"STATES" help:"Bypass these states first, in this order."`
}

func (regexCommand) Help() string {
	return `Prints an expression for a machine, or a shorter one for an expression. Writes files only for --frames, --steps or -f. Examples:

	kleene regex machine.fa
	kleene regex machine.fa --order q2,q0,q1 --frames -f svg
	kleene regex '(a*b*)*' -f md -o -`
}

type regexSummary struct {
	Regex string `json:"regex"`
	// Given is how an expression was read, and Identities is how it was shortened.
	Given      string            `json:"given,omitempty"`
	Identities []identitySummary `json:"identities,omitzero"`
	// Order is that in which a machine's states were bypassed.
	Order []string `json:"order,omitzero"`
}

type identitySummary struct {
	Name     string `json:"name"`
	Identity string `json:"identity,omitempty"`
	Result   string `json:"result"`
}

func (c regexCommand) Run(s *session) error {
	input, err := s.read(c.Input)
	if err != nil {
		return err
	}
	d, err := ask(s, "finding an expression", func() (*question.Derivation, error) { return question.Derive(input, c.Order) })
	if err != nil {
		return err
	}
	// With no alphabet long symbols are quoted, and so are read back without one.
	signs := input.Settings.Signs(nil)
	return s.answer(d, input.Settings, func() error {
		if s.json {
			return printJSON(s, summarizeDerivation(d, signs))
		}
		if input.Regex != nil {
			fmt.Fprintln(s.stderr, readingLine(input)) // standard output is just the expression, for $(…)
		}
		fmt.Fprintln(s.stdout, d.Result.Format(signs))
		return nil
	})
}

func summarizeDerivation(d *question.Derivation, signs regex.Signs) regexSummary {
	summary := regexSummary{Regex: d.Result.Format(signs)}
	if e := d.Elimination; e != nil {
		for _, step := range e.Steps {
			summary.Order = append(summary.Order, e.Graph.States[step.State])
		}
		return summary
	}
	summary.Given, summary.Identities = d.Expr.Format(signs), []identitySummary{}
	for _, rewrite := range d.Rewrites {
		step := identitySummary{Name: rewrite.Rule.String(), Result: rewrite.Whole.Format(signs)}
		if left, right := rewrite.Rule.Sides(); rewrite.Rule != regex.Unlisted {
			step.Identity = left.Format(signs) + " = " + right.Format(signs)
		}
		summary.Identities = append(summary.Identities, step)
	}
	return summary
}
