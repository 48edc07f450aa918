package render

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// TeX returns t for math mode. It is ASCII, and needs only amsmath and amssymb.
// A character that pdflatex cannot set is shown by its code point; see MissingInTeX.
func (t Text) TeX() string {
	var out strings.Builder
	for i := 0; i < len(t); {
		script := t[i].Script
		if script == Baseline {
			writeTeX(&out, t[i].tex())
			i++
			continue
		}
		// TeX refuses a script on nothing, and two of a kind on one letter.
		if i == 0 || t[i-1].Script != Baseline && i > 1 && t[i-2].Script != Baseline {
			out.WriteString("{}")
		}
		var body strings.Builder
		for ; i < len(t) && t[i].Script == script; i++ {
			writeTeX(&body, t[i].tex())
		}
		out.WriteString([...]string{Subscript: "_", Superscript: "^"}[script])
		switch text := body.String(); {
		case len(text) == 1, text == "{*}", text == "{+}":
			out.WriteString(strings.Trim(text, "{}"))
		default:
			out.WriteString("{" + text + "}")
		}
	}
	return out.String()
}

// writeTeX keeps a letter from running on into the name of a command.
func writeTeX(out *strings.Builder, tex string) {
	isASCIILetter := func(r rune) bool { return isAlphanumeric(r) && !isDigit(r) }
	if tex != "" && isASCIILetter(rune(tex[0])) {
		const longestCommand = 16
		tail := out.String()[max(0, out.Len()-longestCommand):]
		if strings.HasSuffix(strings.TrimRightFunc(tail, isASCIILetter), `\`) {
			out.WriteByte(' ')
		}
	}
	out.WriteString(tex)
}

func (s Span) tex() string {
	switch s.Style {
	case Separator:
		return s.Text
	case Operator:
		return operatorTeX(s.Text)
	case Italic:
		return wordTeX(`\mathit`, `\textit`, s.Text)
	case Upright:
		if s.Text == " " {
			return `\ `
		}
		return wordTeX(`\mathrm`, `\textup`, s.Text)
	default:
		return mathTeX(s.Text)
	}
}

func operatorTeX(sign string) string {
	switch sign {
	case "+", "=":
		return sign
	case "−":
		return "-"
	case "|":
		return `\mid`
	}
	if runes := []rune(sign); len(runes) == 1 && signTeX[runes[0]] != "" {
		return signTeX[runes[0]]
	}
	return `\mathbin{` + mathTeX(sign) + "}"
}

func wordTeX(mathFace, textFace, word string) string {
	if !strings.ContainsFunc(word, func(r rune) bool { return !isAlphanumeric(r) }) {
		return mathFace + "{" + word + "}"
	}
	return textFace + "{" + EscapeTeX(word) + "}"
}

func isAlphanumeric(r rune) bool { return isDigit(r) || 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }

// mathTeX sets each character as an ordinary symbol, with no operator's spacing.
func mathTeX(s string) string {
	var out strings.Builder
	for _, r := range norm.NFC.String(s) {
		if isAlphanumeric(r) || strings.ContainsRune("().", r) {
			writeTeX(&out, string(r))
		} else if r == '{' || r == '}' {
			out.WriteString(`\` + string(r))
		} else if command, ok := signTeX[r]; ok && (unicode.Is(unicode.Greek, r) || r == '∅') {
			writeTeX(&out, command)
		} else if ok {
			out.WriteString("{" + command + "}")
		} else if letter, ok := letterTeX(r); ok && unicode.IsLetter(r) {
			out.WriteString(`\textit{` + letter + "}")
		} else {
			out.WriteString(`\textup{` + EscapeTeX(string(r)) + "}")
		}
	}
	return out.String()
}

// EscapeTeX returns prose, such as a title, for text mode. Like Text.TeX, its
// result is ASCII and needs only amsmath and amssymb.
func EscapeTeX(s string) string {
	var out strings.Builder
	var previous rune
	for _, r := range norm.NFC.String(s) {
		if r == previous && strings.ContainsRune("-',", r) {
			out.WriteString("{}") // or the font joins the two
		}
		previous = r
		text, ok := proseTeX(r)
		if !ok {
			text = `\texttt{` + codePoint(r) + "}"
		}
		out.WriteString(text)
	}
	return out.String()
}

// MissingInTeX returns the characters of the strings that pdflatex cannot
// set, sorted. Each is shown as its code point, such as [U+65E5].
func MissingInTeX(texts ...string) []rune {
	missing := map[rune]bool{}
	for _, text := range texts {
		for _, r := range norm.NFC.String(text) {
			if isAlphanumeric(r) {
				continue
			}
			if _, ok := proseTeX(r); !ok {
				missing[r] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(missing))
}

func proseTeX(r rune) (string, bool) {
	switch {
	case isAlphanumeric(r) || strings.ContainsRune("().,:;!?'+-=/@", r):
		return string(r), true
	case r == '[' || r == ']' || r == '*':
		return "{" + string(r) + "}", true // or it may be taken for an option
	case unicode.IsSpace(r):
		return " ", true
	}
	if text, ok := letterTeX(r); ok {
		return text, true
	}
	if command, ok := signTeX[r]; ok {
		return `\ensuremath{` + command + "}", true
	}
	return "", false
}

// letterTeX returns the text-mode form of r, building accented letters from parts.
func letterTeX(r rune) (string, bool) {
	if text, ok := textTeX[r]; ok {
		return text, true
	}
	parts := []rune(norm.NFD.String(string(r)))
	if len(parts) < 2 || !isAlphanumeric(parts[0]) {
		return "", false
	}
	text := string(parts[0])
	for _, mark := range parts[1:] {
		accent, ok := accentTeX[mark]
		if !ok {
			return "", false
		}
		if (text == "i" || text == "j") && !strings.ContainsRune("\u0323\u0327\u0331", mark) {
			text = `\` + text
		}
		text = accent + "{" + text + "}"
	}
	return text, true
}
