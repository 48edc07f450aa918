package render

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
)

func written(t *testing.T, s *Solution) string {
	t.Helper()
	var out strings.Builder
	if _, err := s.WriteTo(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestWordingIsSetInBothMarkups(t *testing.T) {
	templates, err := LoadTemplates(folder("common.tmpl", `{{define "given-machine"}}
# Über {{.Words}}
It costs \$5 & is
  {{.State}}:
- $δ^*({{.State}}, a) = {p} ∪ ∅_{ab}$

- {{.Number}}. Конец
| a || b |
| {{.Words}} | |
{{end}}`))
	if err != nil {
		t.Fatal(err)
	}
	for markup, wants := range map[Markup][]string{
		Markdown: {"## Über \\$x\\| \\#\\_\n\nIt costs \\$5 &amp; is q₁:\n\n- δ\\*(q₁,a) = {p} ∪ ∅<sub>ab</sub>\n- 7\\. Конец\n\n| a | b |\n|---|---|\n| \\$x\\| \\#\\_ |  |\n"},
		LaTeX: {
			`\section*{\boldmath \"{U}ber \ensuremath{\$}x\ensuremath{|} \#\_}`,
			`It costs \ensuremath{\$}5 \& is $q_1$:\par\nopagebreak`,
			`\kleeneline{$\delta^*(q_1,a)=\{p\}\cup\emptyset_{ab}$}` + "\n" + `\kleeneline{7. Конец}`,
			`\begin{tabular}{l|l}`,
		},
	} {
		s := templates.NewSolution(SolutionOptions{Markup: markup})
		addSection(s, "given-machine", struct {
			Words  string
			State  Text
			Number int
		}{"$x|\n#_", Name("q1"), 7})
		got := written(t, s)
		for _, want := range wants {
			if !strings.Contains(got, want) {
				t.Errorf("want\n%s\nin\n%s", want, got)
			}
		}
	}
}

func TestNestedSectionsKeepTheirFiguresApart(t *testing.T) {
	var stems []string
	s := builtIn(t).NewSolution(SolutionOptions{Markup: Markdown, Title: "100% & more_", Figure: func(_ *Diagram, stem string) (string, error) {
		stems = append(stems, stem)
		return "my (1) " + stem + ".svg", nil
	}})
	s.nested("p1", func() { s.Machine(ring(2)) })
	s.Machine(ring(2))
	s.Figure(ring(2), "given")
	if !slices.Equal(stems, []string{"p1-given", "given", "given_2"}) {
		t.Errorf("got %q", stems)
	}
	got := written(t, s)
	for _, want := range []string{"# 100% &amp; more\\_\n\n### The given machine\n", "\n## The given machine\n", "](my%20%281%29%20p1-given.svg)"} {
		if !strings.Contains(got, want) {
			t.Errorf("want %q in\n%s", want, got)
		}
	}
}

func TestAFailedFigureFailsTheSolution(t *testing.T) {
	s := builtIn(t).NewSolution(SolutionOptions{Figure: func(*Diagram, string) (string, error) { return "", io.ErrClosedPipe }})
	s.Machine(ring(2))
	var out strings.Builder
	if _, err := s.WriteTo(&out); !errors.Is(err, io.ErrClosedPipe) || out.Len() > 0 {
		t.Errorf("got %v and %q", err, &out)
	}
}

func TestSolutionNamesWhatTeXLacks(t *testing.T) {
	s := builtIn(t).NewSolution(SolutionOptions{Title: "ж"})
	s.Machine(chain([]string{"日", "é"}))
	if got := string(s.MissingInTeX()); got != "ж日" {
		t.Errorf("got %q", got)
	}
}
