package cli

import "github.com/alecthomas/kong"

const description = `Textbook constructions on regular expressions and finite automata, as figures, tables and worked solutions.

An INPUT is a file, - for standard input, or an expression. Examples:

	kleene convert '(00+1)*(10)*'
	kleene convert machine.fa --book sipser -f pdf,tex
	kleene draw machine.jff -f tikz`

func flagGroups() []kong.Group {
	return []kong.Group{
		{Key: "output", Title: "Output:"},
		{Key: "input", Title: "Input:"},
		{Key: "figures", Title: "Figures:"},
		{Key: "book", Title: "The book:"},
	}
}

// printHelp leaves the many shared flags to the commands' pages, so that the
// first page shows the commands.
func printHelp(options kong.HelpOptions, context *kong.Context) error {
	if context.Selected() == nil {
		for _, flag := range context.Model.Flags {
			flag.Hidden = flag.Group != nil
		}
	}
	options.Compact, options.FlagsLast, options.WrapUpperBound = true, true, 100
	return kong.DefaultHelpPrinter(options, context)
}
