package cli_test

import (
	"os"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"
)

// replace is the script command "replace FILE OLD NEW", in which \n is a line break.
func replace(script *testscript.TestScript, _ bool, arguments []string) {
	text, old := script.ReadFile(arguments[0]), arguments[1]
	if !strings.Contains(text, old) {
		script.Fatalf("%s does not hold %q", arguments[0], old)
	}
	text = strings.Replace(text, old, strings.ReplaceAll(arguments[2], `\n`, "\n"), 1)
	script.Check(os.WriteFile(script.MkAbs(arguments[0]), []byte(text), 0o666))
}
