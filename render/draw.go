package render

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"kleene/automaton"
	"kleene/automaton/regex"
)

// NewDiagram returns the state diagram of v. Its nodes are the states, by
// index, and its edges are sorted by tail and then by head.
func NewDiagram(v *View, n Notation) *Diagram {
	g := v.Graph
	d := &Diagram{
		Title:       v.Title,
		Description: describe(v),
		Alphabet:    append([]string{}, g.Alphabet...),
		Nodes:       stateNodes(v),
		Signs:       n.Marks == MinusAndPlus,
		Groups:      v.Groups,
		Parts:       v.Parts,
		Arrangement: v.Arrangement,
	}
	if d.Signs {
		for i, node := range d.Nodes {
			d.Nodes[i].Label = slices.Concat(node.Label, minusOrPlus(node.Start, node.Accept))
		}
	}
	labeller := newLabeller(g.Alphabet, n)
	d.Edges = make([]Edge, 0, len(g.Edges))
	var labels []*regex.Expr
	for from, row := range edgesByState(g) {
		for len(row) > 0 {
			to := row[0].To
			for labels = labels[:0]; len(row) > 0 && row[0].To == to; row = row[1:] {
				labels = append(labels, row[0].Label)
			}
			edge := Edge{From: from, To: int(to), Label: labeller.label(labels)}
			if d.Nodes[from].Look == Dotted || d.Nodes[to].Look == Dotted {
				edge.Look = Dotted
			}
			d.Edges = append(d.Edges, edge)
		}
	}
	return d
}

func stateNodes(v *View) []Node {
	names := v.Letters.apply(v.Graph.States)
	nodes := make([]Node, len(names))
	for i, label := range Names(names) {
		nodes[i] = Node{Name: names[i], Label: label}
	}
	for i, place := range v.Places {
		nodes[i].At = place
	}
	for _, s := range v.Graph.Start {
		nodes[s].Start = true
	}
	for _, s := range v.Graph.Accept {
		nodes[s].Accept = true
	}
	for _, s := range v.Dotted {
		nodes[s].Look = Dotted
	}
	return nodes
}

func minusOrPlus(start, accept bool) Text {
	switch {
	case start && accept:
		return sign("±")
	case start:
		return sign("−")
	case accept:
		return sign("+")
	}
	return nil
}

// edgesByState returns the edges that leave each state, sorted by head and
// otherwise in their author's order.
func edgesByState(g *automaton.Graph) [][]automaton.Edge {
	counts := make([]int, len(g.States))
	for _, e := range g.Edges {
		counts[e.From]++
	}
	rows := make([][]automaton.Edge, len(g.States))
	room := make([]automaton.Edge, len(g.Edges))
	for s, count := range counts {
		rows[s], room = room[:0:count], room[count:]
	}
	for _, e := range g.Edges {
		rows[e.From] = append(rows[e.From], e)
	}
	for _, row := range rows {
		slices.SortStableFunc(row, func(a, b automaton.Edge) int { return cmp.Compare(a.To, b.To) })
	}
	return rows
}

// describe says in a sentence what a screen reader's user cannot see.
func describe(v *View) string {
	const mostListed = 12 // more than this is no help when read aloud
	list := func(states []automaton.State) string {
		if len(states) == 0 {
			return "none"
		}
		if len(states) > mostListed {
			return fmt.Sprintf("%d states", len(states))
		}
		names := make([]string, len(states))
		for i, s := range states {
			names[i] = v.Graph.States[s]
		}
		return strings.Join(v.Letters.apply(names), ", ")
	}
	g := v.Graph
	return fmt.Sprintf("State diagram. States: %d. Start: %s. Accepting: %s.", len(g.States), list(g.Start), list(g.Accept))
}
