package format

import (
	"slices"

	"kleene/automaton"
)

// edgeIndex lists the edges that leave each state, in the file's order.
type edgeIndex struct {
	first []int32 // by state: an index into Graph.Edges, plus one; 0 for none
	next  []int32 // by edge, likewise
}

func indexEdges(g *automaton.Graph) edgeIndex {
	index := edgeIndex{make([]int32, len(g.States)), make([]int32, len(g.Edges))}
	for i := len(g.Edges) - 1; i >= 0; i-- {
		from := g.Edges[i].From
		index.next[i], index.first[from] = index.first[from], int32(i+1)
	}
	return index
}

// reachable marks the states that some path from a start state enters.
func (index edgeIndex) reachable(g *automaton.Graph) []bool {
	seen := make([]bool, len(g.States))
	for _, s := range g.Start {
		seen[s] = true
	}
	for todo := slices.Clone(g.Start); len(todo) > 0; {
		s := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		for e := index.first[s]; e != 0; e = index.next[e-1] {
			if to := g.Edges[e-1].To; !seen[to] {
				seen[to] = true
				todo = append(todo, to)
			}
		}
	}
	return seen
}

// dropRepeats removes moves that are given twice, which would count as two
// paths. The index is of no use afterwards.
func (index edgeIndex) dropRepeats(g *automaton.Graph) {
	// Most edges are the first between their two states, and need no map.
	firstInto := make([]int32, len(g.States))
	dropped := false
	for _, first := range index.first {
		var parallel map[automaton.Edge]bool
		for e := first; e != 0; e = index.next[e-1] {
			edge := &g.Edges[e-1]
			earlier := firstInto[edge.To]
			if earlier == 0 || g.Edges[earlier-1].From != edge.From {
				firstInto[edge.To] = e
				continue
			}
			if g.Edges[earlier-1] == *edge || parallel[*edge] {
				edge.Label, dropped = nil, true
			} else if index.next[e-1] != 0 {
				if parallel == nil {
					parallel = map[automaton.Edge]bool{}
				}
				parallel[*edge] = true
			}
		}
	}
	if dropped {
		g.Edges = slices.DeleteFunc(g.Edges, func(e automaton.Edge) bool { return e.Label == nil })
	}
}
