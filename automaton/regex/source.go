package regex

import (
	"fmt"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// source is an expression's text with LaTeX and typographic variants made plain.
type source struct {
	raw     string
	text    string
	offsets []int32 // in raw, of each byte of text; nil if the two are the same
	math    bool    // raw is wrapped in math delimiters
	latex   bool    // raw shows some sign of being LaTeX
}

// offset turns a position in the plain text into one in the user's.
func (s *source) offset(pos int) int {
	switch {
	case pos >= len(s.text):
		return len(strings.TrimRightFunc(s.raw, unicode.IsSpace))
	case s.offsets == nil:
		return pos
	}
	return int(s.offsets[pos])
}

// cleaner builds a source.
type cleaner struct {
	source
	alphabet *alphabet
	unix     bool
	dollars  bool // every $ is a math delimiter
	commands bool // the text has a LaTeX command
	pos, end int
	out      []byte
	braces   []brace
	folded   map[string]string // characters met before
}

func clean(raw string, names *alphabet, syntax Syntax) (*source, *Error) {
	if len(raw) > math.MaxInt32 {
		return nil, tooLong(0)
	}
	if !strings.ContainsFunc(raw, needsCleaning) {
		return &source{raw: raw, text: raw, latex: looksLikeLaTeX(raw)}, nil
	}
	c := cleaner{source: source{raw: raw}, alphabet: names, unix: syntax == Unix, end: len(raw)}
	c.out, c.offsets = make([]byte, 0, len(raw)), make([]int32, 0, len(raw))
	if err := c.findMath(); err != nil {
		return nil, err
	}
	for c.pos < c.end {
		if err := c.step(); err != nil {
			return nil, err
		}
	}
	for _, open := range c.braces {
		if open.kind == hiddenBrace {
			return nil, refuse(open.offset, "this { is never closed", "add a }")
		}
	}
	c.text = string(c.out)
	return &c.source, nil
}

func needsCleaning(r rune) bool { return r < ' ' || r > '}' || r == '\\' || r == '$' }

func (c *cleaner) rest() string { return c.raw[c.pos:c.end] }

// replace writes plain in place of the next width bytes.
func (c *cleaner) replace(width int, plain string) {
	c.out = append(c.out, plain...)
	for range len(plain) {
		c.offsets = append(c.offsets, int32(c.pos))
	}
	c.pos += width
}

func (c *cleaner) step() *Error {
	switch r := firstRune(c.rest()); {
	case r == '\\':
		return c.backslash()
	case r == '"', oneOf("“”„‟＂", r) && !c.alphabet.uses(r):
		return c.quotation()
	case r == '{':
		return c.openBrace()
	case r == '}':
		return c.closeBrace()
	case r == '$' && c.dollars:
		c.replace(1, "")
	case r == '~' && c.latex && (c.math || !c.unix && !c.alphabet.uses(r)):
		c.replace(1, " ")
	case strings.HasPrefix(c.rest(), "0\u0338"), strings.HasPrefix(c.rest(), "\u03380"): // how TeX builds ∅
		c.replace(3, "∅")
	default:
		return c.character()
	}
	return nil
}

// character folds one character together with the accents that follow it.
func (c *cleaner) character() *Error {
	rest := c.rest()
	if ' ' <= rest[0] && rest[0] <= '~' && (len(rest) == 1 || rest[1] < utf8.RuneSelf) {
		c.replace(1, rest[:1])
		return nil
	}
	_, width := utf8.DecodeRuneInString(rest)
	for width < len(rest) && !norm.NFC.PropertiesString(rest[width:]).BoundaryBefore() {
		_, more := utf8.DecodeRuneInString(rest[width:])
		width += more
	}
	if plain, seen := c.folded[rest[:width]]; seen {
		c.replace(width, plain)
		return nil
	}
	var plain []byte
	for i, r := range rest[:width] {
		folded := string(r)
		if unicode.IsSpace(r) || !c.alphabet.uses(r) {
			folded = fold(r)
			if err := unreadable(c.pos+i, folded); err != nil {
				return err
			}
		}
		plain = append(plain, folded...)
	}
	if c.folded == nil {
		c.folded = map[string]string{}
	}
	c.folded[rest[:width]] = norm.NFC.String(string(plain))
	c.replace(width, c.folded[rest[:width]])
	return nil
}

// unreadable refuses what is left of a character that was lost in copying.
func unreadable(offset int, character string) *Error {
	const remedy = "type it again; signs copied from a PDF are often lost on the way"
	switch r := firstRune(character); {
	case character == "":
		return nil
	case r == utf8.RuneError:
		return refuse(offset, "a character here is not valid UTF-8", remedy)
	case unicode.In(r, unicode.Cc, unicode.Co):
		return refuse(offset, fmt.Sprintf("%U is not a printable character", r), remedy)
	}
	return nil
}

// quotation copies a quoted name untouched, between plain quotes.
func (c *cleaner) quotation() *Error {
	opening, width := utf8.DecodeRuneInString(c.rest())
	closers := `"“”＂`
	if opening == '"' {
		closers = `"`
	}
	start := c.pos
	c.replace(width, `"`)
	for escaped := false; c.pos < c.end; {
		r, width := utf8.DecodeRuneInString(c.rest())
		if !escaped && oneOf(closers, r) {
			c.replace(width, `"`)
			return nil
		}
		escaped = !escaped && r == '\\'
		c.replace(width, c.rest()[:width])
	}
	return unclosedQuote(start)
}

func unclosedQuote(offset int) *Error {
	return refuse(offset, "this quotation mark is never closed", `close it, or write \" for the symbol`)
}
