package format

import (
	"slices"
	"strings"

	"kleene/automaton/regex"
)

// sheet is a table whose header and rows have been told apart.
type sheet struct {
	above   []record // titles
	header  span
	columns []span
	rows    []row
	faults  []fault
}

// row is a state's line of a table.
type row struct {
	name  span // with any marks that touch it
	marks marks
	cells []span // by column; empty ones may be missing from the end
}

// fault is an error that is reported only if its reading of a table is the best.
type fault struct {
	at            int
	cause, remedy string
}

// leadingRows is how far into a file a table's header is looked for, and how
// many lines decide its separator.
const leadingRows = 40

// splitRows tries each separator on the first lines, and reads the table with
// the one that fits best.
func (f *faFile) splitRows() sheet {
	lines := f.tableLines()
	if i := slices.IndexFunc(lines, func(line span) bool { return isFormulaError(line.trim().text) }); i >= 0 {
		return sheet{faults: []fault{{lines[i].trim().at, "the spreadsheet took this cell for a formula, and lost the state's name",
			"type an apostrophe before ->, + or -, or mark the row with → and *"}}}
	}
	sample := lines[:min(len(lines), leadingRows)]
	holding := func(between separator) int {
		return len(slices.DeleteFunc(slices.Clone(sample), func(line span) bool {
			return !isRule(line.text) && strings.IndexByte(line.text, byte(between)) < 0
		}))
	}
	var best splitter
	fewest := -1
	for _, between := range []separator{byBar, byTab, bySemicolon, byAmpersand, byBlanks, byComma} {
		if between != byBlanks && (holding(between) < 2 || 2*holding(between) < len(sample)) {
			continue
		}
		s := splitter{
			separator:   between,
			spreadsheet: between == byComma || between == bySemicolon || between == byTab && f.foreign,
			ruled:       2*holding(byBar) > len(sample),
		}
		trial := newSheet(s.records(sample), between)
		faults := len(trial.faults)
		if trial.header.text == "" {
			faults += 2 * leadingRows
		} else if len(trial.rows) == 0 {
			faults += leadingRows
		}
		if fewest < 0 || faults < fewest {
			best, fewest = s, faults
		}
	}
	return newSheet(best.records(lines), best.separator)
}

// tableLines returns the body without empty lines and comments. A header whose
// first symbol is # is not a comment.
func (f *faFile) tableLines() []span {
	var lines []span
	for _, rest := range f.body {
		for rest.text != "" {
			var line span
			line, rest = rest.cutLine()
			if text := line.trim(); text.text != "" && (text.text[0] != '#' || isFormulaError(text.text) || len(lines) == 0 && isHashHeader(text, rest)) {
				lines = append(lines, line)
			}
		}
	}
	return lines
}

// isFormulaError reports whether text starts with what a spreadsheet saves for a
// cell such as ->q0 or +q1, which it takes for a formula.
func isFormulaError(text string) bool {
	return slices.ContainsFunc([]string{"#NAME?", "#ERROR!", "#VALUE!", "#REF!", "Err:5"}, func(code string) bool { return strings.HasPrefix(text, code) })
}

func isHashHeader(line, rest span) bool {
	blanks := splitter{separator: byBlanks}
	next, _ := rest.cutLine()
	header, below := blanks.split(line), blanks.split(next)
	return len(header) > 0 && len(below) > len(header) && !isPlainHeader(below) && !strings.HasPrefix(next.trim().text, "#")
}

func newSheet(records []record, between separator) sheet {
	h := findHeader(records)
	if h < 0 {
		at := nowhere
		if len(records) > 0 {
			at = records[0].line.at
		}
		remedy := moveRemedy + "; or write a line of symbols, then a row for each state"
		if len(records) == 1 {
			remedy = moveRemedy + `; or put "regex:" in front of an expression`
		}
		return sheet{faults: []fault{{at, "this is neither a list of moves nor a table with a header of symbols", remedy}}}
	}
	return sheetBelow(records, h, between)
}

// sheetBelow reads the rows under the header, which is records[h].
func sheetBelow(records []record, h int, between separator) sheet {
	s := sheet{above: records[:h], header: records[h].line}
	if between == byBlanks {
		s.alignRight(records[h].cells, records[h+1:])
	} else {
		s.alignColumns(records[h].cells, records[h+1:], between)
	}
	return s
}

// findHeader returns the index of the header among titles above and rows below, or -1.
func findHeader(records []record) int {
	leading := records[:min(len(records), leadingRows)]
	names := map[string]bool{}
	for _, r := range records[:min(len(records), sampleSize)] {
		if i := slices.IndexFunc(r.cells, func(c span) bool { return c.text != "" && onlySigns(c) == 0 }); i >= 0 {
			name, _ := cutLeadingSigns(r.cells[i])
			names[name.text] = true
		}
	}
	if len(leading) < 2 {
		return -1
	}
	width := len(cutStub(leading[len(leading)-1].cells).cells)
	for i, r := range leading[:len(leading)-1] {
		switch next := records[i+1].cells; {
		case isEdgeListHeader(r.cells), isPlainHeader(r.cells) && (!isMarked(r.cells) || !isRow(r.cells, names)):
			return i
		case isRow(r.cells, names) && isMarked(r.cells):
			return -1
		case isRow(next, names) && (!isPlainHeader(next) || !isCorner(next[0].text) && len(next) > width):
			return i
		}
	}
	return -1
}

// isPlainHeader reports whether cells are a corner and then distinct short symbols.
func isPlainHeader(cells []span) bool {
	symbols := 0
	seen := map[string]bool{}
	for _, cell := range cells {
		symbol := columnSymbol(cell).text
		if symbol == "" || symbols == 0 && isCorner(symbol) || isOneOf(symbol, "state", "states") || isAside(symbol) || wordMarks(symbol) != 0 {
			continue
		}
		if seen[symbol] || isOneOf(symbol, "∅", "→", "±") || isLong(symbol) && !regex.IsLambda(symbol) {
			return false
		}
		seen[symbol] = true
		symbols++
	}
	return symbols > 0 && (wordMarks(cells[0].text) == 0 || cells[1].text != "" && isCorner(cells[1].text))
}

func isMarked(cells []span) bool {
	i := slices.IndexFunc(cells, func(c span) bool { return c.text != "" })
	_, found := cutLeadingSigns(cells[i])
	return found != 0
}

// isRow reports whether cells look like a state and its targets.
func isRow(cells []span, names map[string]bool) bool {
	first := slices.IndexFunc(cells, func(c span) bool { return c.text != "" && onlySigns(c) == 0 })
	if first < 0 || len(cells) == 1 || wordMarks(cells[0].text) != 0 {
		return false
	}
	if isMarked(cells) && (!isPlainHeader(cells) || first == len(cells)-1 && cells[0].text == "") {
		return true
	}
	targets := 0
	for _, cell := range cells[first+1:] {
		item, _ := cutItem(cell)
		if cell.text != "" && (names[item.text] || isNothing(cell.text) || cell.text[0] == '{') {
			targets++
		}
	}
	return targets > 0 && 2*targets >= filled(cells[first+1:]) && !isOneOf(cells[first].text, "state", "states", "δ", "delta")
}

// isCorner reports whether text is what a table has above its states' names.
func isCorner(text string) bool {
	lower := strings.ToLower(text)
	return isOneOf(text, "", "q", "s", "δ", "δ'", "δ′", "δ*", "∂", "delta", `\delta`, "present", "current", "name", "from") ||
		strings.Contains(lower, "state") || strings.ContainsAny(text, `\/`) && isLong(text) && !regex.IsLambda(text)
}

// columnSymbol returns the a of a column headed δ(q,a), "on a" or "input a".
func columnSymbol(cell span) span {
	if open := strings.IndexByte(cell.text, '('); open > 0 && strings.HasSuffix(cell.text, ")") &&
		isOneOf(strings.TrimRight(cell.text[:open], "'′*_ DNM0123456789"), "δ", "d", "delta", `\delta`) {
		if comma := strings.IndexByte(cell.text, ','); comma > open {
			return cell.upTo(len(cell.text) - 1).from(comma + 1).trim()
		}
	}
	if last := strings.LastIndexAny(cell.text, " ="); last > 0 && last+1 < len(cell.text) {
		words := strings.FieldsFunc(cell.text[:last], func(r rune) bool { return r == ' ' || r == '=' })
		symbol := cell.from(last + 1)
		if len(words) > 0 && !isOneOf(symbol.text, "symbol", "symbols") &&
			(isOneOf(words[len(words)-1], "on", "input") || strings.Contains(cell.text[1:last+1], "=")) {
			return symbol
		}
	}
	return cell
}
