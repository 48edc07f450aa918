package settings

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

type item struct {
	text   string
	quoted bool
}

// SplitList splits at commas and spaces, but not inside double quotes or
// matched brackets, so {p,q} and (p,q) are one name each.
func SplitList(text string) []string {
	var list []string
	for _, item := range splitItems(text, "([{") {
		list = append(list, item.text)
	}
	return list
}

// splitItems keeps together what follows one of the opening brackets.
func splitItems(text, brackets string) []item {
	var items []item
	for rest := norm.NFC.String(text); ; {
		if rest = strings.TrimLeftFunc(rest, isSeparator); rest == "" {
			return items
		}
		var next item
		next, rest = cutItem(rest, brackets)
		items = append(items, next)
	}
}

func isSeparator(r rune) bool { return r == ',' || unicode.IsSpace(r) }

func cutItem(text string, brackets string) (first item, rest string) {
	if quoted, err := strconv.QuotedPrefix(text); err == nil && text[0] == '"' {
		name, _ := strconv.Unquote(quoted)
		return item{name, true}, text[len(quoted):]
	}
	depth := 0
	for i, r := range text {
		switch {
		case depth == 0 && isSeparator(r):
			return item{text: text[:i]}, text[i:]
		case strings.ContainsRune(brackets, r):
			depth++
		case depth > 0 && strings.ContainsRune(")]}", r):
			depth--
		}
	}
	return item{text: text}, ""
}

// symbols spells out a range of letters or digits, such as a-z.
func (it item) symbols() []string {
	runes := []rune(it.text)
	if it.quoted || len(runes) != 3 || runes[1] != '-' && runes[1] != '–' {
		return []string{it.text}
	}
	for _, run := range []string{"0123456789", "abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"} {
		if from, to := strings.IndexRune(run, runes[0]), strings.IndexRune(run, runes[2]); 0 <= from && from < to {
			return strings.Split(run[from:to+1], "")
		}
	}
	return []string{it.text}
}
