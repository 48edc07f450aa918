// Package route draws the edges, start arrows, labels and boxes between nodes
// that already have their places, and says how good the result is.
package route

import (
	"cmp"
	"slices"

	"kleene/internal/layout/geom"
	"kleene/internal/layout/scene"
	"kleene/render"
)

// Effort is how hard Draw tries.
type Effort uint8

// The efforts.
const (
	Quick    Effort = iota // each arrow is chosen in turn, and once more with its label
	Thorough               // arrows in trouble are also chosen anew in pairs, and may become splines
)

// arrow is an edge or a start arrow, with its present way and label.
type arrow struct {
	from, to int
	start    bool
	twin     bool
	label    geom.Point
	offered  geom.Curve
	ways     []way
	lanes    []way
	choice
}

// choice is how an arrow is drawn. The stroke is nil while it is not, and the spot if it has no label.
type choice struct {
	stroke *stroke
	spot   *spot
}

type router struct {
	scene *scene.Scene
	nodes []circle
	// arrows holds the edges in the scene's order, then the start arrows.
	arrows []*arrow
	// hull holds the nodes, and room the ink that costs no size on a slide.
	hull, room geom.Rect
	boxes      []box
	labelling  bool
	splines    bool
	// steps counts comparisons. Past maxSteps each remaining arrow takes its plainest way.
	steps, maxSteps int
}

// Draw joins the nodes of a placement. A step takes some nanoseconds.
func Draw(s *scene.Scene, p scene.Placement, effort Effort, maxSteps int) *Drawing {
	r := newRouter(s, p)
	r.maxSteps = maxSteps
	order := r.shortestFirst()
	r.splines = effort == Thorough
	r.sweep(order)
	r.labelling = true
	r.sweep(order)
	if effort == Thorough {
		for range 3 {
			if !r.untangle(order) {
				break
			}
		}
		r.sweep(order)
	}
	if len(s.Groups) > 0 {
		r.enclose(order)
	}
	return r.drawing()
}

func newRouter(s *scene.Scene, p scene.Placement) *router {
	r := &router{scene: s, hull: geom.Hull(p.Centres).Grow(s.Radius)}
	spare := s.Room.Sub(r.hull.Size())
	r.room = geom.Around(r.hull.Centre(), r.hull.Size().Add(geom.Pt(max(0, spare.X), max(0, spare.Y))))
	for i, twin := range s.Twins() {
		e := s.Edges[i]
		a := &arrow{from: e.From, to: e.To, label: e.Label, twin: twin}
		if p.Curves != nil {
			a.offered = p.Curves[i]
		}
		r.arrows = append(r.arrows, a)
	}
	for v, node := range s.Nodes {
		r.nodes = append(r.nodes, circle{p.Centres[v], node.Radius})
		if node.Arrow {
			r.arrows = append(r.arrows, &arrow{from: v, to: v, start: true})
		}
	}
	return r
}

func (r *router) hurried() bool { return r.steps > r.maxSteps }

// shortestFirst orders the arrows by how little freedom they have. Loops,
// which have the most, come last.
func (r *router) shortestFirst() []*arrow {
	length := func(a *arrow) float64 {
		if a.from == a.to && !a.start {
			return 1e9
		}
		return r.nodes[a.from].centre.Dist(r.nodes[a.to].centre)
	}
	order := slices.Clone(r.arrows)
	slices.SortStableFunc(order, func(a, b *arrow) int { return cmp.Compare(int(length(a)), int(length(b))) })
	return order
}

func (r *router) sweep(order []*arrow) {
	for _, a := range order {
		r.choose(a)
	}
}

func (r *router) waysOf(a *arrow) []way {
	switch {
	case a.ways != nil:
	case a.start:
		a.ways = startWays()
	case a.from == a.to:
		a.ways = loopWays(r.scene.Radius)
	case r.hurried() && a.twin:
		a.ways = []way{{route: render.Bend, angle: 10, looseness: 1}}
	case r.hurried():
		a.ways = []way{{route: render.Straight}}
	case a.offered != nil:
		a.ways = sortWays(append(edgeWays(a.twin), way{route: render.Spline, curve: a.offered, base: offeredCost}))
	default:
		a.ways = edgeWays(a.twin)
	}
	return a.ways
}
