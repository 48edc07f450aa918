package tomlfile

import (
	"strings"
	"testing"
)

func TestWithinSeesThroughEachKindOfString(t *testing.T) {
	for _, text := range []string{
		`a = "x\nΛ\tX"`, `a = "\u0078\n\U0000039b\\X"`, "a = '''\nx\n\\tX'''", "a = \"\"\"x\nΛ\\\n\n   yX\"\"\"", "a = \"\"\"\r\n\r\n\"\"X\"\"\"",
	} {
		top, _, err := Read("x.toml", strings.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		if at := top.Entries[0].Value.Within(2, 3); []rune(at.Text)[at.Column-1] != 'X' {
			t.Errorf("%q: got %+v", text, at)
		}
	}
}
