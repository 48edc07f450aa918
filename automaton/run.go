package automaton

import "slices"

// Run is δ* of a word, unfolded a symbol at a time. A DFA's sets each hold one
// state, until a partial one has no move and they become empty.
type Run struct {
	Word Word
	// From is where the run began, and Start is its Λ-closure.
	From, Start []State
	// Steps has an entry for each symbol.
	Steps    []RunStep
	Accepted bool
}

// RunStep is the reading of one symbol. All its sets are sorted.
type RunStep struct {
	// Moves are those on the symbol from the states before it, by state.
	Moves []Transition
	// Reached is where the moves lead, and Live is its Λ-closure.
	Reached, Live []State
}

// After returns the states that are live once n symbols have been read.
func (r *Run) After(n int) []State {
	if n == 0 {
		return r.Start
	}
	return r.Steps[n-1].Live
}

// Run reads a word from the given states, such as m.Start(). Its time and
// memory follow the number of moves taken, which the limits bound.
func (m *Machine) Run(from []State, word Word, limits Limits) (*Run, error) {
	run := &Run{Word: word, From: sortedSet(slices.Clone(from)), Steps: make([]RunStep, 0, len(word))}
	run.Start = m.Closure(run.From)
	set, size := newStateSet(m.Len()), 0
	for i, symbol := range word {
		var step RunStep
		for _, s := range run.After(i) {
			for _, move := range m.MovesOn(s, symbol) {
				step.Moves = append(step.Moves, Transition{s, symbol, move.To})
				set.add(move.To)
			}
		}
		step.Reached = slices.Clone(set.drain())
		set.addAll(step.Reached)
		set.close(m)
		step.Live = slices.Clone(set.drain())
		run.Steps = append(run.Steps, step)
		size += len(step.Moves) + len(step.Live)
		if err := limits.check(0, size); err != nil {
			return nil, err
		}
	}
	run.Accepted = slices.ContainsFunc(run.After(len(word)), m.Accepting)
	return run, nil
}

func sortedSet(states []State) []State {
	slices.Sort(states)
	return slices.Compact(states)
}
