package project

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func read(t *testing.T, text string) (*Project, error) {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, FileName), []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return Read(folder)
}

func TestPatterns(t *testing.T) {
	for _, c := range []struct{ text, built, passed string }{
		{``, "a.fa x/y/A.FA", "a.jff a.fa~ fa"},
		{`sources = "*.jff, *.csv"`, "a.jff x/b.CSV a.fa", "a.json"},
		{`sources = "*.{jff,csv}"`, "a.jff x/b.csv", "a.json"},
		{`sources = ["x/*.jff"]`, "x/a.jff", "a.jff y/x/a.jff x/y/a.jff"},
		{`sources = ['./x\**\*.jff']`, "x/a.jff x/y/z/a.jff", "y/a.jff"},
		{`sources = ["/*.jff"]`, "a.jff", "x/a.jff"},
		{`sources = ["x/"]`, "x/a.jff x/y/quiz.toml y/x/a.csv", "x/a.pdf x/README.md x/kleene.toml"},
		{`sources = ["x/*.md"]`, "x/table.md", "table.md"},
		{`exams = ["*.toml"]`, "quiz.toml", "kleene.toml x/kleene.toml"},
		{`exclude = ["old", "x/*.fa"]`, "older/a.fa y/x/a.fa", "old/a.fa y/old/z/a.fa x/a.fa"},
		{`exclude = ["é"]`, "e/a.fa", "e\u0301/a.fa É/a.fa"},
	} {
		p, err := read(t, c.text)
		if err != nil {
			t.Fatal(err)
		}
		for names, want := range map[string]bool{c.built: true, c.passed: false} {
			for name := range strings.FieldsSeq(names) {
				if p.Builds(filepath.FromSlash(name)) != want {
					t.Errorf("%s: is %s built? want %t", c.text, name, want)
				}
			}
		}
	}
}

func TestBadPatternsAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		`sources = ["a", "[b"]`: ":1:17: \"[b\" cannot be a pattern",
		`sources = ["!a"]`:      "under exclude",
		`exclude = [""]`:        "leave it out",
		`exams = 3`:             "must be a list of patterns",
		`exlude = []`:           "did you mean exclude?",
	} {
		if _, err := read(t, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q in it", text, err, want)
		}
	}
}
