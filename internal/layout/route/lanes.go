package route

import (
	"math"
	"slices"

	"kleene/internal/layout/geom"
	"kleene/render"
)

// A lane is a level stretch that an edge takes to get round what no bend can.
const (
	laneCost    = 300
	swingCost   = 70 // of leaving a node away from the other end
	laneGap     = 15.0
	cornerReach = 24.0
	maxLanes    = 14
)

// laneWays lists splines for a that run along a lane.
func (r *router) laneWays(a *arrow) []way {
	tail, head := r.nodes[a.from], r.nodes[a.to]
	ahead := math.Copysign(1, head.centre.X-tail.centre.X)
	var ways []way
	for _, y := range r.lanes(tail.centre, head.centre) {
		detour := math.Abs(y-tail.centre.Y) + math.Abs(y-head.centre.Y) - math.Abs(tail.centre.Y-head.centre.Y)
		for _, out := range ramps(tail, y, ahead) {
			for _, in := range ramps(head, y, -ahead) {
				run := in.corners[len(in.corners)-1].X - out.corners[len(out.corners)-1].X
				if run*ahead < laneGap || len(out.corners)+len(in.corners) == 2 {
					continue
				}
				corners := slices.Concat(out.corners, in.corners)
				slices.Reverse(corners[len(out.corners):])
				ways = append(ways, way{route: render.Spline, corners: corners, base: laneCost + out.cost + in.cost + int(detour/2)})
			}
		}
	}
	return sortWays(ways)
}

// lanes returns the heights at which an edge from p to q might run: their own,
// between the rows of the nodes that it passes, and outside those.
func (r *router) lanes(p, q geom.Point) []float64 {
	var rows []float64
	for _, node := range r.nodes {
		if x := node.centre.X; x > min(p.X, q.X)-node.radius && x < max(p.X, q.X)+node.radius {
			rows = append(rows, node.centre.Y)
		}
	}
	slices.Sort(rows)
	rows = slices.Compact(rows)
	lanes := slices.Compact([]float64{p.Y, q.Y})
	first := r.scene.Radius + laneGap
	for k := range 4 {
		out := first + geom.Mul(float64(k), laneGap)
		lanes = append(lanes, rows[len(rows)-1]+out, rows[0]-out)
	}
	for i := 1; i < len(rows); i++ {
		space := rows[i] - rows[i-1]
		if geom.Half(space) > r.scene.Radius+nodeAir/2 {
			lanes = append(lanes, rows[i-1]+geom.Half(space))
		}
		if geom.Half(space) > first+laneGap/4 {
			lanes = append(lanes, rows[i-1]+first, rows[i]-first)
		}
	}
	middle := geom.Half(p.Y + q.Y)
	slices.SortStableFunc(lanes, func(a, b float64) int { return int(math.Abs(a-middle)) - int(math.Abs(b-middle)) })
	return lanes[:min(len(lanes), maxLanes)]
}

// ramp leads from a node's rim to a lane.
type ramp struct {
	corners geom.Line
	cost    int
}

// ramps lists the ways from node to the lane at y, which is then followed in
// the direction ahead: 1 for right, -1 for left.
func ramps(node circle, y, ahead float64) []ramp {
	c := node.centre
	rise := math.Abs(y - c.Y)
	if rise < 0.01 {
		return []ramp{{corners: geom.Line{node.rim(geom.Pt(ahead, 0))}}}
	}
	via := func(cost int, corners ...geom.Point) ramp {
		return ramp{append(geom.Line{c.Towards(corners[0], node.radius)}, corners...), cost}
	}
	onLane := func(run float64) geom.Point { return geom.Pt(c.X+geom.Mul(run, ahead), y) }
	if rise < node.radius+nodeAir {
		return []ramp{via(0, onLane(node.radius+cornerReach))}
	}
	ramps := []ramp{via(0, onLane(min(rise, 3*cornerReach))), via(15, onLane(rise*0.45)), via(30, onLane(0))}
	for k := range 2 {
		behind := onLane(-node.radius - geom.Mul(float64(k+1), laneGap))
		ramps = append(ramps, via(swingCost+30*k, geom.Pt(behind.X, c.Y), behind))
	}
	return ramps
}
