package regex

import (
	"encoding/binary"
	"slices"
)

// term is an expression as the simplifier sees it. No union holds a union, no
// concatenation holds a concatenation, and r? is r+Λ.
type term struct {
	sub      []*term
	expr     *Expr   // built on demand
	simplest *term   // once known
	loop     *pieces // of a star or plus, built on demand
	size     int64   // symbols and operators, concatenation among them
	symbols  uint64  // a bit for each symbol, shared between some
	min, max int     // of a Repeat
	class    int32   // equal for terms that differ only in the order of unions
	depth    int32
	op       Op
	nullable bool // the language holds Λ
	option   bool // written r?
}

// maxSize keeps sizes from overflowing where shared subtrees double at each level.
const maxSize = 1 << 40

// terms builds terms, and counts the work done on them.
type terms struct {
	classes  map[string]int32
	imported map[*Expr]*term
	key      []byte
	ids      []int32
	work     int
}

func (b *terms) classify(t *term, name string) {
	b.ids = b.ids[:0]
	for _, operand := range t.sub {
		b.ids = append(b.ids, operand.class)
	}
	if t.op == Union {
		slices.Sort(b.ids)
	}
	b.key = append(append(b.key[:0], byte(t.op)), name...)
	if t.op == Repeat {
		b.key = binary.AppendVarint(binary.AppendVarint(b.key, int64(t.min)), int64(t.max))
	}
	for _, id := range b.ids {
		b.key = binary.AppendUvarint(b.key, uint64(id))
	}
	class, known := b.classes[string(b.key)]
	if !known {
		class = int32(len(b.classes))
		b.classes[string(b.key)] = class
	}
	t.class = class
}

func (b *terms) leaf(e *Expr) *term {
	t := &term{op: e.Op, expr: e, size: 1, nullable: e.Op == Lambda}
	b.classify(t, e.Symbol)
	if e.Op == Symbol {
		t.symbols = 1 << (t.class % 64)
	}
	t.simplest = t
	return t
}

func (b *terms) constant(op Op) *term { return b.leaf(&Expr{Op: op}) }

// finish works out what a term's operands imply.
func (b *terms) finish(t *term) *term {
	b.work += 1 + len(t.sub)
	t.size = int64(max(len(t.sub)-1, 1))
	nullable := 0
	for _, operand := range t.sub {
		t.size = min(t.size+operand.size, maxSize)
		t.symbols |= operand.symbols
		t.depth = max(t.depth, operand.depth+1)
		if operand.nullable {
			nullable++
		}
	}
	t.nullable = nullable == len(t.sub) || t.op == Union && nullable > 0 || t.op == Star || t.op == Repeat && t.min == 0
	b.classify(t, "")
	return t
}

func (b *terms) unary(op Op, operand *term) *term {
	return b.finish(&term{op: op, sub: []*term{operand}})
}

// join builds a union or a concatenation from several lists of operands.
func (b *terms) join(op Op, lists ...[]*term) *term {
	var flat []*term
	for _, list := range lists {
		flat = slices.Grow(flat, len(list))
		for _, operand := range list {
			if operand.op == op {
				flat = append(flat, operand.sub...)
			} else {
				flat = append(flat, operand)
			}
		}
	}
	switch {
	case len(flat) > 1:
		return b.finish(&term{op: op, sub: flat})
	case len(flat) == 1:
		return flat[0]
	case op == Union:
		return b.constant(Empty)
	}
	return b.constant(Lambda)
}

// with returns t's operator over other operands.
func (b *terms) with(t *term, operands []*term) *term {
	if t.op != Union && t.op != Concat {
		return b.finish(&term{op: t.op, min: t.min, max: t.max, sub: slices.Clone(operands)})
	}
	result := b.join(t.op, operands)
	if t.option && len(operands) > 1 {
		result.option = true
	}
	return result
}

// parts returns the operands of t if its operator is op, and else t alone.
func (t *term) parts(op Op) []*term {
	if t.op == op {
		return t.sub
	}
	return []*term{t}
}

func (t *term) isLoop() bool { return t.op == Star || t.op == Plus }

func same(a, b *term) bool { return a.class == b.class }

func sameList(a, b []*term) bool { return slices.EqualFunc(a, b, same) }

// from turns an expression into a term. A shared subtree is visited once.
func (b *terms) from(e *Expr) *term {
	if t := b.imported[e]; t != nil {
		return t
	}
	if len(e.Sub) == 0 {
		b.imported[e] = b.leaf(e)
		return b.imported[e]
	}
	operands, intact := b.operands(nil, e)
	var t *term
	switch e.Op {
	case Union, Concat:
		t = b.join(e.Op, operands)
	case Option:
		t = b.join(Union, operands, []*term{b.constant(Lambda)})
		t.option = true
	default:
		t = b.finish(&term{op: e.Op, min: e.Min, max: e.Max, sub: operands})
	}
	if intact && t.expr == nil {
		t.expr = e
	}
	b.imported[e] = t
	return t
}

// operands appends those of e, opening the brackets of a+(b+c) and a(bc) as it
// goes. It reports whether there were none to open, at any depth.
func (b *terms) operands(list []*term, e *Expr) (_ []*term, intact bool) {
	intact = true
	for _, operand := range e.Sub {
		if operand.Op == e.Op && (e.Op == Concat || e.Op == Union && operand.Spelling == Infix) {
			list, _ = b.operands(list, operand)
			intact = false
			continue
		}
		t := b.from(operand)
		list, intact = append(list, t), intact && t.expr == operand
	}
	return list, intact
}

// export turns a term into an expression.
func (t *term) export() *Expr {
	if t.expr != nil {
		return t.expr
	}
	operands := make([]*Expr, len(t.sub))
	for i, operand := range t.sub {
		operands[i] = operand.export()
	}
	if last := len(operands) - 1; t.option && operands[last].Op == Lambda {
		t.expr = &Expr{Op: Option, Sub: []*Expr{NewUnion(operands[:last]...)}}
	} else {
		t.expr = &Expr{Op: t.op, Sub: operands, Min: t.min, Max: t.max}
	}
	return t.expr
}
