package cli

import (
	"fmt"

	"kleene/internal/publish"
	"kleene/internal/source"
)

type drawCommand struct {
	Inputs []string `arg:"" name:"input" sep:"none" help:"A machine file, an expression, or - for standard input."`
}

func (drawCommand) Help() string {
	return `Writes NAME in each format. Words and expressions on edges are kept. Examples:

	kleene draw machine.fa -f pdf
	kleene draw machine.jff -f tikz --highlight 'q1,q0->q1'
	kleene draw table.csv -f fa -o -`
}

type drawSummary struct {
	inputSummary
	machineSummary
}

func (c drawCommand) Run(s *session) error {
	for _, flag := range []string{"stage", "steps", "frames"} {
		if s.reader.Flags.Has(flag) {
			s.warn("draw builds no stages, so --" + flag + " has no effect\n  use kleene convert")
		}
	}
	return forEachInput(s, c.Inputs, func(input *source.Input, batch *publish.Batch) (o outcome[drawSummary], err error) {
		defer s.progress.Start(input.Stem)()
		view, err := input.View()
		if err != nil {
			return o, err
		}
		if err := batch.Machine(input.Stem, view); err != nil {
			return o, fmt.Errorf("%s: %w", input.Label, err)
		}
		size := machineSummary{States: len(view.Graph.States), Transitions: len(view.Graph.Edges)}
		o.rows = []summaryRow{{"drawn", &size, batch.Files}}
		o.json = drawSummary{summarizeInput(input, batch.Files), size}
		return o, nil
	})
}
