package render

import (
	"iter"
	"math"
	"slices"
)

// table is rows of phrases, made as they are needed, since there may be millions.
type table struct {
	head []phrase
	rows int
	// cell appends a cell to a buffer.
	cell func(buffer phrase, row, column int) phrase
	// mark, unless nil, tells the start and accepting rows.
	mark func(row int) rowMark
	// keys is the number of columns that name a row, and are in every piece.
	keys int
	// rules are the other columns that have a rule to their left.
	rules []int
	// stairs says that rows stop at their first empty cell.
	stairs bool

	buffer phrase
}

// The types below are what a table's template is given.

type tablePiece struct {
	First, Marked bool
	// Wrapped says that some row takes several lines.
	Wrapped bool
	Columns []tableColumn
	Head    []tableLine
	Rows    []tableLine
}

type tableColumn struct {
	Rule bool
	// Width is an estimate, in ems.
	Width float32
	index int
}

type tableLine struct {
	rowMark
	Cells []string
	// Continued says that the row goes on in the next line, and Tied that it is
	// short enough to be kept on one page.
	Continued, Tied bool
}

type rowMark struct {
	Mark          string
	Start, Accept bool
}

// room is the size of a table's pieces. The zero value is unbounded.
type room struct {
	// wrapAt and splitAt are the widths in ems past which cells wrap, and past
	// which columns go to another piece.
	wrapAt, splitAt float32
	lines           int
}

const (
	columnGap  = 1.2 // ems, twice \tabcolsep
	marksWidth = 1.9
	// narrowestWrap is the least width in ems that is worth wrapping a cell to.
	narrowestWrap = 7.5
)

// pieces cuts t to fit the room: cells wrap first, then columns and rows split.
func (t *table) pieces(r room) iter.Seq[tablePiece] {
	return func(yield func(tablePiece) bool) {
		first := true
		for _, columns := range t.columnGroups(r) {
			piece := tablePiece{First: first, Marked: t.mark != nil, Columns: columns}
			piece.Head = t.lines(columns, func(buffer phrase, column int) phrase { return append(buffer, t.head[column]...) })
			for row := range t.rows {
				lines := t.row(columns, row)
				for i, line := range lines {
					// A row starts a new piece rather than be cut, unless no piece can hold it.
					if r.lines > 0 && len(piece.Rows) > 0 && (len(piece.Rows) >= r.lines || i == 0 && len(piece.Rows)+len(lines) > r.lines) {
						if !yield(piece) {
							return
						}
						piece.First, piece.Wrapped, piece.Rows = false, false, nil
					}
					piece.Rows = append(piece.Rows, line)
					piece.Wrapped = piece.Wrapped || line.Continued
				}
			}
			if first = false; !yield(piece) {
				return
			}
		}
	}
}

func (t *table) row(columns []tableColumn, row int) []tableLine {
	if t.stairs {
		filled := slices.IndexFunc(columns, func(c tableColumn) bool { return len(t.cell(nil, row, c.index)) == 0 })
		if filled == t.keys {
			return nil
		} else if filled >= 0 {
			columns = columns[:filled]
		}
	}
	lines := t.lines(columns, func(buffer phrase, column int) phrase { return t.cell(buffer, row, column) })
	if t.mark != nil {
		lines[0].rowMark = t.mark(row)
	}
	return lines
}

func (t *table) lines(columns []tableColumn, cell func(phrase, int) phrase) []tableLine {
	lines := []tableLine{{Cells: make([]string, len(columns))}}
	for i, column := range columns {
		t.buffer = cell(t.buffer[:0], column.index)
		for k, text := range t.buffer.wrapped(column.Width) {
			if k == len(lines) {
				lines[k-1].Continued = true
				lines = append(lines, tableLine{Cells: make([]string, len(columns))})
			}
			lines[k].Cells[i] = text
		}
	}
	const tallestTied = 8
	for k := range len(lines) - 1 {
		lines[k].Tied = len(lines) <= tallestTied
	}
	return lines
}

// columnGroups gives the columns their widths, and shares them out among pieces.
func (t *table) columnGroups(r room) [][]tableColumn {
	all := make([]tableColumn, len(t.head))
	for i := range all {
		all[i] = tableColumn{index: i, Width: math.MaxFloat32, Rule: slices.Contains(t.rules, i)}
	}
	if r.wrapAt == 0 {
		return [][]tableColumn{ruled(all, t.keys)}
	}
	natural, least := t.measure()
	spare := float32(0)
	if t.mark != nil {
		spare = marksWidth
	}
	width := func(c tableColumn, limit float32) float32 { return min(natural[c.index], max(limit, least[c.index])) }
	total := func(columns []tableColumn, limit float32) float32 {
		sum := spare
		for _, c := range columns {
			sum += width(c, limit) + columnGap
		}
		return sum
	}
	groups := splitColumns(all, t.keys, func(columns []tableColumn) bool { return total(columns, narrowestWrap) <= r.splitAt })
	for _, group := range groups {
		limit := r.wrapAt
		for limit > narrowestWrap && total(group, limit) > r.wrapAt {
			limit = max(limit-0.5, narrowestWrap)
		}
		for i, c := range group {
			group[i].Width = width(c, limit)
		}
		ruled(group, t.keys)
	}
	return groups
}

func ruled(columns []tableColumn, keys int) []tableColumn {
	if 0 < keys && keys < len(columns) {
		columns[keys].Rule = true
	}
	return columns
}

// splitColumns makes as few groups as fit, each led by the keys.
func splitColumns(all []tableColumn, keys int, fits func([]tableColumn) bool) [][]tableColumn {
	groups := [][]tableColumn{slices.Clone(all[:keys])}
	for _, column := range all[keys:] {
		last := &groups[len(groups)-1]
		if longer := append(*last, column); len(*last) == keys || fits(longer) {
			*last = longer
		} else {
			groups = append(groups, append(slices.Clone(all[:keys]), column))
		}
	}
	return groups
}

// measure returns each column's width unwrapped, and the least that it can be wrapped to.
func (t *table) measure() (natural, least []float32) {
	natural, least = make([]float32, len(t.head)), make([]float32, len(t.head))
	var buffer phrase
	for column, head := range t.head {
		natural[column], least[column] = head.width(), head.narrowest()
		for row := range t.rows {
			buffer = t.cell(buffer[:0], row, column)
			natural[column] = max(natural[column], buffer.width())
			least[column] = max(least[column], buffer.narrowest()+hangingIndent)
		}
	}
	return natural, least
}
