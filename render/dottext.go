package render

import (
	"encoding/json"
	"strconv"
	"strings"
	"unicode"

	"github.com/emicklei/dot"
)

// longestDOTRun is well under the 16 KB that Graphviz can read without a break.
const longestDOTRun = 4000

// dotLabel returns t as an HTML label, the only kind that has subscripts.
func dotLabel(t Text) dot.HTML {
	var label htmlLabel
	for _, span := range t {
		switch span.Style {
		case Operator:
			label.add(" "+span.Text+" ", false, span.Script)
		case Separator:
			label.add(span.Text, false, span.Script)
		case Math:
			if span.Text == "*" { // already raised in a text face
				span.Script = Baseline
			}
			for i, r := range span.Text {
				label.add(span.Text[i:i+len(string(r))], slants(r), span.Script)
			}
		default:
			label.add(span.Text, span.Style == Italic, span.Script)
		}
	}
	label.close()
	if label.out.Len() == 0 {
		return " " // Graphviz takes an empty one for a syntax error
	}
	return dot.HTML(label.out.String())
}

func slants(r rune) bool {
	return unicode.Is(unicode.Latin, r) || unicode.Is(unicode.Greek, r) && unicode.IsLower(r)
}

// htmlLabel keeps a tag open for as long as the face stays the same.
type htmlLabel struct {
	out       strings.Builder
	italic    bool
	script    Script
	lastBreak int
}

var htmlScripts = [...]string{Subscript: "SUB>", Superscript: "SUP>"}

func (l *htmlLabel) add(text string, italic bool, script Script) {
	if italic != l.italic || script != l.script {
		l.close()
		l.italic, l.script = italic, script
		if script != Baseline {
			l.out.WriteString("<" + htmlScripts[script])
		}
		if italic {
			l.out.WriteString("<I>")
		}
	}
	for _, r := range text {
		switch r {
		case '&':
			l.out.WriteString("&amp;")
		case '<':
			l.out.WriteString("&lt;")
		case '>':
			l.out.WriteString("&gt;")
		case '\\': // or \N would be the node's name
			l.out.WriteString(`\\`)
		case '[', ']': // Graphviz mistakes a lone ] for the end of a CDATA section
			l.out.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		default:
			l.out.WriteRune(r)
		}
		if l.out.Len()-l.lastBreak > longestDOTRun {
			l.out.WriteByte('\n') // which a label does not show
			l.lastBreak = l.out.Len()
		}
	}
}

func (l *htmlLabel) close() {
	if l.italic {
		l.out.WriteString("</I>")
	}
	if l.script != Baseline {
		l.out.WriteString("</" + htmlScripts[l.script])
	}
}

// dotString quotes s, in several pieces if it is long.
func dotString(s string) dot.Literal {
	var out strings.Builder
	out.WriteByte('"')
	lastBreak := 0
	for _, r := range s {
		if r == '"' || r == '\\' {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
		if out.Len()-lastBreak > longestDOTRun {
			out.WriteString(`"+"`)
			lastBreak = out.Len()
		}
	}
	out.WriteByte('"')
	return dot.Literal(out.String())
}

func jsonArray(items []string) string {
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(items) // strings always encode, and a Builder never fails
	return strings.TrimSpace(out.String())
}
