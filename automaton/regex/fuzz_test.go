package regex

import (
	"errors"
	"strings"
	"testing"
)

// FuzzParse checks that any text is refused with a place and a remedy, or else
// gives an expression that prints, reads back and simplifies soundly.
func FuzzParse(f *testing.F) {
	for _, name := range []string{"expressions.tsv", "readings.tsv", "refusals.tsv"} {
		for _, row := range rows(f, name) {
			options := flags(row[1])
			f.Add(strings.Replace(row[0], "‸", "", 1), strings.Join(options.Alphabet, ","), uint8(options.Syntax))
		}
	}
	for _, row := range rows(f, "simplify.tsv") {
		f.Add(row[0], "", uint8(0))
	}
	f.Fuzz(func(t *testing.T, text, alphabet string, mode uint8) {
		options := Options{Syntax: Syntax(mode % 3), BracketsGroup: mode > 127}
		if alphabet != "" {
			options.Alphabet = strings.Split(alphabet, ",")
		}
		if _, err := SplitWord(text, options.Alphabet); err != nil {
			checkPlace(t, text, err)
		}
		e, warnings, err := Parse(text, options)
		if err != nil {
			checkPlace(t, text, err)
			return
		}
		for _, w := range warnings {
			checkPlace(t, text, (*Error)(&w))
		}
		if length(e) > 200 {
			return
		}
		checkReadsBack(t, e, options.Alphabet)
		if len(e.Symbols()) <= 6 && !sameWords(e, Shorten(e), 3) {
			t.Fatalf("%s was shortened to %s", e, Shorten(e))
		}
	})
}

func checkPlace(t *testing.T, text string, err error) {
	t.Helper()
	var refusal *Error
	if !errors.As(err, &refusal) || refusal.Offset < 0 || refusal.Offset > len(text) || refusal.Cause == "" || refusal.Remedy == "" {
		t.Fatalf("%q: bad message %#v", text, err)
	}
}
