package render

import (
	"bufio"
	"io"
	"iter"
)

// tableFile is what the template of a table's file is given.
type tableFile struct {
	Title      string
	Standalone bool
	Pieces     iter.Seq[tablePiece]
}

// Table writes the transition table of v. A LaTeX fragment needs only amsmath
// and amssymb, and so comes in pieces if it is too large for an article's page.
func (t *Templates) Table(w io.Writer, v *View, n Notation, markup Markup, standalone bool) error {
	return t.writeTable(w, v.Title, n, markup, standalone, func(s *Solution) *table { return s.transitions(v) })
}

// writeTable writes a file that holds one table. The Solution is there for its wording.
func (t *Templates) writeTable(w io.Writer, title string, n Notation, markup Markup, standalone bool, build func(*Solution) *table) error {
	s := t.NewSolution(SolutionOptions{Notation: n, Markup: markup})
	built := build(s)
	if s.err != nil {
		return s.err
	}
	var fit room
	switch {
	case markup == LaTeX && standalone:
		fit = room{wrapAt: 60, splitAt: 300, lines: 256} // well inside the 575 cm that TeX can measure
	case markup == LaTeX:
		fit = room{wrapAt: articleWidth, splitAt: articleWidth, lines: 32}
	}
	buffered := bufio.NewWriter(w)
	file := tableFile{Title: markup.escape(title), Standalone: standalone, Pieces: built.pieces(fit)}
	if err := execute(t.set, buffered, "table-file."+markup.ending()+".tmpl", file); err != nil {
		return err
	}
	return buffered.Flush()
}

// articleWidth is the width in ems of the text in LaTeX's article class.
const articleWidth = 33
