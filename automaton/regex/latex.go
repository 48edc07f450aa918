package regex

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

func isCommandLetter(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }

// commandName returns the letters that text begins with.
func commandName(text string) string {
	return text[:len(text)-len(strings.TrimLeftFunc(text, isCommandLetter))]
}

func looksLikeLaTeX(raw string) bool {
	return strings.Contains(raw, "^{") || strings.Contains(raw, "^*") || hasCommand(raw)
}

// unquoted calls visit with each byte position of raw that is neither escaped nor in quotes.
func unquoted(raw string, visit func(i int)) {
	quoted := false
	for i := 0; i < len(raw); i++ {
		if raw[i] == '"' {
			quoted = !quoted
		} else if !quoted {
			visit(i)
		}
		if raw[i] == '\\' {
			i++
		}
	}
}

func hasCommand(raw string) bool {
	found := false
	unquoted(raw, func(i int) { found = found || raw[i] == '\\' && len(commandName(raw[i+1:])) > 1 })
	return found
}

// findMath works out whether the text is LaTeX, and steps inside its delimiters.
func (c *cleaner) findMath() *Error {
	isBlank := func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }
	body := strings.TrimLeftFunc(c.raw, isBlank)
	start := len(c.raw) - len(body)
	body = strings.TrimRightFunc(body, isBlank)
	c.latex, c.commands = looksLikeLaTeX(body), hasCommand(body)
	for _, pair := range [][2]string{{`\(`, `\)`}, {`\[`, `\]`}} {
		inner, opens := strings.CutPrefix(body, pair[0])
		inner, closes := strings.CutSuffix(inner, pair[1])
		literal := !c.latex && (c.unix || c.alphabet.uses(rune(pair[0][1])))
		if !opens || !closes || inner == "" || literal {
			continue
		}
		if strings.Contains(inner, pair[1]) {
			return refuse(start, pair[0]+" may begin a LaTeX formula or be a symbol",
				`write one formula, or put the symbol in quotes: "`+pair[0][1:]+`"`)
		}
		c.pos, c.end = start+2, start+2+len(inner)
		c.math, c.latex = true, true
		return nil
	}
	return c.findDollars(body, start)
}

func (c *cleaner) findDollars(body string, start int) *Error {
	count, first, last := 0, 0, 0
	unquoted(body, func(i int) {
		if body[i] == '$' {
			if count++; count == 1 {
				first = i
			}
			last = i
		}
	})
	wrapped := count > 1 && first == 0 && last == len(body)-1 && count < len(body)
	isSymbol := c.alphabet.uses('$')
	switch {
	case count == 0, !wrapped && (isSymbol || !c.commands && (count == 1 || !c.latex)):
		return nil
	case isSymbol && !c.commands:
		return refuse(start, "$ is in the alphabet, so $…$ may or may not be a LaTeX formula",
			`write \$ for the symbol, and leave out a formula's dollars`)
	case count%2 == 1:
		return refuse(start+last, "the dollars of this LaTeX formula do not pair up", `close the formula, or write \$ for the symbol`)
	}
	c.dollars, c.math, c.latex = true, true, true
	return nil
}

// backslash translates a LaTeX command. Other escapes are left for the lexer.
func (c *cleaner) backslash() *Error {
	after := c.rest()[1:]
	if name := commandName(after); name != "" {
		return c.command(name)
	}
	r, width := utf8.DecodeRuneInString(after)
	next := after[width:]
	typeset := c.math || !c.unix && (c.latex || !c.alphabet.uses(r))
	switch {
	case after == "":
		return refuse(c.pos, "nothing follows this backslash", `write \\ for the symbol`)
	case r == '\\' && (c.math || isCommand(commandName(next))):
		return refuse(c.pos, "a doubled backslash is not part of an expression", `write LaTeX commands with one, and the symbol as "\\"`)
	case typeset && unicode.IsSpace(r) && !c.math && !c.commands && unicode.IsSpace(lastRune(c.raw[:c.pos])):
		return refuse(c.pos, differenceCause, combineRemedy("difference"))
	case typeset && (oneOf(",;:!", r) || unicode.IsSpace(r) || c.latex && oneOf(">/", r)):
		c.replace(1+width, " ")
	case typeset && r == '{':
		return c.push(escapedBrace)
	case typeset && r == '}':
		c.closeEscapedBrace()
	case !c.unix && oneOf("^~_#$%&", r) && strings.HasPrefix(next, "{}"):
		c.replace(4, `\`+string(r))
	case c.latex && oneOf("'`\"^~", r) && (isCommandLetter(firstRune(next)) || strings.HasPrefix(next, "{")):
		return refuse(c.pos, "LaTeX accents are not read", "type the accented letter itself")
	default:
		if err := unreadable(c.pos+1, strings.TrimSpace(string(r))); err != nil {
			return err
		}
		c.replace(1+width, `\`+string(r))
	}
	return nil
}

func (c *cleaner) command(name string) *Error {
	start := c.pos
	plain, isSign := commandText(name)
	switch {
	case isSign:
		if r := firstRune(plain); plain != "" && !c.alphabet.uses(r) {
			plain = fold(r)
		}
		c.replace(1+len(name), plain)
		if strings.HasPrefix(c.rest(), "{}") {
			c.pos += 2
		}
	case isFontCommand(name):
		c.pos = c.end - len(strings.TrimLeft(c.rest()[1+len(name):], " "))
		if strings.HasPrefix(c.rest(), "{") {
			return c.push(hiddenBrace)
		}
	case name == "hspace" || name == "mspace":
		end := strings.IndexByte(c.rest(), '}')
		if end < 0 {
			return refuse(start, `\`+name+" has no length in braces", "leave it out")
		}
		c.replace(end+1, " ")
	case name == "d":
		c.replace(2, `\d`)
	default:
		cause, remedy := unknownCommand(name)
		return refuse(start, cause, remedy)
	}
	return nil
}
