package convert

import (
	"slices"

	"kleene/automaton"
	"kleene/internal/settings"
	"kleene/render"
)

// shownDFA is a DFA with its dead states shown, dotted or hidden.
type shownDFA struct {
	machine *automaton.Machine
	// dead are the dead states that machine still has.
	dead []automaton.State
	// original, unless nil, is each state's number from before any were hidden.
	original []automaton.State
}

// hiddenStates never holds the start, as a machine needs one.
func hiddenStates(dfa *automaton.Machine, dead settings.DeadState) []automaton.State {
	if dead != settings.HideDead {
		return nil
	}
	return slices.DeleteFunc(dfa.Traps(), func(s automaton.State) bool { return s == dfa.Start()[0] })
}

func show(dfa *automaton.Machine, hidden []automaton.State) shownDFA {
	shown := shownDFA{machine: dfa}
	if len(hidden) > 0 {
		shown.machine, shown.original = dfa.Without(hidden)
	}
	shown.dead = shown.machine.Traps()
	return shown
}

func (d shownDFA) originalOf(s automaton.State) automaton.State {
	if d.original == nil {
		return s
	}
	return d.original[s]
}

// Dead says what became of a stage's dead state, if it has one.
func (r *Result) Dead(stage render.Stage) (treatment settings.DeadState, has bool) {
	shown, isDFA := r.shown[stage]
	switch m := shown.machine; {
	case !isDFA:
		return 0, false
	case m.MoveCount() < m.Len()*len(m.Alphabet()):
		return settings.HideDead, true
	case r.settings.Dead == settings.HideDead:
		return settings.ShowDead, len(shown.dead) > 0 // the start, which stays
	}
	return r.settings.Dead, len(shown.dead) > 0
}
