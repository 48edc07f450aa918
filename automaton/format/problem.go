package format

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
	"github.com/mattn/go-runewidth"
)

const (
	// windowWidth keeps a quoted line and its caret within a terminal's width.
	windowWidth = 72
	// longestMention keeps a runaway name from burying the message about it.
	longestMention = 40
	indent         = "    "
	tabAsSpaces    = "    "
)

// Error returns "file:line:column: cause", then the line with a caret under
// the place, then the remedy. Parts that are not known are left out.
func (p Problem) Error() string {
	var b strings.Builder
	if where := p.where(); where != "" {
		b.WriteString(where + ": ")
	}
	b.WriteString(printable(p.Cause))
	if p.Text != "" {
		before, after := window(p.Text, p.Column)
		b.WriteString("\n" + indent + before + after)
		if p.Column > 0 {
			// A fixed condition keeps the locale out of the message.
			width := (&runewidth.Condition{StrictEmojiNeutral: true}).StringWidth(before)
			b.WriteString("\n" + indent + strings.Repeat(" ", width) + "^")
		}
	}
	for line := range strings.Lines(p.Remedy) {
		b.WriteString("\n  " + printable(strings.TrimSuffix(line, "\n")))
	}
	return b.String()
}

// Error returns each problem's text, one after another.
func (ps Problems) Error() string {
	texts := make([]string, len(ps))
	for i, p := range ps {
		texts[i] = p.Error()
	}
	return strings.Join(texts, "\n")
}

func (p Place) where() string {
	where := printable(p.File)
	if p.Line > 0 {
		where += ":" + strconv.Itoa(p.Line)
		if p.Column > 0 {
			where += ":" + strconv.Itoa(p.Column)
		}
	}
	return strings.TrimPrefix(where, ":")
}

// window returns the part of a line to show on each side of a column.
func window(line string, column int) (before, after string) {
	total := utf8.RuneCountInString(line)
	caret := min(max(column-1, 0), total)
	first := max(0, min(caret-windowWidth/2, total-windowWidth))
	_, line = cutRunes(line, first)
	before, line = cutRunes(line, caret-first)
	after, line = cutRunes(line, windowWidth-(caret-first))
	if first > 0 {
		before = "…" + before
	}
	if line != "" {
		after += "…"
	}
	return printable(before), printable(after)
}

func cutRunes(s string, n int) (head, tail string) {
	for i := range s {
		if n == 0 {
			return s[:i], s[i:]
		}
		n--
	}
	return s, ""
}

// printable replaces whatever a terminal would obey instead of showing.
func printable(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r < ' ':
			return '␀' + r
		case unicode.In(r, unicode.Cc, unicode.Cf, unicode.Zl, unicode.Zp):
			return utf8.RuneError
		}
		return r
	}, strings.ReplaceAll(s, "\t", tabAsSpaces))
}

// mention quotes a piece of the input for use in a message.
func mention(s string) string {
	if head, tail := cutRunes(s, longestMention); tail != "" {
		s = head + "…"
	}
	return `"` + s + `"`
}

// mentionSome lists the first few of total names.
func mentionSome(names []string, total int) string {
	shown := make([]string, 0, mostMentions)
	for _, name := range names[:min(len(names), mostMentions)] {
		shown = append(shown, mention(name))
	}
	list := strings.Join(shown, ", ")
	if total > len(shown) {
		list += fmt.Sprintf(" and %d more", total-len(shown))
	}
	return list
}

// nearest returns the candidate that word is most likely a slip for.
func nearest(word string, candidates []string) (string, bool) {
	// Among more candidates than a person types, a suggestion is slow and seldom right.
	const mostCandidates = 2000
	if len(word) > longestMention || len(candidates) > mostCandidates {
		return "", false
	}
	best, limit := "", min((utf8.RuneCountInString(word)+2)/3, 3)+1
	for _, candidate := range candidates {
		if len(candidate) > longestMention {
			continue
		}
		distance := levenshtein.ComputeDistance(strings.ToLower(word), strings.ToLower(candidate))
		if distance < limit && distance < utf8.RuneCountInString(word) {
			best, limit = candidate, distance
		}
	}
	return best, best != ""
}

// suggest puts the nearest spelling, if there is one, in front of a remedy.
func suggest(word string, candidates []string, remedy string) string {
	if best, ok := nearest(word, candidates); ok {
		return "did you mean " + mention(best) + "? If not, " + remedy
	}
	return remedy
}

// count writes "1 cell" or "2 cells".
func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}
