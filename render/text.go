// Package render turns machines and records of steps into diagrams, DOT,
// tables and worked solutions, in a book's notation. It computes no answers.
package render

import "strings"

// Text is a line of mathematics, such as a state's name or an edge's label,
// that each output format sets in its own way. Its characters are always
// literal: none is markup in any format.
type Text []Span

// Span is a run of characters that are set alike.
type Span struct {
	Text   string
	Style  Style
	Script Script
}

// Style is a span's face and spacing.
type Style uint8

// The styles follow TeX's math mode.
const (
	Math      Style = iota // Latin and small Greek letters slant; digits, signs and Greek capitals stand upright
	Italic                 // a name of several letters, slanted and spaced as a word
	Upright                // Roman numerals, and words such as "or"
	Operator               // an upright sign with a medium space on each side: + ∪ | −
	Separator              // a comma with a thin space after it
)

// Script is a span's height on the line.
type Script uint8

// The heights.
const (
	Baseline Script = iota
	Subscript
	Superscript
)

// String returns the bare characters: q0 for q₀.
func (t Text) String() string {
	var plain strings.Builder
	for _, span := range t {
		plain.WriteString(span.Text)
	}
	return plain.String()
}
