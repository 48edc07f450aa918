// Package convert takes an input through the four stages as its book does.
package convert

import (
	"slices"

	"kleene/automaton"
	"kleene/internal/names"
	"kleene/internal/progress"
	"kleene/internal/settings"
	"kleene/internal/source"
	"kleene/render"
)

// Result holds the stages that were asked for, and those they were built from.
type Result struct {
	input     *source.Input
	settings  *settings.Settings
	recording bool

	lambda  *automaton.Machine
	loops   *automaton.Quotient
	removal *automaton.Removal
	subsets *automaton.Subsets
	hidden  []automaton.State // of subsets.DFA
	classes *automaton.Quotient
	// shown is the DFA and the minimal DFA with their dead states dealt with.
	shown map[render.Stage]shownDFA
	views map[render.Stage]*render.View
}

// Run builds the stages that the input's settings ask for. It keeps the steps
// if they ask for the working or for frames.
func Run(input *source.Input, line *progress.Line) (*Result, error) {
	s := input.Settings
	r := &Result{
		input: input, settings: s, recording: s.Steps || s.Frames,
		shown: map[render.Stage]shownDFA{}, views: map[render.Stage]*render.View{},
	}
	for _, stage := range settings.AllStages() {
		if !r.needs(stage) {
			continue
		}
		stop := line.Start(input.Stem + ": " + settings.Word(stage))
		err := r.build(stage)
		stop()
		if err != nil {
			return nil, err
		}
	}
	return r, nil
}

func (r *Result) needs(stage render.Stage) bool {
	s := r.settings
	if slices.Contains(s.Stages, stage) {
		return true
	}
	if stage == render.NFA {
		// Determinize can stand in for Λ-removal by closure, which may be quadratic.
		mustBuild := r.recording || s.Removal == automaton.ByEdge || s.MergeLoops || s.AllStates
		return mustBuild && s.SubsetsFrom == settings.FromNFA && r.needs(render.DFA)
	}
	return stage < slices.Max(s.Stages)
}

func (r *Result) build(stage render.Stage) (err error) {
	switch stage {
	case render.LambdaNFA:
		if r.lambda, err = r.input.Machine(); err != nil {
			return err
		}
		return r.checkRecordable(stage, r.lambda)
	case render.NFA:
		return r.input.Explain("the NFA", r.removeLambda())
	case render.DFA:
		if err := r.determinize(); err != nil {
			return r.input.Explain("the DFA", err)
		}
		return r.checkRecordable(stage, r.Machine(stage))
	default:
		if r.classes, err = automaton.Minimize(r.subsets.DFA); err == nil {
			r.classes.Machine = r.classes.Machine.Named(r.className)
			r.shown[stage] = show(r.classes.Machine, hiddenStates(r.classes.Machine, r.settings.Dead))
		}
		return err
	}
}

func (r *Result) removeLambda() (err error) {
	s, m := r.settings, r.lambda
	if s.MergeLoops {
		r.loops = automaton.MergeLoops(m)
		m = r.loops.Machine
	}
	r.removal, err = automaton.RemoveLambda(m, automaton.RemovalOptions{
		Method: s.Removal, Accept: s.Accepting, Record: r.recording, Limits: s.Limits(),
	})
	return err
}

func (r *Result) determinize() (err error) {
	s, m := r.settings, r.lambda
	if s.SubsetsFrom == settings.FromNFA && r.removal != nil {
		m = r.removal.NFA
	}
	r.subsets, err = automaton.Determinize(m, automaton.SubsetOptions{
		AfterRemoval: s.SubsetsFrom == settings.FromNFA,
		// The working of minimisation needs every move; nothing else misses ∅.
		OmitEmpty:  s.Dead == settings.HideDead && !r.recording,
		AllStates:  s.AllStates && !r.keepsNames(),
		Singletons: r.keepsNames(),
		Limits:     s.Limits(),
	})
	if err != nil {
		return err
	}
	r.hidden = hiddenStates(r.subsets.DFA, s.Dead)
	r.subsets.DFA = r.subsets.DFA.Named(r.subsetNames())
	r.shown[render.DFA] = show(r.subsets.DFA, r.hidden)
	return nil
}

// keepsNames reports whether the input is a DFA that is to stay as it is.
func (r *Result) keepsNames() bool { return r.settings.Names == names.Keep && r.lambda.Deterministic() }

// Machine returns a stage that was built, as it is shown.
func (r *Result) Machine(stage render.Stage) *automaton.Machine {
	switch stage {
	case render.LambdaNFA:
		return r.lambda
	case render.NFA:
		return r.removal.NFA
	default:
		return r.shown[stage].machine
	}
}
