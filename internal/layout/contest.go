package layout

import (
	"cmp"
	"slices"

	"kleene/internal/layout/geom"
	"kleene/internal/layout/route"
	"kleene/internal/layout/scene"
)

// The bounds on drawing edges, in route's steps.
const (
	drawingSteps = 40_000_000 // for one drawing: enough for a few thousand edges
	contestSteps = 120_000_000
	// lectureSteps are for improving a figure of lecture size that has no fault.
	lectureSteps = 700_000
	lectureSize  = 12
)

// surplusCost is paid for each crossing more than Graphviz's layers have.
const surplusCost = 2000

// entry is a plan as drawn.
type entry struct {
	plan    plan
	drawing *route.Drawing
	cost    int
}

// contest finds the best drawing of some plans.
type contest struct {
	judge judge
	steps int
	// par is the number of crossings to stay within, or -1.
	par int
}

// bestOf draws each plan quickly, the likeliest of them thoroughly, and tries
// other spacings for the best of those.
func bestOf(s *scene.Scene, plans []plan) *route.Drawing {
	c := &contest{judge: newJudge(s), par: -1}
	var entries []entry
	for _, p := range plans {
		if c.steps > contestSteps/2 {
			break
		}
		e := c.draw(p, route.Quick)
		if entries = append(entries, e); p.yardstick {
			c.par = e.drawing.Crossings
		}
	}
	// More room or more effort mends most faults, so as yet they count for little.
	promise := func(e entry) int { return c.score(e) - e.drawing.Faults*(route.Fault-route.Crossing) }
	slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Compare(promise(a), promise(b)) })
	best := slices.MinFunc(entries, func(a, b entry) int { return cmp.Compare(c.score(a), c.score(b)) })
	for i, e := range entries {
		if c.spent(best) || i >= 3 && best.drawing.Faults == 0 {
			break
		}
		best = c.better(best, c.refine(c.better(e, c.draw(e.plan, route.Thorough))))
	}
	return best.drawing
}

// spent reports whether to be content with the best so far.
func (c *contest) spent(best entry) bool {
	if len(c.judge.scene.Nodes) <= lectureSize && best.drawing.Faults == 0 {
		return c.steps > lectureSteps
	}
	return c.steps > contestSteps
}

func (c *contest) draw(p plan, effort route.Effort) entry {
	s := c.judge.scene
	d := route.Draw(s, p.placement(s), effort, drawingSteps)
	c.steps += d.Steps
	return entry{p, d, c.judge.cost(d) - p.merit}
}

func (c *contest) score(e entry) int {
	if c.par >= 0 && e.drawing.Crossings > c.par {
		return e.cost + (e.drawing.Crossings-c.par)*surplusCost
	}
	return e.cost
}

func (c *contest) better(a, b entry) entry {
	if c.score(b) < c.score(a) {
		return b
	}
	return a
}

// refine changes the spacing of e for as long as that helps, or faults remain.
func (c *contest) refine(e entry) entry {
	const rounds = 6
	best, tried := e, []geom.Point{e.plan.pitch}
	for range rounds {
		var next *entry
		for _, p := range c.respacings(e) {
			if slices.Contains(tried, p.pitch) || c.spent(best) {
				continue
			}
			tried = append(tried, p.pitch)
			if drawn := c.draw(p, route.Thorough); next == nil || c.score(drawn) < c.score(*next) {
				next, best = &drawn, c.better(best, drawn)
			}
		}
		if next == nil || best.drawing != next.drawing && best.drawing.Faults == 0 {
			break
		}
		e = *next
	}
	return best
}

// respacings returns the plans worth trying next: tighter if e is too large, looser if it is crowded.
func (c *contest) respacings(e entry) []plan {
	s, d := c.judge.scene, e.drawing
	size := d.Bounds.Size()
	var steps []geom.Point
	if d.Faults == 0 && fit(size, s.Room) < 1 {
		if size.X/s.Room.X > size.Y/s.Room.Y {
			steps = append(steps, geom.Pt(-0.4, 0), geom.Pt(-1, 0))
		} else {
			steps = append(steps, geom.Pt(0, -0.4), geom.Pt(0, -1))
		}
	}
	if d.Faults > 0 {
		steps = append(steps, geom.Pt(1, 1))
	}
	if d.Faults > 0 || size.X < s.Room.X || size.Y < s.Room.Y {
		steps = append(steps, geom.Pt(1, 0), geom.Pt(0, 1))
	}
	var plans []plan
	for _, step := range steps {
		if e.plan.give == evenly {
			step = geom.Pt(1, 1).Scale(cmp.Or(step.X, step.Y))
		}
		if p := e.plan.spaced(step); min(p.pitch.X, p.pitch.Y) > geom.Centimetre {
			plans = append(plans, p)
		}
	}
	return plans
}
