package question

import (
	"errors"
	"fmt"
	"slices"
	"unicode/utf8"

	"kleene/automaton"
	"kleene/automaton/format"
	"kleene/automaton/regex"
	"kleene/internal/publish"
	"kleene/internal/settings"
	"kleene/internal/source"
	"kleene/render"
)

// RunOptions say what to ask of a machine. States and words are as the user spells them.
type RunOptions struct {
	Words []string
	// From, unless empty, lists the states to start from.
	From string
	// Closures holds a list of states for each closure that is wanted.
	Closures []string
	Tree     bool
	// Paths is the most accepting paths to list for a word.
	Paths int
}

// Running is what Run found. Its record lacks a View until Record is called.
type Running struct {
	render.Running
	input *source.Input
	// From is nil unless other states than the start were given.
	From []automaton.State
}

// Run reads each word with the input's machine, or its expression's NFA-Λ.
func Run(in *source.Input, options RunOptions) (_ *Running, err error) {
	r := &Running{Running: render.Running{Subject: subjectOf(in)}, input: in}
	if r.Machine, err = machineOf(in); err != nil {
		return nil, err
	}
	if err := r.readStates(options); err != nil {
		return nil, err
	}
	r.Style = r.style()
	words, failures := make([]automaton.Word, len(options.Words)), make([]error, len(options.Words))
	for i, text := range options.Words {
		words[i], failures[i] = readWord(text, r.Machine.Alphabet())
	}
	if err := errors.Join(failures...); err != nil {
		return nil, err
	}
	for _, word := range words {
		trace, err := r.trace(word, options)
		if err != nil {
			return nil, err
		}
		r.Traces = append(r.Traces, trace)
	}
	return r, nil
}

func (r *Running) readStates(options RunOptions) error {
	if options.From == "" && options.Closures == nil {
		return nil
	}
	names := stateNames(r.Machine)
	if r.Given != nil {
		names = r.Given.Graph.States
	}
	if options.From != "" {
		from, err := findStates("--from", options.From, names)
		if err != nil {
			return err
		}
		r.From = sortedOnce(from)
	}
	for _, list := range options.Closures {
		states, err := findStates("--closure", list, names)
		if err != nil {
			return err
		}
		r.Closures = append(r.Closures, render.Closure{Of: sortedOnce(states), States: r.Shown(r.Machine.Closure(states))})
	}
	return nil
}

func (r *Running) style() render.TraceStyle {
	switch {
	case r.Given != nil && r.Machine.Len() > len(r.Given.Graph.States):
		return render.ByPaths
	case r.Given != nil && r.Machine.Deterministic() && len(r.From) <= 1:
		return render.ByConfigurations
	}
	return render.BySets
}

func readWord(text string, alphabet []string) (automaton.Word, error) {
	names, err := regex.SplitWord(text, append([]string{}, alphabet...))
	if bad, ok := errors.AsType[*regex.Error](err); ok {
		place := format.Place{File: "word", Line: 1, Column: utf8.RuneCountInString(text[:bad.Offset]) + 1, Text: text}
		return nil, format.Problems{{Place: place, Cause: bad.Cause, Remedy: bad.Remedy}}
	}
	return numberWord(names, alphabet), err
}

// numberWord needs every name to be in the alphabet.
func numberWord(names, alphabet []string) automaton.Word {
	number := make(map[string]automaton.Symbol, len(alphabet))
	for i, name := range alphabet {
		number[name] = automaton.Symbol(i)
	}
	word := make(automaton.Word, len(names))
	for i, name := range names {
		word[i] = number[name]
	}
	return word
}

func (r *Running) trace(word automaton.Word, options RunOptions) (t render.Trace, err error) {
	from, limits := r.From, r.input.Settings.Limits()
	if from == nil {
		from = r.Machine.Start()
	}
	if t.Run, err = r.Machine.Run(from, word, limits); err != nil {
		return t, r.input.Explain("the run", err)
	}
	if r.Style != render.ByPaths {
		t.Paths = r.Machine.Paths(t.Run, options.Paths)
	} else if t.Paths, err = r.Given.Graph.Paths(from, word, options.Paths, limits); err != nil {
		return t, r.input.Explain("the count of paths", err)
	}
	if options.Tree {
		if t.Tree, err = r.Machine.Tree(from, word); err != nil {
			return t, fmt.Errorf("%s: %w\n  give a shorter word, or use --frames, which shows each live state once", r.input.Label, err)
		}
	}
	return t, nil
}

// Record returns the record with its View.
func (r *Running) Record() *render.Running {
	switch {
	case r.View != nil:
	case r.Given != nil && r.Style != render.ByPaths:
		r.View = r.Given
	default:
		r.View = r.input.MachineView(r.Machine)
	}
	return &r.Running
}

// Publish adds NAME-closure, and for a word NAME-run, NAME-tree and the frames
// NAME-run-01 and so on. With several words NAME is followed by word1, word2…
func (r *Running) Publish(batch *publish.Batch, files Files) error {
	p, n := newPublisher(batch, files), batch.Settings.Notation()
	hasTrees := len(r.Traces) > 0 && r.Traces[0].Tree != nil
	if !files.Chosen && !hasTrees && !batch.Settings.Frames && !batch.Settings.Steps {
		return nil
	}
	p.refuseMachineFiles("run")
	record := r.Record()
	texts := slices.Concat(record.View.Graph.States, record.View.Graph.Alphabet)
	p.figures = p.figures && !hasTrees
	if r.Closures != nil {
		p.sheet(r.input.Stem+"-closure", render.ClosureSheet(record), texts)
		p.figure(r.input.Stem+"-closure", func() (*render.Diagram, error) { return render.ClosureDiagram(record, n), nil })
	}
	for i, t := range r.Traces {
		stem := r.input.Stem
		if len(r.Traces) > 1 {
			stem += fmt.Sprint("-word", i+1)
		}
		p.sheet(stem+"-run", render.TraceSheet(record, t), texts)
		p.figure(stem+"-run", func() (*render.Diagram, error) { return render.TraceDiagram(record, t, n), nil })
		p.frames(stem+"-run", r.Machine.Len(), func() ([]*render.Diagram, error) { return render.RunFrames(record, t.Run, n) })
		// The working has the tree in it, and needs no format for figures.
		if hasTrees && (!batch.Settings.Steps || slices.ContainsFunc(batch.Settings.Formats, settings.Format.IsFigure)) {
			p.do(func() error { return batch.Diagram("--tree", stem+"-tree", render.TreeDiagram(t.Tree, record.View, n)) })
		}
	}
	return p.finish(r.input.Stem, r.input.Title, r)
}
