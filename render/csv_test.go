package render_test

import (
	"bytes"
	"encoding/csv"
	"testing"

	"kleene/render"
)

func TestNoCellOfTheSheetIsAFormula(t *testing.T) {
	for text, want := range map[string]string{
		"a+b.fa":        "a+b.fa",
		"=1+1.fa":       "'=1+1.fa",
		"+a":            "'+a",
		"-a":            "'-a",
		"@sum":          "'@sum",
		"＝1":            "'＝1",
		" \u200b=1":     "' \u200b=1",
		"\t=1":          "\ufffd=1",
		"a\n=1":         "a\ufffd=1",
		`a;=1;"+2`:      `a;'=1;'"+2`,
		`say "a", or b`: `say "a", or b`,
	} {
		var sheet bytes.Buffer
		g := &render.Grading{Verdicts: []render.Verdict{{Label: text, Problem: text}, {Flaw: text, Extra: []string{"=", "a"}}}}
		if err := render.WriteCSV(&sheet, g, render.Notation{}); err != nil {
			t.Fatal(err)
		}
		rows, err := csv.NewReader(&sheet).ReadAll()
		if err != nil || rows[1][0] != want || rows[1][6] != want || rows[2][5] != want || rows[2][4] != "'=a" {
			t.Errorf("%q: got %q, %v; want %q", text, rows, err, want)
		}
	}
}
