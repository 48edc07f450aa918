package layout

import (
	"slices"

	"kleene/automaton"
	"kleene/internal/layout/flow"
	"kleene/internal/layout/geom"
	"kleene/internal/layout/scene"
)

// What a shape that readers know from books is worth, for each node.
const (
	expressionMerit = 220
	chainMerit      = 110
	foldCost        = 500 // of each further line
)

// flowPlans returns the shape of the expression: that of the parts if there
// are any, and otherwise whatever of one the edges have.
func flowPlans(s *scene.Scene, parts []automaton.Part) []plan {
	next, starts := s.Successors(), startsOf(s)
	if parts != nil {
		next, starts = partMoves(parts, len(s.Nodes)), []int{int(parts[len(parts)-1].Start)}
	}
	shape := flow.New(next, starts)
	base := plan{pitch: geom.Pt(1, 1).Scale(s.Pitch())}
	if parts != nil || shape.Structured() && looksBuilt(s) {
		base.merit = expressionMerit * len(s.Nodes)
		if side := geom.Mul(2, s.Radius); len(s.Nodes) > 6 {
			base.pitch = geom.Pt(geom.SnapUp(side+0.6*geom.Centimetre, scene.Grain), geom.SnapUp(side+0.4*geom.Centimetre, 2*scene.Grain))
		}
	} else if isChain(s) {
		base.merit = chainMerit * len(s.Nodes)
	}
	var plans []plan
	for _, exit := range []flow.Exit{flow.After, flow.Beneath} {
		base.cells = shape.Cells(exit)
		if len(plans) > 0 && slices.Equal(base.cells, plans[0].cells) {
			break
		}
		plans = append(append(plans, base), foldings(s, shape, base)...)
	}
	return plans
}

// foldings returns p in the number of lines that fits best, and in one fewer.
func foldings(s *scene.Scene, shape *flow.Shape, p plan) []plan {
	fitOf := func(cells []geom.Point) float64 {
		return fit(geom.Hull(cells).Size().Add(geom.Pt(1, 1)).Stretch(p.pitch), s.Room)
	}
	var plans []plan
	for lines, best := 2, fitOf(p.cells); best < 1 && lines < len(p.cells)/3; lines++ {
		folded := p
		folded.cells, folded.merit = shape.Fold(p.cells, lines), p.merit-foldCost*min(lines-1, 2)
		if folded.cells != nil && fitOf(folded.cells) > best {
			best, plans = fitOf(folded.cells), append(plans, folded)
		}
	}
	return plans[max(0, len(plans)-2):]
}

func startsOf(s *scene.Scene) []int {
	var starts []int
	for v, node := range s.Nodes {
		if node.Start {
			starts = append(starts, v)
		}
	}
	return starts
}

// partMoves returns each state's successors. Where ∅ leaves a gap, it is bridged.
func partMoves(parts []automaton.Part, n int) [][]int {
	next := make([][]int, n)
	join := func(from, to automaton.State) {
		if from != to && !slices.Contains(next[from], int(to)) {
			next[from] = append(next[from], int(to))
		}
	}
	for _, part := range parts {
		for _, move := range part.Moves {
			join(move.From, move.To)
		}
		switch {
		case len(part.Operands) == 0 && len(part.Accept) == 1:
			join(part.Start, part.Accept[0])
		case len(part.Operands) == 2 && len(part.Moves) == 0 && len(parts[part.Operands[0]].Accept) == 0:
			join(parts[part.Operands[0]].Start, parts[part.Operands[1]].Start)
		}
	}
	for _, row := range next {
		slices.Sort(row)
	}
	return next
}

// looksBuilt reports whether s is as thin as the constructions leave a machine:
// no loops, and at least half of its states on plain stretches.
func looksBuilt(s *scene.Scene) bool {
	const fewest = 6 // states; with fewer there is no shape to keep
	plain := 0
	for _, next := range s.Successors() {
		if len(next) <= 1 {
			plain++
		}
	}
	return len(s.Nodes) >= fewest && 2*plain >= len(s.Nodes) &&
		!slices.ContainsFunc(s.Edges, func(e scene.Edge) bool { return e.From == e.To })
}

// isChain reports whether reading meets one new state at each step.
func isChain(s *scene.Scene) bool { return slices.Max(s.Reading().Depth) == len(s.Nodes)-1 }
