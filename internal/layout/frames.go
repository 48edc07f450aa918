package layout

import (
	"slices"

	"kleene/internal/layout/geom"
	"kleene/internal/layout/route"
	"kleene/internal/layout/scene"
	"kleene/render"
)

// sheets is some frames laid over each other, to be placed as one scene.
type sheets struct {
	frames  []*render.Diagram
	measure func(render.Text) render.Extent
	scene   *scene.Scene
	// edges and groups give, for those of each frame, their index in the scene.
	edges, groups [][]int
	// labels holds the size of each frame's edge labels.
	labels [][]geom.Point
}

const (
	leastRadius = 0.4 * geom.Centimetre
	namePadding = 1.5 // between the corner of a name and the ring around it
)

func overlay(frames []*render.Diagram, measure func(render.Text) render.Extent) *sheets {
	s := &sheets{frames: frames, measure: measure, scene: &scene.Scene{Radius: leastRadius, Room: scene.Slide()}}
	s.scene.Nodes = make([]scene.Node, len(frames[0].Nodes))
	known, words := map[[2]int]int{}, map[string]int{}
	for _, frame := range frames {
		s.addNodes(frame)
		s.addEdges(frame, known, words)
		s.addGroups(frame)
	}
	s.scene.Radius = geom.SnapUp(s.scene.Radius, scene.Grain/2)
	for v := range s.scene.Nodes {
		if node := &s.scene.Nodes[v]; node.Bare {
			node.Radius = geom.Half(node.Size.Len()) + namePadding
		} else {
			node.Radius, node.Size = s.scene.Radius, geom.Pt(2, 2).Scale(s.scene.Radius)
		}
	}
	return s
}

// size rounds the measure, so that its last bits cannot sway the layout.
func (s *sheets) size(text render.Text) geom.Point {
	if len(text) == 0 {
		return geom.Point{}
	}
	extent := s.measure(text)
	return geom.Pt(extent.Width, extent.Height+extent.Depth).Snap(1.0 / 64)
}

func larger(a, b geom.Point) geom.Point { return geom.Pt(max(a.X, b.X), max(a.Y, b.Y)) }

func (s *sheets) addNodes(frame *render.Diagram) {
	for v, given := range frame.Nodes {
		node, size := &s.scene.Nodes[v], s.size(given.Label)
		node.Size = larger(node.Size, size)
		node.Bare = given.Bare && (node.Bare || frame == s.frames[0])
		node.Arrow = node.Arrow || given.Start && !frame.Signs
		// The last frame shows the finished machine, which is the one to read.
		node.Start, node.Accept = given.Start, given.Accept
		if given.Bare {
			continue
		}
		radius := geom.Half(size.Len()) + namePadding
		if given.Accept && !frame.Signs {
			radius += render.RingGap - namePadding/2
		}
		s.scene.Radius = max(s.scene.Radius, radius)
	}
}

func (s *sheets) addEdges(frame *render.Diagram, known map[[2]int]int, words map[string]int) {
	indexes, labels := make([]int, len(frame.Edges)), make([]geom.Point, len(frame.Edges))
	for i, e := range frame.Edges {
		index, ok := known[[2]int{e.From, e.To}]
		if !ok {
			index = len(s.scene.Edges)
			known[[2]int{e.From, e.To}] = index
			word := e.Label.String()
			if _, ok := words[word]; !ok {
				words[word] = len(words)
			}
			s.scene.Edges = append(s.scene.Edges, scene.Edge{From: e.From, To: e.To, Word: words[word]})
		}
		indexes[i], labels[i] = index, s.size(e.Label)
		s.scene.Edges[index].Label = larger(s.scene.Edges[index].Label, labels[i])
	}
	s.edges, s.labels = append(s.edges, indexes), append(s.labels, labels)
}

// addGroups takes groups of different frames for the same if they share a node.
func (s *sheets) addGroups(frame *render.Diagram) {
	var indexes []int
	for _, given := range frame.Groups {
		index := slices.IndexFunc(s.scene.Groups, func(g scene.Group) bool {
			return slices.ContainsFunc(g.Nodes, func(v int) bool { return slices.Contains(given.Nodes, v) })
		})
		if index < 0 && len(given.Nodes) > 0 {
			index = len(s.scene.Groups)
			s.scene.Groups = append(s.scene.Groups, scene.Group{})
		}
		if indexes = append(indexes, index); index < 0 {
			continue
		}
		group := &s.scene.Groups[index]
		group.Nodes = slices.Compact(slices.Sorted(slices.Values(slices.Concat(group.Nodes, given.Nodes))))
		group.Label = larger(group.Label, s.size(given.Label))
	}
	s.groups = append(s.groups, indexes)
}

// figures takes each frame's part of the drawing.
func (s *sheets) figures(d *route.Drawing) []*render.Figure {
	figures := make([]*render.Figure, len(s.frames))
	for f, frame := range s.frames {
		figure := &render.Figure{Diagram: frame, Radius: s.scene.Radius, Bounds: rect(d.Bounds)}
		for v, centre := range d.Centres {
			figure.Nodes = append(figure.Nodes, render.PlacedNode{Centre: render.Point(centre), StartFrom: float64(d.StartFrom[v])})
		}
		for i, index := range s.edges[f] {
			figure.Edges = append(figure.Edges, placedEdge(d.Edges[index], s.labels[f][i]))
		}
		for _, index := range s.groups[f] {
			var placed render.PlacedGroup
			if index >= 0 {
				placed = render.PlacedGroup{Box: rect(d.Boxes[index].Frame), Label: render.Point(d.Boxes[index].Label)}
			}
			figure.Groups = append(figure.Groups, placed)
		}
		figures[f] = figure
	}
	return figures
}

func placedEdge(e route.Edge, label geom.Point) render.PlacedEdge {
	curve := make([]render.Point, len(e.Curve))
	for i, p := range e.Curve {
		curve[i] = render.Point(p)
	}
	return render.PlacedEdge{
		Route: e.Route, Angle: float64(e.Angle), Looseness: e.Looseness, Curve: curve,
		Label: render.Point(e.Perch.Centre(e.Curve, label)), LabelAlong: e.Perch.Along, LabelSide: render.Point(e.Perch.Side),
	}
}

func rect(r geom.Rect) render.Rect {
	return render.Rect{Min: render.Point(r.Min), Max: render.Point(r.Max)}
}
