// Command kleene runs the textbook constructions on regular expressions and
// finite automata, and writes their figures, tables and worked solutions.
package main

import (
	"os"

	"kleene/internal/cli"
)

func main() { os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }
