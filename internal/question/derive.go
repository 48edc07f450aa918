package question

import (
	"errors"
	"fmt"
	"slices"

	"kleene/automaton"
	"kleene/automaton/format"
	"kleene/automaton/regex"
	"kleene/internal/publish"
	"kleene/internal/source"
	"kleene/render"
)

// Derivation is what Derive found.
type Derivation struct {
	render.Derivation
	input *source.Input
}

// Derive returns an expression for a machine, or a shorter one for an
// expression. The order, unless empty, lists the states to bypass first.
func Derive(in *source.Input, order string) (_ *Derivation, err error) {
	d := &Derivation{render.Derivation{Subject: subjectOf(in), Alphabet: in.Alphabet}, in}
	if in.Regex != nil {
		if order != "" {
			return nil, fmt.Errorf("%s is an expression, and has no states for --order\n  leave it out, or pipe kleene draw -f fa -o - into kleene regex -", in.Label)
		}
		d.Result, d.Rewrites = regex.Simplify(in.Regex)
		return d, nil
	}
	var states []automaton.State
	if order != "" {
		if states, err = findStates("--order", order, in.Graph.States); err != nil {
			return nil, err
		}
	}
	d.Elimination, err = automaton.Eliminate(in.Graph, states)
	switch {
	case errors.Is(err, automaton.ErrExpressionTooLarge) && order != "":
		return nil, fmt.Errorf("%s: %w\n  leave out --order, and a better one may be found", in.Label, err)
	case errors.Is(err, automaton.ErrExpressionTooLarge):
		return nil, fmt.Errorf("%s: %w\n  start from a machine with fewer states, such as an NFA or the minimal DFA", in.Label, err)
	case err != nil:
		return nil, fmt.Errorf("--order: %w\n  name each state at most once", err)
	}
	d.Result = d.Elimination.Result
	return d, nil
}

// Publish adds NAME-regex and the frames NAME-regex-01 and so on. Its table
// lists the steps, its machine files hold the result, and its figure is the
// generalised graph before the first bypass, or a shortened expression's NFA-Λ.
func (d *Derivation) Publish(batch *publish.Batch, files Files) error {
	p, n, stem := newPublisher(batch, files), batch.Settings.Notation(), d.input.Stem+"-regex"
	document := &format.Document{Regex: d.Result, Alphabet: d.Alphabet, Title: d.input.Title}
	result := &source.Input{Document: document, Label: d.input.Label, Settings: d.input.Settings}
	if files.Chosen {
		p.do(func() error { return batch.Expression(stem, document, result.View) })
	}
	if e := d.Elimination; e != nil {
		p.sheet(stem, render.DerivationSheet(&d.Derivation), slices.Concat(e.Graph.States, d.Alphabet))
		p.figure(stem, func() (*render.Diagram, error) { return render.NewDiagram(d.EliminationView(), n), nil })
		p.frames(stem, len(e.Graph.States), func() ([]*render.Diagram, error) { return render.EliminationFrames(&d.Derivation, n) })
		return p.finish(d.input.Stem, d.input.Title, d)
	}
	if batch.Settings.Frames {
		batch.Warn("an expression has no states to bypass, so there are no frames\n  -f tex or -f md lists the identities that were used")
	}
	p.sheet(stem, render.DerivationSheet(&d.Derivation), d.Alphabet)
	p.figure(stem, func() (*render.Diagram, error) { return diagramOf(result) })
	return p.finish(d.input.Stem, d.input.Title, d)
}

func diagramOf(in *source.Input) (*render.Diagram, error) {
	view, err := in.View()
	if err != nil {
		return nil, err
	}
	return render.NewDiagram(view, in.Settings.Notation()), nil
}
