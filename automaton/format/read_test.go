package format

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func encoded(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	data, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestEncodingsAndLineEndings(t *testing.T) {
	const text, want = "  a\n± été été\n", "a | été | été | été | été a été"
	readings := []reading{
		{"Windows-1252", encoded(t, charmap.Windows1252, text), want, "read as Windows-1252"},
		{"decomposed", strings.Replace(text, "é", "e\u0301", 1), want, ""},
	}
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
	} {
		for _, ending := range []string{"\n", "\r\n", "\r"} {
			readings = append(readings, reading{fmt.Sprintf("%v %q", e, ending), encoded(t, e, strings.ReplaceAll(text, "\n", ending)), want, ""})
		}
	}
	checkReadings(t, "M.FA", readings)
}

func TestXMLMayNameItsCodePage(t *testing.T) {
	text := strings.Replace(jff("<read>α</read>"), "UTF-8", "ISO-8859-7", 1)
	checkReadings(t, "m.jff", []reading{{"Greek", encoded(t, charmap.ISO8859_7, text), "α | p q | p | q | p α q", ""}})
}

func TestFilesThatAreNotText(t *testing.T) {
	checkMistakes(t, "m.csv", []mistake{
		{"spreadsheet", "PK\x03\x04\x14\x00", "export the table as CSV"},
		{"picture", "\x89PNG\r\n", "a PNG picture"},
		{"binary", "some\x00thing", "binary file"},
		{"damaged UTF-8", "p Λ -> q\np \xce -> q", "m.csv:2:3: the file is UTF-8, but"},
		{"Greek code page", "p a,\xcb -> q", "m.csv:1:5: the file is not UTF-8, and this could be"},
		{"UTF-16 cut short", "\xff\xfea\x00b", "cut short"},
	})
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestSizeLimit(t *testing.T) {
	_, fromStream := ReadFrom("-", endless{}, Options{})
	_, fromData := Read("m.fa", make([]byte, MaxFileSize+1), Options{})
	for _, err := range []error{fromStream, fromData} {
		if err == nil || !strings.Contains(err.Error(), "limit of 64 MB") {
			t.Errorf("got %v", err)
		}
	}
}

func TestContentTellsTheFormat(t *testing.T) {
	readings := []reading{
		{"fa", ends + "p a -> q", oneMove, ""},
		{"JSON", ` {"start":["p"],"accept":["q"],"transitions":[["p","a","q"]]}`, oneMove, ""},
		{"JFLAP", jff("<read>a</read>"), oneMove, ""},
		{"DOT", "// a comment\nstrict " + labelled("a"), oneMove, ""},
		{"Markdown", "|  | a |\n|---|---|\n| → p | q |\n| \\* q | |", oneMove, ""},
		{"pasted with its fence", "```dot\n" + labelled("a") + "```\n", oneMove, ""},
		{"CSV", ",a\n->p,q\n*q,", oneMove, ""},
		{"expression", "# ends in b\n(a+b)*b\n", "regex (a+b)*b", ""},
		{"set of words", "{a,b}*", "regex (a+b)*", ""},
		{"expression on #", "#a*", "regex #a*", ""},
	}
	checkReadings(t, "-", readings)
	checkReadings(t, "m.txt", readings)
}

func TestKnownEnding(t *testing.T) {
	for name, want := range map[string]bool{"a.fa": true, "d/A.JFF": true, "a.Gv": true, "a.md": true, "a.txt": true, "a.b": false, "fa": false, "(a+b)*": false} {
		if KnownEnding(name) != want {
			t.Errorf("%s: want %v", name, want)
		}
	}
}

func TestReadExpression(t *testing.T) {
	doc, err := ReadExpression("(b+a)*", Options{})
	if err != nil || outline(doc) != "regex (b+a)*" || strings.Join(doc.Alphabet, "") != "ab" {
		t.Errorf("got %v, %v", doc, err)
	}
	if _, err := ReadExpression("Λ+(a", Options{}); err == nil || !strings.HasPrefix(err.Error(), "expression:1:3: ") {
		t.Errorf("got %v", err)
	}
}

func TestProblemText(t *testing.T) {
	long := strings.Repeat("a", 500) + "X" + strings.Repeat("b", 500)
	for _, c := range []struct {
		problem Problem
		want    string
	}{
		{Problem{Place{File: "f"}, "cause", "remedy"}, "f: cause\n  remedy"},
		{Problem{Place{"f", 2, 0, "line"}, "cause", ""}, "f:2: cause\n    line"},
		{Problem{Place{"f", 2, 4, "\t中Λx"}, "cause", "one\ntwo"}, "f:2:4: cause\n        中Λx\n           ^\n  one\n  two"},
		{Problem{Place{"f", 1, 3, "\x1b[x"}, "bad \x07", ""}, "f:1:3: bad ␇\n    ␛[x\n      ^"},
		{Problem{Place{"f", 1, 501, long}, "cause", ""}, "f:1:501: cause\n    …" + long[464:536] + "…\n" + strings.Repeat(" ", 41) + "^"},
	} {
		if got := c.problem.Error(); got != c.want {
			t.Errorf("got\n%s\nwant\n%s", got, c.want)
		}
	}
}

// ring is a cycle on a with loops on b: two moves to a state.
func ring(states int) []byte {
	var b bytes.Buffer
	b.WriteString("start: q0\naccept: q0\n")
	for s := range states {
		fmt.Fprintf(&b, "q%d a -> q%d\nq%d b -> q%d\n", s, (s+1)%states, s, s)
	}
	return b.Bytes()
}

func TestLargeFileCostsNoAllocationPerLine(t *testing.T) {
	data := ring(20_000)
	if allocations := testing.AllocsPerRun(1, func() { _, _ = Read("m.fa", data, Options{}) }); allocations > 500 {
		t.Errorf("%v allocations for 40,000 lines", allocations)
	}
}

func BenchmarkReadMoves(b *testing.B) {
	for _, states := range []int{50_000, 500_000} {
		data := ring(states)
		b.Run(fmt.Sprint(2*states), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := Read("m.fa", data, Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkWriteJSON(b *testing.B) {
	doc, err := Read("m.fa", ring(500_000), Options{})
	for b.Loop() && err == nil {
		err = WriteJSON(io.Discard, doc)
	}
	if err != nil {
		b.Fatal(err)
	}
}
