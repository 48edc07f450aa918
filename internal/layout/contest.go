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
	drawingSteps = 30_000_000 // for one drawing: enough for about a thousand edges
	contestSteps = 90_000_000
	// Once there is a drawing with no fault, the search for a better one ends sooner.
	lectureSteps = 1_000_000
	lectureSize  = 12
	stepsPerEdge = 120_000
)

const (
	// finalists is how many plans are worked on after the first round.
	finalists = 4
	// surplusCost is paid for each crossing more than Graphviz's layers have.
	surplusCost = 2000
)

// entry is a plan as drawn.
type entry struct {
	plan    plan
	drawing *route.Drawing
	cost    int
}

// contest finds the best drawing of some plans.
type contest struct {
	scene *scene.Scene
	judge judge
	steps int
	// par is the number of crossings to stay within, or -1.
	par int
	// entries holds every drawing so far.
	entries []entry
}

// bestOf draws each plan quickly, and works on the likeliest for as long as the steps last.
func bestOf(s *scene.Scene, plans []plan) *route.Drawing {
	c := &contest{scene: s, judge: newJudge(s), par: -1}
	for i, e := range c.firstRound(plans) {
		if c.spent() || i >= finalists && c.best().drawing.Faults == 0 {
			break
		}
		c.refine(e)
	}
	return c.best().drawing
}

// firstRound returns the plans that are not hopeless, the likeliest first.
func (c *contest) firstRound(plans []plan) []entry {
	ceiling := 0
	for _, p := range plans {
		if c.steps > contestSteps/2 {
			break
		}
		options := route.Options{Effort: route.Quick}
		if ceiling > 0 && !p.yardstick {
			options.Ceiling = ceiling + max(0, p.merit)
		}
		e := c.draw(p, options)
		if e.drawing == nil {
			continue
		}
		if p.yardstick {
			c.par = e.drawing.Crossings
		}
		if hope := max(0, e.cost) + 2*route.Crossing; ceiling == 0 || hope < ceiling {
			ceiling = hope
		}
	}
	// Other spacing mends most faults and much of the size, so as yet they count for less.
	promise := func(e entry) int {
		return c.score(e) - e.drawing.Faults*(route.Fault-route.Crossing/2) - c.judge.shrinkage(e.drawing)/3
	}
	return slices.SortedStableFunc(slices.Values(c.entries), func(a, b entry) int { return cmp.Compare(promise(a), promise(b)) })
}

func (c *contest) best() entry {
	return slices.MinFunc(c.entries, func(a, b entry) int { return cmp.Compare(c.score(a), c.score(b)) })
}

// spent reports whether to be content with the best so far.
func (c *contest) spent() bool {
	switch {
	case c.best().drawing.Faults > 0:
		return c.steps > contestSteps
	case len(c.scene.Nodes) <= lectureSize:
		return c.steps > lectureSteps
	}
	return c.steps > min(contestSteps, stepsPerEdge*len(c.scene.Edges))
}

func (c *contest) draw(p plan, options route.Options) entry {
	options.MaxSteps = drawingSteps
	d, steps := route.Draw(c.scene, p.placement(c.scene), options)
	if c.steps += steps; d == nil {
		return entry{}
	}
	e := entry{p, d, c.judge.cost(d) - p.merit}
	c.entries = append(c.entries, e)
	return e
}

func (c *contest) score(e entry) int {
	if c.par >= 0 && e.drawing.Crossings > c.par {
		return e.cost + (e.drawing.Crossings-c.par)*surplusCost
	}
	return e.cost
}

// refine finds the best spacing for e and draws it thoroughly. If that changes
// the size or leaves faults, it goes round again.
func (c *contest) refine(e entry) {
	const rounds = 5
	if c.scene.Tangled {
		c.loosen(e)
		return
	}
	for round := range rounds {
		spaced := c.respace(e)
		if round > 0 && spaced.drawing == e.drawing && e.drawing.Faults == 0 || round > 0 && c.spent() {
			return
		}
		if round > 0 && spaced.drawing == e.drawing {
			spaced.plan = e.plan.looser(geom.Pt(1, 1))
		}
		e = c.draw(spaced.plan, route.Options{Effort: route.Thorough, From: spaced.drawing})
	}
}

// loosen gives a tangle more room until every label has a place.
func (c *contest) loosen(e entry) {
	const rounds = 6
	for round := 0; round < rounds && e.drawing.Faults > 0 && !c.spent(); round++ {
		p := e.plan.looser(geom.Pt(1, 1))
		if e.drawing.Faults > len(c.scene.Edges)/8 {
			p = p.looser(geom.Pt(1, 1))
		}
		e = c.draw(p, route.Options{Effort: route.Thorough, From: e.drawing})
	}
}

// respace changes the spacing of e for as long as that helps.
func (c *contest) respace(e entry) entry {
	const rounds = 4
	key := func(p plan) geom.Point { return p.evenPitch().Snap(scene.Grain) }
	tried := []geom.Point{key(e.plan)}
	for range rounds {
		from := e
		for _, p := range c.respacings(from) {
			if slices.Contains(tried, key(p)) || c.spent() {
				continue
			}
			tried = append(tried, key(p))
			if drawn := c.draw(p, route.Options{Effort: route.Quick, From: from.drawing}); c.score(drawn) < c.score(e) {
				e = drawn
			}
		}
		if e.drawing == from.drawing {
			break
		}
	}
	return e
}

// respacings returns the plans worth trying next: tighter if e is too large, and looser where there is room or need.
func (c *contest) respacings(e entry) []plan {
	room, size := c.scene.Room, e.drawing.Bounds.Size()
	var plans []plan
	if e.drawing.Faults > 0 {
		plans = append(plans, e.plan.looser(geom.Pt(1, 1)))
	}
	scale := fit(size, room)
	if scale < 1 && e.drawing.Faults == 0 {
		side := geom.Mul(2, c.scene.Radius)
		// Only the direction that sets the scale is worth tightening, and only until the other takes over.
		excess := size.Sub(room.Scale(max(1, min(size.X/room.X, size.Y/room.Y)*0.95)))
		plans = append(plans, e.plan.tighter(excess, side+0.7*geom.Centimetre), e.plan.tighter(excess, side+0.5*geom.Centimetre))
	}
	if e.drawing.Faults > 0 || size.X*scale < room.X*0.9 {
		plans = append(plans, e.plan.looser(geom.Pt(1, 0)))
	}
	if e.drawing.Faults > 0 || size.Y*scale < room.Y*0.9 {
		plans = append(plans, e.plan.looser(geom.Pt(0, 1)))
	}
	return plans
}
