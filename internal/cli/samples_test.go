package cli_test

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kleene/internal/cli"
	"kleene/internal/settings"
	"kleene/internal/testenv"
)

func allSamples(t *testing.T) []string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(testenv.Root(), "samples", "*.fa"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("found no samples: %v", err)
	}
	return append(paths, "(00+1)*(10)*")
}

// filesOf runs kleene into a new folder, and returns the files there by name.
func filesOf(t *testing.T, arguments ...string) map[string][]byte {
	t.Helper()
	folder := t.TempDir()
	var messages bytes.Buffer
	if status := cli.Main(append(arguments, "-o", folder), nil, &messages, &messages); status != 0 {
		t.Fatalf("kleene %v: status %d\n%s", arguments, status, &messages)
	}
	entries, err := os.ReadDir(folder)
	if err != nil || len(entries) == 0 {
		t.Fatalf("kleene %v wrote nothing: %v", arguments, err)
	}
	files := map[string][]byte{}
	for _, entry := range entries {
		if files[entry.Name()], err = os.ReadFile(filepath.Join(folder, entry.Name())); err != nil {
			t.Fatal(err)
		}
	}
	return files
}

// everySample joins what convert and draw write in one format, for every sample in every book.
func everySample(t *testing.T, format string) (joined []byte, count int) {
	t.Helper()
	for _, book := range settings.Choices("book") {
		for _, command := range []string{"convert", "draw"} {
			files := filesOf(t, append([]string{command, "--book", book, "-f", format}, allSamples(t)...)...)
			for _, name := range slices.Sorted(maps.Keys(files)) {
				joined, count = fmt.Appendf(joined, "%s\n\n", files[name]), count+1
			}
		}
	}
	return joined, count
}

func TestGraphvizDrawsEverySample(t *testing.T) {
	testenv.Need(t, "dot")
	graphs, count := everySample(t, "dot")
	var warnings bytes.Buffer
	dot := exec.Command("dot", "-Tsvg")
	dot.Stdin, dot.Stderr = bytes.NewReader(graphs), &warnings
	drawn, err := dot.Output()
	if got := bytes.Count(drawn, []byte("</svg>")); err != nil || warnings.Len() > 0 || got != count {
		t.Errorf("dot drew %d of %d graphs: %v\n%s", got, count, err, &warnings)
	}
}

func TestLaTeXSetsEverySampleTable(t *testing.T) {
	testenv.Need(t, "pdflatex")
	tables, _ := everySample(t, "tex")
	folder := t.TempDir()
	document := fmt.Sprintf("\\documentclass{article}\\usepackage{amsmath,amssymb}\\begin{document}\n%s\\end{document}\n", tables)
	if err := os.WriteFile(filepath.Join(folder, "tables.tex"), []byte(document), 0o666); err != nil {
		t.Fatal(err)
	}
	pdflatex := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "tables.tex")
	pdflatex.Dir = folder
	if log, err := pdflatex.CombinedOutput(); err != nil || strings.Contains(string(log), "Warning") {
		t.Errorf("pdflatex: %v\n%s", err, log)
	}
}

func TestFiftyRunsGiveTheSameBytes(t *testing.T) {
	arguments := []string{"convert", "(a+b)*ab", filepath.Join(testenv.Root(), "samples", "three-loops.fa"), "-f", "dot,tex,md,json,fa,jff,svg,pdf,tikz"}
	first := filesOf(t, arguments...)
	for run := 2; run <= 50; run++ {
		if !maps.EqualFunc(filesOf(t, arguments...), first, bytes.Equal) {
			t.Fatalf("run %d differs from the first", run)
		}
	}
}
