package graphviz

import (
	"fmt"
	"strconv"
	"strings"
)

// Point is a place in PostScript points, with Y growing upwards.
type Point struct{ X, Y float64 }

// Layout is Graphviz's answer. Nodes are numbered from 0 in the order in which
// they were added to the graph.
type Layout struct {
	Nodes map[int]Point
	// Edges holds the control points of the last edge from each tail to each head.
	Edges map[[2]int][]Point
}

// parsePlain reads Graphviz's "plain" format.
func parsePlain(text string) (*Layout, error) {
	layout := &Layout{Nodes: map[int]Point{}, Edges: map[[2]int][]Point{}}
	for line := range strings.Lines(text) {
		f := fields{rest: strings.Fields(line)}
		switch f.word() {
		case "node":
			node := f.node()
			layout.Nodes[node] = f.point()
		case "edge":
			ends := [2]int{f.node(), f.node()}
			var points []Point
			for left := int(f.number()); left > 0 && !f.bad; left-- {
				points = append(points, f.point())
			}
			layout.Edges[ends] = points
		}
		if f.bad {
			return nil, fmt.Errorf("the embedded Graphviz wrote a line that cannot be read: %.80q", line)
		}
	}
	return layout, nil
}

// fields is the rest of a line, and whether anything in it was not as expected.
type fields struct {
	rest []string
	bad  bool
}

func (f *fields) word() string {
	if len(f.rest) == 0 {
		return ""
	}
	word := f.rest[0]
	f.rest = f.rest[1:]
	return word
}

// node reads a name that emicklei/dot made: n1, n2 and so on.
func (f *fields) node() int {
	n, err := strconv.Atoi(strings.TrimPrefix(f.word(), "n"))
	f.bad = f.bad || err != nil
	return n - 1
}

func (f *fields) number() float64 {
	x, err := strconv.ParseFloat(f.word(), 64)
	f.bad = f.bad || err != nil
	return x
}

func (f *fields) point() Point {
	const inch = 72
	return Point{f.number() * inch, f.number() * inch}
}
