package format

import (
	"slices"

	"kleene/automaton"
)

func isTargetHeading(cell span) bool {
	return isOneOf(cell.text, "to", "target", "destination", "next", "next state", "next_state", "to state")
}

func isLabelHeading(cell span) bool {
	return isOneOf(cell.text, "symbol", "input", "input symbol", "label", "read", "reading", "on")
}

// isEdgeListHeader reports whether a table has a row for each move, not for each state.
func isEdgeListHeader(cells []span) bool {
	return slices.ContainsFunc(cells, isTargetHeading) && slices.ContainsFunc(cells, isLabelHeading)
}

func (t tableReader) readEdgeList(s sheet) {
	targetColumn := slices.IndexFunc(s.columns, isTargetHeading)
	spelt := spellings(s.rows)
	from := make([]automaton.State, len(s.rows))
	for i, r := range s.rows {
		name, found := cutMarks(r.name, spelt)
		from[i] = t.namedState(name)
		t.mark(from[i], found|r.marks)
	}
	t.start = append(t.start, t.stateList(startField)...)
	for i, r := range s.rows {
		cells := [2]span{{"", r.name.at}, {"", r.name.at}}
		copy(cells[:], r.cells)
		label, targets := cells[1-targetColumn], t.readCell(nil, cells[targetColumn])
		if label.text == "" && len(targets) > 0 {
			t.fail(label.at, "this move has no label", "write Λ or eps for a move that reads nothing")
			continue
		}
		for _, to := range targets {
			t.addEdges(from[i], t.label(label), to)
		}
	}
}
