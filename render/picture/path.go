package picture

import (
	"math"

	"kleene/render"
)

type point = render.Point

// All multiplication of coordinates goes through scale and dot. Their
// conversions forbid the fused multiply-add that some processors would round
// differently. Square roots are exact everywhere; sines are not, so none is taken.

func scale(p point, factor float64) point {
	return point{X: float64(p.X * factor), Y: float64(p.Y * factor)}
}

func dot(p, q point) float64 { return float64(p.X*q.X) + float64(p.Y*q.Y) }

func add(p, q point) point { return point{X: p.X + q.X, Y: p.Y + q.Y} }

func sub(p, q point) point { return point{X: p.X - q.X, Y: p.Y - q.Y} }

func between(p, q point, t float64) point { return add(p, scale(sub(q, p), t)) }

func length(p point) float64 { return math.Sqrt(dot(p, p)) }

// path is an outline or a line in several pieces.
type path []contour

// contour is one piece of a path.
type contour struct {
	start    point
	segments []segment
	closed   bool
}

// segment is a cubic Bézier curve from the end of the one before.
type segment struct {
	control1, control2, end point
	straight                bool
}

func (c *contour) end() point {
	if len(c.segments) == 0 {
		return c.start
	}
	return c.segments[len(c.segments)-1].end
}

func (c *contour) lineTo(end point) {
	c.segments = append(c.segments, segment{c.end(), end, end, true})
}

func (c *contour) curveTo(control1, control2, end point) {
	c.segments = append(c.segments, segment{control1, control2, end, false})
}

func polygon(corners ...point) path {
	c := contour{start: corners[0], closed: true}
	for _, corner := range corners[1:] {
		c.lineTo(corner)
	}
	return path{c}
}
