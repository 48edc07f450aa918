package verify

import (
	"slices"

	"kleene/automaton"
	"kleene/automaton/regex"
)

// Source lays paths between two nodes of a network, which spell its words. No
// path enters from or leaves to, so sources may share those nodes.
type Source func(n *network, from, to int)

// Expression is the words that e matches.
func Expression(e *regex.Expr) Source {
	return func(n *network, from, to int) { n.lay(e, from, to) }
}

// Graph is the words that g accepts.
func Graph(g *automaton.Graph) Source {
	return func(n *network, from, to int) {
		first := n.add(len(g.States))
		for _, s := range g.Start {
			n.skip(from, first+int(s))
		}
		for _, s := range g.Accept {
			n.skip(first+int(s), to)
		}
		for _, edge := range g.Edges {
			n.lay(edge.Label, first+int(edge.From), first+int(edge.To))
		}
	}
}

// Concatenation is a word of each part in turn.
func Concatenation(parts ...Source) Source {
	return func(n *network, from, to int) {
		for _, part := range parts {
			next := n.add(1)
			part(n, from, next)
			from = next
		}
		n.skip(from, to)
	}
}

// Star is any number of words of the part.
func Star(part Source) Source {
	return func(n *network, from, to int) {
		hub := n.add(1)
		n.skip(from, hub)
		Concatenation(part)(n, hub, hub)
		n.skip(hub, to)
	}
}

// Reversal is the words of the part, read backwards.
func Reversal(part Source) Source {
	return func(n *network, from, to int) {
		forward := newNetwork(part)
		first := n.add(len(forward.links))
		n.skip(from, first+exit)
		n.skip(first+entry, to)
		for node, links := range forward.links {
			for _, l := range links {
				n.links[first+l.to] = append(n.links[first+l.to], link{l.symbol, first + node})
			}
		}
	}
}

// A network's words are spelt by the paths between these two nodes.
const entry, exit = 0, 1

type network struct {
	links [][]link
	// seen marks a node with the last pass of spread that came to it.
	seen         []int
	pass, visits int
}

// link reads nothing if its symbol is empty.
type link struct {
	symbol string
	to     int
}

func newNetwork(source Source) *network {
	n := &network{}
	n.add(2)
	source(n, entry, exit)
	n.seen = make([]int, len(n.links))
	return n
}

func (n *network) add(count int) (first int) {
	n.links = append(n.links, make([][]link, count)...)
	return len(n.links) - count
}

func (n *network) skip(from, to int) { n.links[from] = append(n.links[from], link{to: to}) }

func (n *network) lay(e *regex.Expr, from, to int) {
	switch e.Op {
	case regex.Empty:
	case regex.Lambda:
		n.skip(from, to)
	case regex.Symbol:
		n.links[from] = append(n.links[from], link{e.Symbol, to})
	case regex.Union:
		for _, operand := range e.Sub {
			n.lay(operand, from, to)
		}
	case regex.Concat:
		factors := make([]Source, len(e.Sub))
		for i, factor := range e.Sub {
			factors[i] = Expression(factor)
		}
		Concatenation(factors...)(n, from, to)
	case regex.Star:
		n.repeat(e.Sub[0], 0, regex.Unbounded, from, to)
	case regex.Plus:
		n.repeat(e.Sub[0], 1, regex.Unbounded, from, to)
	case regex.Option:
		n.repeat(e.Sub[0], 0, 1, from, to)
	case regex.Repeat:
		n.repeat(e.Sub[0], e.Min, e.Max, from, to)
	}
}

func (n *network) repeat(e *regex.Expr, least, most, from, to int) {
	for copies := range max(least, most) {
		if copies >= least {
			n.skip(from, to)
		}
		next := n.add(1)
		n.lay(e, from, next)
		from = next
	}
	if most == regex.Unbounded {
		Star(Expression(e))(n, from, to)
	} else {
		n.skip(from, to)
	}
}

func (n *network) read(nodes []int, symbol string) []int {
	var targets []int
	for _, node := range nodes {
		for _, l := range n.links[node] {
			if l.symbol == symbol {
				targets = append(targets, l.to)
			}
		}
		n.visits += len(n.links[node])
	}
	return n.spread(targets)
}

// spread follows the links that read nothing. Of the nodes that it comes to, it
// returns only those that matter: the exit, and any that can read a symbol.
func (n *network) spread(todo []int) (nodes []int) {
	for n.pass++; len(todo) > 0; n.visits++ {
		node := todo[len(todo)-1]
		if todo = todo[:len(todo)-1]; n.seen[node] == n.pass {
			continue
		}
		n.seen[node] = n.pass
		matters := node == exit
		for _, l := range n.links[node] {
			if l.symbol == "" {
				todo = append(todo, l.to)
			} else {
				matters = true
			}
		}
		if matters {
			nodes = append(nodes, node)
		}
	}
	slices.Sort(nodes)
	return nodes
}
