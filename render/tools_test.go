package render

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"kleene/automaton/format"
	"kleene/internal/testenv"
)

// viewOf reads a machine in the form of a .fa file.
func viewOf(tb testing.TB, source string) *View {
	tb.Helper()
	document, err := format.Read("m.fa", []byte(source), format.Options{})
	if err != nil {
		tb.Fatal(err)
	}
	return &View{Graph: document.Graph}
}

func builtIn(tb testing.TB) *Templates {
	tb.Helper()
	templates, err := LoadTemplates(nil)
	if err != nil {
		tb.Fatal(err)
	}
	return templates
}

// texFault finds errors, blanks, text that runs off the page, and fonts that
// only some installations have as outlines.
var texFault = regexp.MustCompile(`(?m)^(!|Overfull|Missing character|LaTeX Font Warning).*(\n.*){0,3}|\.\d+pk>`)

// compile runs pdflatex once, and returns the path of the PDF.
func compile(t *testing.T, document string) string {
	t.Helper()
	testenv.Need(t, "pdflatex")
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "d.tex"), []byte(document), 0o600); err != nil {
		t.Fatal(err)
	}
	command := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "d.tex")
	command.Dir = folder
	_, err := command.Output()
	log, _ := os.ReadFile(filepath.Join(folder, "d.log"))
	if fault := texFault.Find(log); err != nil || fault != nil {
		t.Fatalf("pdflatex: %v\n%s", err, fault)
	}
	return filepath.Join(folder, "d.pdf")
}

// graphviz runs dot, which must not warn.
func graphviz(t *testing.T, d *Diagram, format string) string {
	t.Helper()
	testenv.Need(t, "dot")
	var warnings strings.Builder
	command := exec.Command("dot", "-T"+format)
	command.Stdin, command.Stderr = strings.NewReader(dotOf(t, d)), &warnings
	out, err := command.Output()
	if err != nil || warnings.Len() > 0 {
		t.Fatalf("dot: %v\n%s", err, &warnings)
	}
	return string(out)
}

func dotOf(t *testing.T, d *Diagram) string {
	t.Helper()
	var out strings.Builder
	if err := WriteDOT(&out, d); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// Compile is for the tests outside the package.
var Compile = compile
