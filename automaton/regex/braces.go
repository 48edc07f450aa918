package regex

import "strings"

type braceKind uint8

const (
	bareBrace    braceKind = iota
	escapedBrace           // \{
	hiddenBrace            // as in \mathtt{01}: it is not printed, so it means nothing to a reader
)

// brace is an open { of the raw text.
type brace struct {
	offset int
	kind   braceKind
}

func (c *cleaner) push(kind braceKind) *Error {
	if len(c.braces) > MaxDepth {
		return tooDeep(c.pos)
	}
	c.braces = append(c.braces, brace{c.pos, kind})
	switch kind {
	case bareBrace:
		c.replace(1, "{")
	case escapedBrace:
		c.replace(2, "{")
	case hiddenBrace:
		c.replace(1, "")
	}
	return nil
}

func (c *cleaner) openBrace() *Error {
	inside := c.rest()[1:]
	trimmed := strings.TrimLeft(inside, " ")
	switch {
	case c.math && strings.HasPrefix(inside, "}^"):
		c.pos += 2
		return nil
	case c.math && strings.HasPrefix(inside, "}"):
		return refuse(c.pos, "{} prints nothing in LaTeX", `write \emptyset for the empty set, or leave it out`)
	case strings.HasPrefix(trimmed, `\`) && isFontSwitch(commandName(trimmed[1:])),
		c.latex && len(inside) > 1 && inside[1] == '}' && oneOf("+*|,?", rune(inside[0])):
		return c.push(hiddenBrace)
	}
	return c.push(bareBrace)
}

// closeEscapedBrace reads \}.
func (c *cleaner) closeEscapedBrace() {
	if last := len(c.braces) - 1; last >= 0 && c.braces[last].kind != hiddenBrace {
		c.braces = c.braces[:last]
	}
	c.replace(2, "}")
}

func (c *cleaner) closeBrace() *Error {
	var open brace
	if last := len(c.braces) - 1; last >= 0 {
		open, c.braces = c.braces[last], c.braces[:last]
	}
	switch open.kind {
	case bareBrace:
		c.replace(1, "}")
	case escapedBrace:
		return refuse(open.offset, `this \{ is closed by a plain }, so its backslash may be set difference`,
			`write a set as {a} or \{a\}, and the symbol as "{"; for a difference use kleene combine difference`)
	case hiddenBrace:
		c.replace(1, "")
	}
	return nil
}
