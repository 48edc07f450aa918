package format

import (
	"slices"
	"strings"

	"kleene/automaton"
	"kleene/automaton/regex"
)

// tableReader turns a sheet into states and edges.
type tableReader struct {
	*faFile
	// aliases are the other spellings of a row's state: its set in any order, or its name with its set.
	aliases map[string]automaton.State
}

func (f *faFile) readTable(s sheet) {
	f.takeFieldTitles(s.above)
	for _, fault := range s.faults {
		f.fail(fault.at, fault.cause, fault.remedy)
	}
	if len(s.rows) == 0 && !f.failed() {
		f.fail(s.header.at, "the table has no rows", "add a row for each state")
	}
	if len(s.faults) > 0 || len(s.rows) == 0 {
		f.fields = [fieldKinds][]span{} // they would only name states that are missing
		return
	}
	s.takeFlagColumn()
	s.rows = f.takeFieldRows(s.rows)
	t := tableReader{f, map[string]automaton.State{}}
	t.reserve(len(s.rows), len(s.rows)*min(len(s.columns), 2))
	t.declareStates()
	if isEdgeListHeader(s.columns) && len(s.columns) == 2 {
		t.readEdgeList(s)
		return
	}
	states := t.readStubs(s.rows)
	t.start = append(t.start, t.stateList(startField)...)
	labels := t.readColumns(s.columns)
	var targets []automaton.State
	for i, r := range s.rows {
		for column, cell := range r.cells {
			targets = t.readCell(targets[:0], cell)
			for _, to := range targets {
				t.addEdges(states[i], labels[column], to)
			}
		}
	}
}

// readStubs declares each row's state and applies its marks.
func (t tableReader) readStubs(rows []row) []automaton.State {
	spelt := spellings(rows)
	states := make([]automaton.State, len(rows))
	hasRow := map[automaton.State]bool{}
	for i, r := range rows {
		cell, found := cutMarks(r.name, spelt)
		name, members := cutMembers(cell)
		s := t.namedState(name)
		if s == automaton.NoState {
			continue
		}
		if hasRow[s] {
			t.fail(name.at, "the state "+mention(name.text)+" has two rows", "join them, with several targets in a cell as {p,q}")
		}
		states[i], hasRow[s] = s, true
		if members || name.text[0] == '{' || name.text[0] == '[' {
			t.aliases[aliasKey(cell)] = s
		}
		t.mark(s, found|r.marks)
	}
	if t.unknownStateRemedy == "" {
		t.unknownStateRemedy = "add a row for it"
	}
	return states
}

// spellings returns a test of whether a cell holds a name that has a sign or a bracket at one end.
func spellings(rows []row) func(string) bool {
	odd := map[string]bool{}
	for _, r := range rows {
		for _, cell := range r.cells {
			if !strings.ContainsAny(cell.text, "-+−(") {
				continue
			}
			members, _ := inside(cell, '{', '}')
			for _, item := range items(members) {
				odd[item.text] = true
			}
		}
	}
	return func(name string) bool { return odd[name] }
}

// cutMembers returns the II of "II {A,B}", "II = {A,B}" or "z2 (x1 or y2)".
func cutMembers(cell span) (name span, hasMembers bool) {
	name, rest := cutItem(cell)
	members := strings.TrimLeft(rest.text, " =:")
	if members == "" || !isEmptySetName(members) && groupEnd(members) != len(members) && !strings.HasPrefix(rest.text, " = ") {
		return cell, false
	}
	return name, true
}

// aliasKey is the same for every spelling of one set.
func aliasKey(cell span) string {
	members, isSet := inside(cell, '{', '}')
	if !isSet {
		members, isSet = inside(cell, '[', ']')
	}
	if !isSet {
		return stateName(cell.text)
	}
	var names []string
	for _, item := range items(members) {
		names = append(names, stateName(item.text))
	}
	slices.Sort(names)
	return "{" + strings.Join(names, ",") + "}"
}

// readColumns returns each column's labels.
func (t tableReader) readColumns(columns []span) [][]*regex.Expr {
	seen := map[string]bool{}
	for i, heading := range columns {
		columns[i] = columnSymbol(heading)
		if seen[columns[i].text] {
			t.fail(heading.at, "the header has "+mention(columns[i].text)+" twice", "join the two columns")
		}
		seen[columns[i].text] = true
	}
	labels := make([][]*regex.Expr, len(columns))
	for i, heading := range columns {
		if t.syntax.Alphabet == nil && isLong(heading.text) && isIdentifier(heading.text) && !regex.IsLambda(heading.text) {
			labels[i] = t.longHeading(heading, seen)
		} else {
			labels[i] = t.symbolsOf(t.label(heading))
		}
	}
	return labels
}

// longHeading reads a heading of several letters as one symbol, unless the other
// headings spell it. It warns where either could be meant.
func (t tableReader) longHeading(heading span, headings map[string]bool) []*regex.Expr {
	const remedy = "declare the alphabet to settle it"
	if !strings.ContainsFunc(heading.text, func(r rune) bool { return !headings[string(r)] }) {
		t.warn(aboutLongWord, heading.at, "the heading "+mention(heading.text)+" was read as a word, not as one symbol", remedy)
		return t.label(heading)
	}
	if strings.Trim(heading.text, "ab") == "" || strings.Trim(heading.text, "01") == "" {
		t.warn(aboutLongWord, heading.at, "the heading "+mention(heading.text)+" was read as one symbol, not as a word", remedy)
	}
	return []*regex.Expr{t.symbol(heading.text, heading.at)}
}

// readCell appends the states that a cell names.
func (t tableReader) readCell(states []automaton.State, cell span) []automaton.State {
	if s := t.states.find(stateName(cell.text)); s != automaton.NoState {
		return append(states, s)
	}
	if len(t.aliases) > 0 {
		if s, ok := t.aliases[aliasKey(cell)]; ok {
			return append(states, s)
		}
	}
	if isNothing(cell.text) || isOneOf(cell.text, "none", "null", "n/a") {
		return states
	}
	cell, _ = cutMembers(cell)
	members, _ := inside(cell, '{', '}')
	for _, item := range items(members) {
		if item.text == "or" && t.states.find("or") == automaton.NoState {
			continue
		}
		if s := t.target(item); s != automaton.NoState {
			states = append(states, s)
		}
	}
	return states
}

// target returns the state that an item of a cell names, with or without its marks.
func (t tableReader) target(item span) automaton.State {
	if s := t.states.find(stateName(item.text)); s != automaton.NoState {
		return s
	}
	bare, _ := cutMarks(item, func(string) bool { return false })
	if s := t.states.find(stateName(bare.text)); s != automaton.NoState && !isDigit(bare.text[0]) {
		return s
	}
	if name, _, hasOutput := strings.Cut(item.text, "/"); hasOutput && t.states.find(name) != automaton.NoState {
		t.fail(item.at, "a table with outputs is a Mealy machine, not a finite automaton", "remove the outputs, and mark the accepting rows with *")
		return automaton.NoState
	}
	return t.namedState(item)
}
