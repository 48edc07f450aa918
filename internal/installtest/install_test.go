// Package installtest_test checks the program as go install leaves it.
package installtest_test

import (
	"debug/elf"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"kleene/internal/testenv"
)

func run(t *testing.T, command *exec.Cmd) string {
	t.Helper()
	var stderr strings.Builder
	command.Stderr = &stderr
	printed, err := command.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", command, err, &stderr)
	}
	return string(printed)
}

func TestInstallGivesOneFileThatNeedsNothingElse(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux has programs that load no library")
	}
	bin, elsewhere := t.TempDir(), t.TempDir()
	t.Chdir(testenv.Root())
	t.Setenv("GOBIN", bin)
	t.Setenv("CGO_ENABLED", "0")
	run(t, exec.Command("go", "install", "."))
	if installed, _ := os.ReadDir(bin); len(installed) != 1 {
		t.Fatalf("installed %v", installed)
	}
	program, err := elf.Open(filepath.Join(bin, "kleene"))
	if err != nil {
		t.Fatal(err)
	}
	defer program.Close()
	if slices.ContainsFunc(program.Progs, func(p *elf.Prog) bool { return p.Type == elf.PT_INTERP }) {
		libraries, _ := program.ImportedLibraries()
		t.Errorf("the program loads %v", libraries)
	}

	command := exec.Command(filepath.Join(bin, "kleene"), "convert", "ab*", "--steps", "--layout", "dot", "-f", "tex,svg,pdf,png,tikz")
	command.Dir, command.Env = elsewhere, []string{"TMPDIR=" + t.TempDir()} // no PATH, no HOME
	run(t, command)
	if written, _ := filepath.Glob(filepath.Join(elsewhere, "diagrams", "regex-*")); len(written) != 4*5+1 {
		t.Errorf("wrote %v", written)
	}
}

func TestEveryLinkedModuleHasItsLicenceNamed(t *testing.T) {
	t.Chdir(testenv.Root())
	page, err := os.ReadFile("docs/install.md")
	if err != nil {
		t.Fatal(err)
	}
	modules := strings.Fields(run(t, exec.Command("go", "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}{{end}}{{end}}", ".")))
	slices.Sort(modules)
	for _, module := range slices.Compact(modules) {
		if !strings.Contains(string(page), "`"+module+"`") {
			t.Errorf("docs/install.md does not name %s", module)
		}
	}
}
