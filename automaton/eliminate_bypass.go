package automaton

import (
	"fmt"
	"maps"
	"slices"

	"kleene/automaton/regex"
)

// Tidying is for the reader, so it passes over labels too long to read, and its
// budget keeps a large machine's answer, or refusal, within a second.
const (
	tidiedSymbols = 400
	tidyBudget    = 200_000
)

// eliminator is a generalised graph in the course of losing its states.
type eliminator struct {
	plan       *eliminationPlan
	nodes      []eliminatorNode
	steps      []Bypass
	symbols    int // on all edges
	routes     int // so far
	simplifier regex.Simplifier
}

// eliminatorNode keeps a state's loop apart from its other edges.
type eliminatorNode struct {
	in, out               map[State]*label
	loop                  *label
	inSymbols, outSymbols int
	gone                  bool
}

// label is an edge's expression with its size.
type label struct {
	expr *regex.Expr
	extent
	// terms are the alternatives of expr, in an array with room to grow that
	// no other edge appends to. A long union thus costs no copying.
	terms []*regex.Expr
}

// extent counts the leaves of an expression, though none for Λ alone, and its levels.
type extent struct{ symbols, depth int }

func measure(e *regex.Expr) extent {
	if e.Op == regex.Lambda {
		return extent{}
	}
	size := extent{}
	for _, operand := range e.Sub {
		part := measure(operand)
		size = extent{size.symbols + max(part.symbols, 1), max(size.depth, part.depth+1)}
	}
	size.symbols = max(size.symbols, 1)
	return size
}

func newEliminator(p *eliminationPlan) (*eliminator, error) {
	e := &eliminator{plan: p, nodes: make([]eliminatorNode, len(p.graph.States))}
	for _, s := range p.useless {
		e.nodes[s].gone = true
		e.steps = append(e.steps, Bypass{State: s, Useless: true})
	}
	for _, edge := range p.graph.Edges {
		if e.nodes[edge.From].gone || e.nodes[edge.To].gone {
			continue
		}
		if err := e.put(edge.From, edge.To, &label{expr: edge.Label, extent: measure(edge.Label)}); err != nil {
			return nil, err
		}
	}
	return e, nil
}

// take removes the edge from one state to another and returns its label, or nil.
func (e *eliminator) take(from, to State) *label {
	tail, head := &e.nodes[from], &e.nodes[to]
	old := tail.out[to]
	if from == to {
		old, tail.loop = tail.loop, nil
	} else if old != nil {
		delete(tail.out, to)
		delete(head.in, from)
		tail.outSymbols -= old.symbols
		head.inSymbols -= old.symbols
	}
	if old != nil {
		e.symbols -= old.symbols
	}
	return old
}

// put adds an edge where there is none. Each label ends up in the result at
// least once, so their sum shows early that the result will be too long.
func (e *eliminator) put(from, to State, l *label) error {
	tail, head := &e.nodes[from], &e.nodes[to]
	if from == to {
		tail.loop = l
	} else {
		if tail.out == nil {
			tail.out = map[State]*label{}
		}
		if head.in == nil {
			head.in = map[State]*label{}
		}
		tail.out[to], head.in[from] = l, l
		tail.outSymbols += l.symbols
		head.inSymbols += l.symbols
	}
	e.symbols += l.symbols
	e.routes++
	switch {
	case e.symbols > MaxEliminatedSymbols:
		return fmt.Errorf("%w: more than %d symbols", ErrExpressionTooLarge, MaxEliminatedSymbols)
	case l.depth >= regex.MaxDepth:
		return fmt.Errorf("%w: more than %d levels deep", ErrExpressionTooLarge, regex.MaxDepth)
	case e.routes > maxRoutes:
		return fmt.Errorf("%w: more than %d labels to work out", ErrExpressionTooLarge, maxRoutes)
	}
	return nil
}

func sortedKeys(edges map[State]*label) []State { return slices.Sorted(maps.Keys(edges)) }

func (e *eliminator) bypass(s State) error {
	step := Bypass{State: s}
	around := &label{expr: &regex.Expr{Op: regex.Lambda}}
	if loop := e.take(s, s); loop != nil {
		step.Loop, around = loop.expr, starred(loop)
	}
	targets := sortedKeys(e.nodes[s].out)
	outs := make([]*label, len(targets))
	for i, to := range targets {
		outs[i] = e.take(s, to)
	}
	for _, from := range sortedKeys(e.nodes[s].in) {
		in := e.take(from, s)
		for i, to := range targets {
			route := Route{From: from, To: to, In: in.expr, Out: outs[i].expr}
			l := inTurn(in, around, outs[i])
			if old := e.take(from, to); old != nil {
				route.Old, l = old.expr, either(old, l)
			}
			l = e.tidy(l)
			route.Label = l.expr
			step.Routes = append(step.Routes, route)
			if err := e.put(from, to, l); err != nil {
				return err
			}
		}
	}
	e.nodes[s] = eliminatorNode{gone: true}
	e.steps = append(e.steps, step)
	return nil
}

func (e *eliminator) finish() *Elimination {
	result := &regex.Expr{Op: regex.Empty}
	if l := e.take(0, State(len(e.nodes)-1)); l != nil {
		result = l.expr
	}
	return &Elimination{Graph: e.plan.graph, Steps: e.steps, Result: result}
}

// tidy keeps a label as the method gives it unless identities make it shorter.
func (e *eliminator) tidy(l *label) *label {
	if l.depth == 0 || l.symbols > tidiedSymbols || e.plan.tidyBudget <= 0 {
		return l
	}
	e.plan.tidyBudget -= l.symbols
	short := e.simplifier.Shorten(l.expr)
	if size := measure(short); size.symbols < l.symbols || size.symbols == l.symbols && size.depth < l.depth {
		return &label{expr: short, extent: size}
	}
	return l
}

func starred(l *label) *label {
	if l.expr.Op == regex.Lambda || l.expr.Op == regex.Star {
		return l
	}
	return &label{expr: regex.NewStar(l.expr), extent: extent{l.symbols, l.depth + 1}}
}

// inTurn concatenates labels, leaving out Λ.
func inTurn(labels ...*label) *label {
	labels = slices.DeleteFunc(labels, func(l *label) bool { return l.expr.Op == regex.Lambda })
	if len(labels) == 1 {
		return &label{expr: labels[0].expr, extent: labels[0].extent}
	}
	var factors []*regex.Expr
	var size extent
	for _, l := range labels {
		factors = append(factors, operandsOf(regex.Concat, l.expr)...)
		size = size.with(regex.Concat, l)
	}
	return &label{expr: regex.NewConcat(factors...), extent: size}
}

// either unites two labels, using up the first.
func either(old, added *label) *label {
	if old.expr == added.expr || old.expr.Op == regex.Lambda && added.expr.Op == regex.Lambda {
		return old
	}
	terms := old.terms
	if terms == nil {
		terms = operandsOf(regex.Union, old.expr)
	}
	terms = append(terms, operandsOf(regex.Union, added.expr)...)
	return &label{regex.NewUnion(slices.Clip(terms)...), extent{}.with(regex.Union, old).with(regex.Union, added), terms}
}

// with returns the extent of a union or a concatenation once l is added to it.
func (size extent) with(op regex.Op, l *label) extent {
	depth := l.depth + 1
	if l.expr.Op == op && l.expr.Spelling == regex.Infix {
		depth = l.depth
	}
	return extent{size.symbols + max(l.symbols, 1), max(size.depth, depth)}
}
