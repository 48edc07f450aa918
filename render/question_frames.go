package render

import (
	"fmt"
	"slices"

	"kleene/automaton"
)

func (f *film) result() ([]*Diagram, error) {
	if f.full() {
		return nil, ErrTooManyFrames
	}
	return f.frames, nil
}

// RunFrames returns a frame before the first symbol and one after each, with
// the live states marked, and the moves that led to them.
func RunFrames(r *Running, run *automaton.Run, n Notation) ([]*Diagram, error) {
	f := &film{base: r.View, notation: n}
	s := shotOf(r.View.Graph, allStates(r.View.Graph))
	word := run.Word.Spell(r.Machine.Alphabet())
	for read := 0; read <= len(word) && !f.full(); read++ {
		live, taken := run.After(read), edgeSet{}
		s.caption = "At the start"
		if read > 0 {
			s.caption = "After " + n.Word(word[:read]).Unicode()
		}
		s.caption += ": " + Set(Names(r.Machine.Names(live))).Unicode()
		r.addMovesTaken(taken, run, read)
		d := f.show(s)
		markStates(d, live)
		restyle(d, Marked, taken.has)
	}
	return f.result()
}

// EliminationView shows the generalised graph that the bypasses begin with.
func (r *Derivation) EliminationView() *View {
	return &View{Graph: r.Elimination.Graph, Title: r.Given.Title}
}

// EliminationFrames returns the generalised graph with its new start and end
// marked, and then the graph after each bypass with its new labels marked.
func EliminationFrames(r *Derivation, n Notation) ([]*Diagram, error) {
	e := r.Elimination
	f := &film{base: r.EliminationView(), notation: n}
	s := shotOf(e.Graph, allStates(e.Graph))
	start, end := e.Graph.Start[0], e.Graph.Accept[0]
	s.caption = "A new start " + f.named(start) + " and a new end " + f.named(end)
	d := f.show(s)
	markStates(d, []automaton.State{start, end})
	restyle(d, Marked, func(edge Edge) bool { return edge.From == int(start) || edge.To == int(end) })
	for i := 0; i < len(e.Steps) && !f.full(); i++ {
		step, changed := e.Steps[i], edgeSet{}
		s.states = slices.DeleteFunc(s.states, func(state automaton.State) bool { return state == step.State })
		s.edges, s.caption = e.After(i+1).Edges, "After bypassing "+f.named(step.State)
		if step.Useless {
			s.caption = "Without " + f.named(step.State) + ", which is on no path from the start to the end"
		}
		for _, route := range step.Routes {
			changed.add(route.From, route.To)
		}
		restyle(f.show(s), Marked, changed.has)
	}
	return f.result()
}

// CombinationFrames returns a diagram for each step of a combination, with what
// is new marked, and then one of the finished machine.
func CombinationFrames(c *Combination, n Notation) ([]*Diagram, error) {
	f := &film{base: c.Result, notation: n}
	place := allStates(c.Result.Graph)
	switch {
	case c.Join != nil:
		f.join(c)
	case c.Completion != nil:
		f.base = c.Completed
		place = f.complement(c)
	default:
		f.findSubsets()
	}
	f.finish(c.Result, AsGiven, place)
	f.frames[len(f.frames)-1].Title = "The result"
	return f.result()
}

// join shows the operands side by side, and then what joins them.
func (f *film) join(c *Combination) {
	before := shot{caption: "As given"}
	for i, operand := range c.Operands {
		part := shotOf(operand.Used.Graph, c.Join.Parts[i])
		before.states, before.edges = append(before.states, part.states...), append(before.edges, part.edges...)
		before.start, before.accept = append(before.start, part.start...), append(before.accept, part.accept...)
	}
	f.show(before)
	after := shotOf(c.Join.Graph, allStates(c.Join.Graph))
	after.caption = fmt.Sprintf("With the new %s-edges", f.notation.EmptyWord)
	if c.Operation == ReverseOf {
		after.caption = "With each edge turned round"
	}
	f.step(after)
}

// complement returns the state of the completed DFA that each of the result's is.
func (f *film) complement(c *Combination) (place []automaton.State) {
	all := allStates(c.Completed.Graph)
	given := shotOf(c.Completion.Source.Graph(), all[:c.Completion.Source.Len()])
	given.caption = "The DFA"
	f.show(given)
	s := shotOf(c.Completed.Graph, all)
	if trap := c.Completion.Trap; trap != automaton.NoState {
		s.caption = "The missing moves lead to " + f.named(trap)
		f.step(s)
	}
	s.accept = slices.DeleteFunc(slices.Clone(all), c.Completion.DFA.Accepting)
	s.caption = "Exactly the states that rejected now accept"
	f.step(s)
	return slices.DeleteFunc(all, func(state automaton.State) bool { return slices.Contains(c.Hidden, state) })
}
