// Package scene is a diagram reduced to what a layout needs: sizes and connections.
package scene

import (
	"kleene/internal/layout/geom"
)

// A figure should fit the body of a 16:9 beamer slide at full size.
const (
	SlideWidth  = 14 * geom.Centimetre
	SlideHeight = 7 * geom.Centimetre
)

// Grain divides every node's coordinates, so that TikZ has them as round numbers.
const Grain = geom.Centimetre / 10

// Scene is what is to be placed. It has at most one edge from one node to another.
type Scene struct {
	// Radius is that of every state.
	Radius float64
	Nodes  []Node
	Edges  []Edge
	Groups []Group
}

// Node is a state or a bare piece of text.
type Node struct {
	// Radius is where edges end, and Size is the room that the ink takes.
	Radius float64
	Size   geom.Point
	// Start is a node where reading begins, and Arrow one with a start arrow.
	Start, Arrow bool
	Accept, Bare bool
}

// Edge joins two nodes. Label is the size of its label, and zero if it has none.
type Edge struct {
	From, To int
	Label    geom.Point
}

// Group is a box around some nodes, with a label of some size.
type Group struct {
	Nodes []int
	Label geom.Point
}

// Placement is a proposal of where a scene's nodes go.
type Placement struct {
	Centres []geom.Point
	// Curves, unless nil, offers a way for each edge; it is taken if no simpler one is as good.
	Curves []geom.Curve
}

// Twins reports for each edge whether another runs the opposite way.
func (s *Scene) Twins() []bool {
	n := len(s.Nodes)
	joined, twins := make([]bool, n*n), make([]bool, len(s.Edges))
	for _, e := range s.Edges {
		joined[e.From*n+e.To] = true
	}
	for i, e := range s.Edges {
		twins[i] = e.From != e.To && joined[e.To*n+e.From]
	}
	return twins
}

// Successors lists for each node the other nodes that its edges lead to, in the edges' order.
func (s *Scene) Successors() [][]int {
	next := make([][]int, len(s.Nodes))
	for _, e := range s.Edges {
		if e.From != e.To {
			next[e.From] = append(next[e.From], e.To)
		}
	}
	return next
}

// Reading is the order in which a reader meets the nodes: breadth first from
// the starts, and then from each node that is left over.
type Reading struct {
	Order []int
	Depth []int
	// Parent is the node from which each was reached, or -1.
	Parent []int
}

// Reading returns the scene's reading order.
func (s *Scene) Reading() Reading {
	n, next := len(s.Nodes), s.Successors()
	r := Reading{Depth: make([]int, n), Parent: make([]int, n)}
	seen := make([]bool, n)
	meet := func(v, parent, depth int) {
		if !seen[v] {
			seen[v], r.Parent[v], r.Depth[v] = true, parent, depth
			r.Order = append(r.Order, v)
		}
	}
	for v, node := range s.Nodes {
		if node.Start {
			meet(v, -1, 0)
		}
	}
	for done, spare := 0, 0; done < n; done++ {
		for ; done == len(r.Order); spare++ {
			meet(spare, -1, 0)
		}
		v := r.Order[done]
		for _, w := range next[v] {
			meet(w, v, r.Depth[v]+1)
		}
	}
	return r
}

// Pitch returns the usual distance between neighbouring states: 2 cm for small circles.
func (s *Scene) Pitch() float64 {
	return geom.SnapUp(geom.Mul(2, s.Radius)+geom.Centimetre, geom.Centimetre/2)
}
