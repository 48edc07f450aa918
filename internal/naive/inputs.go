package naive

import (
	"math/rand/v2"
	"strconv"

	"kleene/automaton"
	"kleene/automaton/regex"
)

// Expressions lists every expression of up to so many nodes that ∅, Λ, the
// symbols, union, concatenation and star can form.
func Expressions(alphabet []string, nodes int) []*regex.Expr {
	bySize := make([][]*regex.Expr, nodes+1)
	bySize[1] = []*regex.Expr{{Op: regex.Empty}, {Op: regex.Lambda}}
	for _, symbol := range alphabet {
		bySize[1] = append(bySize[1], regex.NewSymbol(symbol))
	}
	all := bySize[1]
	for size := 2; size <= nodes; size++ {
		for _, operand := range bySize[size-1] {
			bySize[size] = append(bySize[size], regex.NewStar(operand))
		}
		for leftSize := 1; leftSize < size-1; leftSize++ {
			for _, left := range bySize[leftSize] {
				for _, right := range bySize[size-1-leftSize] {
					bySize[size] = append(bySize[size], regex.NewUnion(left, right), regex.NewConcat(left, right))
				}
			}
		}
		all = append(all, bySize[size]...)
	}
	return all
}

// RandomExpr returns an expression of at most that depth, shorthand included.
func RandomExpr(random *rand.Rand, alphabet []string, depth int) *regex.Expr {
	if depth == 0 || random.IntN(6) == 0 {
		if random.IntN(6) == 0 {
			return &regex.Expr{Op: []regex.Op{regex.Empty, regex.Lambda, regex.Lambda}[random.IntN(3)]}
		}
		return regex.NewSymbol(alphabet[random.IntN(len(alphabet))])
	}
	ops := []regex.Op{regex.Union, regex.Union, regex.Concat, regex.Concat, regex.Concat, regex.Star, regex.Plus, regex.Option, regex.Repeat}
	e := &regex.Expr{Op: ops[random.IntN(len(ops))]}
	operands := 1
	if e.Op == regex.Union || e.Op == regex.Concat {
		operands = 2 + random.IntN(2)
	}
	for range operands {
		e.Sub = append(e.Sub, RandomExpr(random, alphabet, depth-1))
	}
	if e.Op == regex.Repeat {
		e.Min = random.IntN(3)
		e.Max = []int{e.Min, e.Min + 1, regex.Unbounded}[random.IntN(3)]
	}
	return e
}

// RandomNFA returns an NFA-Λ, now and then with two starts or no accepting state.
func RandomNFA(random *rand.Rand, alphabet []string, states int) *automaton.Graph {
	g := &automaton.Graph{Alphabet: alphabet, Start: []automaton.State{0}}
	for s := range automaton.State(states) {
		g.States = append(g.States, "p"+strconv.Itoa(int(s)))
		if random.IntN(3) == 0 {
			g.Accept = append(g.Accept, s)
		}
	}
	if states > 1 && random.IntN(4) == 0 {
		g.Start = append(g.Start, automaton.State(1+random.IntN(states-1)))
	}
	labels := []*regex.Expr{{Op: regex.Lambda}}
	for _, symbol := range alphabet {
		labels = append(labels, regex.NewSymbol(symbol))
	}
	seen := map[automaton.Edge]bool{}
	for range states + random.IntN(2*states+1) {
		edge := automaton.Edge{
			From:  automaton.State(random.IntN(states)),
			To:    automaton.State(random.IntN(states)),
			Label: labels[random.IntN(len(labels))],
		}
		if !seen[edge] {
			seen[edge] = true
			g.Edges = append(g.Edges, edge)
		}
	}
	return g
}

// RandomGraph returns a generalised transition graph.
func RandomGraph(random *rand.Rand, alphabet []string, states int) *automaton.Graph {
	g := RandomNFA(random, alphabet, states)
	for i := range g.Edges {
		if random.IntN(3) == 0 {
			g.Edges[i].Label = RandomExpr(random, alphabet, 1+random.IntN(2))
		}
	}
	return g
}
