package layout

import (
	"slices"

	"kleene/automaton"
	"kleene/internal/graphviz"
	"kleene/internal/layout/geom"
	"kleene/internal/layout/grid"
	"kleene/internal/layout/route"
	"kleene/internal/layout/scene"
	"kleene/render"
)

const (
	// gridPlans is how many of the grid search's results are drawn.
	gridPlans = 6
	// circoSize is the most states for which one circle may be the best figure.
	circoSize = 16
)

func (s *sheets) arrange(engine Engine) (*route.Drawing, error) {
	if len(s.scene.Nodes) == 0 {
		return &route.Drawing{}, nil
	}
	plans, err := s.plans(engine)
	if err != nil {
		return nil, err
	}
	return bestOf(s.scene, plans), nil
}

// plans returns the placements to choose from. The last frame says how to arrange them all.
func (s *sheets) plans(engine Engine) ([]plan, error) {
	d := s.frames[len(s.frames)-1]
	places, given := givenPlaces(d.Nodes)
	switch anyGiven := slices.Contains(given, true); {
	case anyGiven && d.Arrangement == render.Levels:
		return []plan{levelsPlan(s.scene, places)}, nil
	case anyGiven && d.Arrangement == render.OnGrid:
		return []plan{gridPlan(s.scene, places, given)}, nil
	case anyGiven && d.Arrangement == render.Sketched && engine == Auto:
		return []plan{sketchPlan(s.scene, places, given)}, nil
	case len(s.scene.Groups) > 0:
		p, err := groupPlan(s.scene, engine)
		return []plan{p}, err
	}
	return freePlans(s.scene, engine, usableParts(d))
}

// usableParts returns d's parts, or nil if they speak of states that it does not have.
func usableParts(d *render.Diagram) []automaton.Part {
	missing := func(s automaton.State) bool { return s < 0 || int(s) >= len(d.Nodes) }
	if len(d.Parts) == 0 || slices.ContainsFunc(d.Parts, func(p automaton.Part) bool {
		return missing(p.Start) || slices.ContainsFunc(p.Accept, missing) ||
			slices.ContainsFunc(p.Moves, func(t automaton.Transition) bool { return missing(t.From) || missing(t.To) })
	}) {
		return nil
	}
	return d.Parts
}

// freePlans returns an engine's placements of nodes that may go anywhere.
func freePlans(s *scene.Scene, engine Engine, parts []automaton.Part) ([]plan, error) {
	var p plan
	var err error
	switch engine {
	case Dot:
		p, err = dotPlan(s)
	case Neato:
		p, err = freePlan(s, graphviz.Neato)
	case Circo:
		p, err = freePlan(s, graphviz.Circo)
	case Grid:
		return searchPlans(s), nil
	default:
		return allPlans(s, parts), nil
	}
	return []plan{p}, err
}

func searchPlans(s *scene.Scene) []plan {
	var plans []plan
	for _, cells := range grid.Search(s, gridPlans) {
		plans = append(plans, squatPlan(s, cells))
	}
	return plans
}

// squatPlan returns cells at the usual pitch or, if that is too tall, with lower rows and wider columns.
func squatPlan(s *scene.Scene, cells []geom.Point) plan {
	const fringe = 30 // for the arcs and labels outside the nodes
	p := plan{cells: cells, pitch: geom.Pt(1, 1).Scale(s.Pitch())}
	if s.Tangled {
		p.give = byAxes
		return p
	}
	side := geom.Mul(2, s.Radius)
	excess := geom.Hull(cells).Size().Stretch(p.pitch).Add(geom.Pt(side+fringe, side+fringe)).Sub(s.Room)
	if excess.Y > 0 && excess.X < -s.Room.X/5 {
		return p.tighter(geom.Pt(0, excess.Y), side+0.8*geom.Centimetre).looser(geom.Pt(1, 0))
	}
	return p
}

// allPlans returns every placement that may win. Where Graphviz fails, the others remain.
func allPlans(s *scene.Scene, parts []automaton.Part) []plan {
	if s.Tangled {
		return searchPlans(s)[:1]
	}
	var plans []plan
	add := func(p plan, err error) {
		if err == nil {
			plans = append(plans, p)
		}
	}
	if dotFits(s) {
		add(dotPlan(s))
	}
	if s.Built = isBuilt(s, parts); s.Built {
		return append(plans, flowPlans(s, parts)...)
	}
	plans = slices.Concat(plans, searchPlans(s), flowPlans(s, parts), hubPlans(s))
	add(freePlan(s, graphviz.Neato))
	if len(s.Nodes) <= circoSize {
		add(freePlan(s, graphviz.Circo))
	}
	return plans
}
