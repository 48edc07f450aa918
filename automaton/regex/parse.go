package regex

import (
	"cmp"
	"slices"
)

// Parse reads an expression in textbook or Unix notation, as plain text or as
// LaTeX. It takes time linear in the text. The error is an *Error.
func Parse(text string, options Options) (*Expr, []Warning, error) {
	e, warnings, err := parse(text, newAlphabet(options.Alphabet), options)
	if err != nil {
		return nil, nil, err
	}
	return e, warnings, nil
}

func parse(text string, names *alphabet, options Options) (*Expr, []Warning, *Error) {
	src, err := clean(text, names, options.Syntax)
	if err != nil {
		return nil, nil, err
	}
	l, err := lex(src, names, options)
	if err != nil {
		return nil, nil, err
	}
	p := parser{lexer: l}
	whole, err := p.union()
	if err == nil && p.peek().kind != endOfText {
		err = p.stray()
	}
	if err = cmp.Or(err, l.conflict); err != nil {
		return nil, nil, err
	}
	slices.SortStableFunc(l.warnings.list, func(a, b Warning) int { return a.Offset - b.Offset })
	return whole.expr, l.warnings.list, nil
}

// parser descends by precedence. The lexer has bounded the depth of brackets.
type parser struct {
	*lexer
	index int
}

type sized struct {
	expr *Expr
	size size
}

// operands gathers those of one union or concatenation.
type operands struct {
	exprs []*Expr
	size  size
}

func (o *operands) add(next sized) {
	o.exprs, o.size = append(o.exprs, next.expr), o.size.beside(next.size)
}

func (p *parser) join(o operands, build func(...*Expr) *Expr) (sized, *Error) {
	if len(o.exprs) > 1 {
		o.size.depth++
	}
	return sized{build(o.exprs...), o.size}, o.size.check(p.offset(int(p.behind().pos)))
}

func (p *parser) peek() lexeme { return p.lexemes[p.index] }

func (p *parser) behind() lexeme {
	if p.index == 0 {
		return lexeme{}
	}
	return p.lexemes[p.index-1]
}

func (p *parser) accept(kind lexemeKind) bool {
	if p.peek().kind != kind {
		return false
	}
	p.index++
	return true
}

func (p *parser) union() (sized, *Error) {
	var alternatives operands
	for more := true; more; more = p.accept(unionSign) {
		next, err := p.concat()
		if err != nil {
			return sized{}, err
		}
		alternatives.add(next)
	}
	return p.join(alternatives, NewUnion)
}

func (p *parser) concat() (sized, *Error) {
	if before, next := p.behind(), p.peek(); !next.beginsOperand() && next.kind != postfix && next.kind != dot &&
		(before.sign == '|' || next.sign == '|' && before.kind != unionSign) {
		if before.sign == next.sign {
			p.warn(int(next.pos), "%s has the empty word between its bars", "||", "write one | for union")
		}
		return sized{&Expr{Op: Lambda}, size{symbols: 1}}, nil
	}
	var factors operands
	for more := true; more; more = p.accept(dot) || p.peek().beginsOperand() {
		next, err := p.factor()
		if err != nil {
			return sized{}, err
		}
		factors.add(next)
	}
	return p.join(factors, NewConcat)
}

func (p *parser) factor() (sized, *Error) {
	result, err := p.atom()
	for err == nil && p.accept(postfix) {
		operator := p.behind()
		operator.expr.Sub = []*Expr{result.expr}
		result = sized{operator.expr, result.size.under(operator.expr)}
		err = result.size.check(p.offset(int(operator.pos)))
	}
	return result, err
}

func (p *parser) atom() (sized, *Error) {
	switch t := p.peek(); {
	case p.accept(operand):
		members := len(t.expr.Sub)
		return sized{t.expr, size{symbols: int64(max(members, 1)), depth: min(members, 1)}}, nil
	case p.accept(opening):
		inside, err := p.bracketed(t)
		if err == nil {
			err = p.closeBracket(t)
		}
		return inside, err
	}
	return sized{}, p.missingOperand()
}

func (p *parser) bracketed(open lexeme) (sized, *Error) {
	switch empty := p.peek().kind == closing; {
	case empty && open.sign == '{':
		return sized{&Expr{Op: Empty}, size{symbols: 1}}, nil
	case empty:
		return sized{&Expr{Op: Lambda}, size{symbols: 1}}, nil
	case open.sign == '{':
		return p.set(open)
	}
	return p.union()
}

func (p *parser) set(open lexeme) (sized, *Error) {
	var members operands
	first := p.index
	for more := true; more; more = p.accept(comma) {
		next, err := p.union()
		if err != nil {
			return sized{}, err
		}
		members.add(next)
	}
	if len(members.exprs) == 1 {
		if err := p.checkLoneMember(open, members.exprs[0], first); err != nil {
			return sized{}, err
		}
		return p.join(members, NewUnion)
	}
	return p.join(members, func(exprs ...*Expr) *Expr { return &Expr{Op: Union, Spelling: Set, Sub: exprs} })
}

// checkLoneMember looks at braces with no comma, which may not be a set at all.
func (p *parser) checkLoneMember(open lexeme, member *Expr, first int) *Error {
	pos := int(open.pos)
	if p.peek().kind != closing || p.lexemes[first].kind != operand {
		return nil
	}
	if member.Op == Union && member.Spelling == Infix && p.hasBarOutsideBrackets(first) {
		return p.refuse(pos, "a | inside braces looks like set-builder notation, which is not supported",
			"separate the words of a set by commas, or group with round brackets")
	}
	binds := member.Op == Union || member.Op == Concat && p.lexemes[p.index+1].kind == postfix
	if binds && p.math && p.raw[p.offset(pos)] == '{' {
		p.warn(pos, "%s is read as a group, although LaTeX does not print its braces", p.text[pos:p.peek().pos+1], "use round brackets, or leave the braces out")
	}
	return nil
}

// hasBarOutsideBrackets looks from a lexeme as far as the next bracket.
func (p *parser) hasBarOutsideBrackets(first int) bool {
	for _, t := range p.lexemes[first:p.index] {
		if t.kind == opening || t.sign == '|' {
			return t.sign == '|'
		}
	}
	return false
}

func closer(bracket byte) byte {
	if bracket == '(' {
		return ')'
	}
	return bracket + 2
}

func (p *parser) closeBracket(open lexeme) *Error {
	want := string(closer(open.sign))
	switch t := p.peek(); {
	case t.kind == endOfText:
		return p.refuse(int(open.pos), "this "+string(open.sign)+" is never closed", "add a "+want)
	case t.kind != closing:
		return p.stray()
	case string(t.sign) != want:
		return p.refuse(int(t.pos), string(open.sign)+" is closed by "+string(t.sign), "write "+want+" here")
	}
	p.index++
	return nil
}

// stray explains a comma or a closing bracket that nothing is waiting for.
func (p *parser) stray() *Error {
	t := p.peek()
	if t.kind == comma {
		return p.refuse(int(t.pos), "a comma only separates the words of a set, as in {a,b}", `write + or | for union, or "," for the symbol`)
	}
	sign := string(t.sign)
	return p.refuse(int(t.pos), "this "+sign+" closes nothing", `remove it, add its opening bracket, or write "`+sign+`" for the symbol`)
}

func (p *parser) missingOperand() *Error {
	before, t := p.behind(), p.peek()
	side := "before"
	switch {
	case t.kind == postfix, t.kind == unionSign, t.kind == dot:
	case before.kind == unionSign, before.kind == dot, before.kind == comma:
		t, side = before, "after"
	case t.kind != endOfText:
		return p.stray()
	case before.kind == opening:
		return p.closeBracket(before)
	default:
		return p.refuse(0, "the expression is empty", "write Λ or eps for the empty word, and ∅ or {} for the empty language")
	}
	sign := string(firstRune(p.text[t.pos:]))
	return p.refuse(int(t.pos), sign+" has no operand "+side+" it", `add one (Λ is the empty word), or write "`+sign+`" for the symbol`)
}
