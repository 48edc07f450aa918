// Package regex holds regular expressions as textbooks write them: a tree, a
// parser, a printer and a simplifier.
package regex

import "slices"

// Op is the kind of an expression's root.
type Op uint8

// The operators. Plus, Option and Repeat are shorthand for the others.
const (
	Empty  Op = iota // ∅
	Lambda           // the empty word
	Symbol           // Expr.Symbol
	Union            // two or more operands, grouped to the left
	Concat           // two or more operands, grouped to the left
	Star             // r*
	Plus             // r⁺, which is rr*
	Option           // r?, which is r+Λ
	Repeat           // from Expr.Min to Expr.Max copies; a power has Min == Max
)

// Unbounded is the Max of a repetition such as a{2,}.
const Unbounded = -1

// Spelling is how a union was written. It never changes the meaning.
type Spelling uint8

// The spellings of a union.
const (
	Infix Spelling = iota // a+b
	Sigma                 // Σ
	Class                 // [a-c]
	Set                   // {11,110}
)

// Expr is a node of an expression. It is never changed once built, so
// subtrees may be shared.
//
// Unions and concatenations hold all their operands in one node, which keeps
// long ones shallow. An operand with its parent's operator was bracketed by
// its author: the books' constructions tell a+(b+c) from a+b+c.
type Expr struct {
	Op       Op
	Spelling Spelling
	Symbol   string
	Sub      []*Expr
	Min, Max int
}

// NewSymbol returns the expression for one symbol, whose name may be long.
func NewSymbol(name string) *Expr { return &Expr{Op: Symbol, Symbol: name} }

// NewUnion returns the union of the operands: ∅ for none, the operand for one.
func NewUnion(operands ...*Expr) *Expr { return join(Union, Empty, operands) }

// NewConcat returns the operands in a row: Λ for none, the operand for one.
func NewConcat(operands ...*Expr) *Expr { return join(Concat, Lambda, operands) }

// NewStar returns operand*.
func NewStar(operand *Expr) *Expr { return &Expr{Op: Star, Sub: []*Expr{operand}} }

func join(op, identity Op, operands []*Expr) *Expr {
	switch len(operands) {
	case 0:
		return &Expr{Op: identity}
	case 1:
		return operands[0]
	}
	return &Expr{Op: op, Sub: operands}
}

// Symbols returns the symbols that e mentions, sorted.
func (e *Expr) Symbols() []string {
	var names []string
	visited := map[*Expr]bool{}
	for todo := []*Expr{e}; len(todo) > 0; {
		next := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if next.Op == Symbol {
			names = append(names, next.Symbol)
		} else if !visited[next] {
			visited[next] = true
			todo = append(todo, next.Sub...)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Word returns the symbols of e if it is Λ, a symbol or a concatenation of those.
func (e *Expr) Word() (symbols []string, ok bool) {
	switch e.Op {
	case Lambda:
		return nil, true
	case Symbol:
		return []string{e.Symbol}, true
	case Concat:
		for _, operand := range e.Sub {
			part, ok := operand.Word()
			if !ok {
				return nil, false
			}
			symbols = append(symbols, part...)
		}
		return symbols, true
	default:
		return nil, false
	}
}
