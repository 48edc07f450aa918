package tomlfile

import (
	"fmt"
	"strings"
	"testing"
)

func describe(v *Value) string {
	var parts []string
	for _, item := range v.Items {
		parts = append(parts, describe(item))
	}
	for _, entry := range v.Entries {
		parts = append(parts, fmt.Sprintf("%s@%d:%d=%s", entry.Key, entry.Place().Line, entry.Place().Column, describe(entry.Value)))
	}
	if v.Kind == List || v.Kind == Table {
		return "(" + strings.Join(parts, " ") + ")"
	}
	return fmt.Sprintf("%s@%d:%d", v.Text, v.Place().Line, v.Place().Column)
}

func TestKeysAndValuesKeepTheirPlaces(t *testing.T) {
	for text, want := range map[string]string{
		"":                                      "()",
		"Max_States = 1_000 # many\r\nb = true": "(max-states@1:1=1_000@1:14 b@2:1=true@2:5)",
		"\ufeffa = ['Λ', \"\\u03b5\", # c\n  2]": "(a@1:1=(Λ@1:6 ε@1:11 2@2:3))",
		"a.b = {c = 1}\na.d = 2026-01-02":        "(a@1:1=(b@1:3=(c@1:8=1@1:12) d@2:3=2026-01-02@2:7))",
		"[[q]]\nx = 1\n[[q]]\n[q.r]\nx = 2":      "(q@1:3=((x@2:1=1@2:5) (r@4:4=(x@5:1=2@5:5))))",
		`a = ['\text', "\\text\ne"]`:             "(a@1:1=(\\text@1:6 \\text\ne@1:15))",
		"\xff\xfea\x00=\x001\x00":                "(a@1:1=1@1:3)",
	} {
		top, _, err := Read("x.toml", strings.NewReader(text))
		if err != nil {
			t.Errorf("%q: %v", text, err)
		} else if got := describe(top); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestFaultsArePlaced(t *testing.T) {
	for text, wants := range map[string][]string{
		"a = 1\nbook = sipser":                  {"x.toml:2:8:", "with the quotes"},
		"book: sipser":                          {"x.toml:1:5:", "key = "},
		"a = 1\na = 2":                          {"x.toml:2:1:", "keep one"},
		"[t]\n[t]":                              {"x.toml:2:2:", "keep one"},
		"a-b = 1\na_b = 2":                      {"x.toml:2:1:", "same key"},
		`a = "Λ\Lambda"`:                        {"x.toml:1:7:", "single quotes"},
		`a = "\\beta \text{a}"`:                 {"x.toml:1:13:", `\t of \text`, "single quotes"},
		`a = ["\bigl(a"]`:                       {"x.toml:1:7:", "single quotes"},
		"a = “b”":                               {"x.toml:1:5:", "straight quotes"},
		"a = [1,":                               {"x.toml:1:"},
		"a = " + strings.Repeat("[", 1_000_000): {"limit"},
		strings.Repeat("#", MaxSize+1):          {"limit of 1 MB"},
	} {
		_, _, err := Read("x.toml", strings.NewReader(text))
		for _, want := range wants {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%.40q: got %v, want %q in it", text, err, want)
			}
		}
	}
}
