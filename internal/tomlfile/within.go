package tomlfile

import (
	"strings"
	"unicode/utf8"

	"kleene/automaton/format"
)

// Within returns where a line and column of a string's contents stand in the
// file. Both count from 1; line 0 is the opening quote.
func (v *Value) Within(line, column int) format.Place {
	raw := v.file.text[v.offset:]
	if v.Kind != String || line == 0 {
		return v.Place()
	}
	escapes, rest := raw[0] == '"', raw[1:]
	if long, ok := strings.CutPrefix(raw, strings.Repeat(raw[:1], 3)); ok {
		rest = strings.TrimPrefix(long, "\n")
	}
	atLine, atColumn := 1, 1
	for _, r := range v.Text {
		if escapes {
			rest = skipContinuations(rest)
		}
		if atLine == line && (atColumn >= column || r == '\n') {
			break
		}
		if atColumn++; r == '\n' {
			atLine, atColumn = atLine+1, 1
		}
		rest = rest[min(spelledLength(rest, escapes), len(rest)):]
	}
	return spot{v.file, len(v.file.text) - len(rest)}.Place()
}

// skipContinuations passes over each backslash that ends a line, and the space after it.
func skipContinuations(raw string) string {
	for len(raw) > 1 && raw[0] == '\\' && strings.ContainsRune(" \t\n", rune(raw[1])) {
		raw = strings.TrimLeft(raw[1:], " \t\n")
	}
	return raw
}

// spelledLength returns how many bytes spell the first character.
func spelledLength(raw string, escapes bool) int {
	if !escapes || len(raw) < 2 || raw[0] != '\\' {
		_, size := utf8.DecodeRuneInString(raw)
		return size
	}
	return len(`\n`) + map[byte]int{'x': 2, 'u': 4, 'U': 8}[raw[1]]
}
