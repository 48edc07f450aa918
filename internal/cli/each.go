package cli

import (
	"errors"
	"fmt"

	"kleene/internal/publish"
	"kleene/internal/source"
)

// outcome is what a command made of one input.
type outcome[T any] struct {
	rows []summaryRow
	json T
}

// forEachInput makes files from each input, writes them only if all went well,
// and then prints a summary for each.
func forEachInput[T any](s *session, arguments []string, work func(*source.Input, *publish.Batch) (outcome[T], error)) error {
	inputs, err := s.readAll(arguments)
	if err != nil {
		return err
	}
	if err := checkStems(inputs); err != nil {
		return err
	}
	batches, outcomes, failures := make([]*publish.Batch, len(inputs)), make([]outcome[T], len(inputs)), make([]error, len(inputs))
	for i, input := range inputs {
		batches[i] = s.newBatch(input.Settings)
		outcomes[i], failures[i] = work(input, batches[i])
	}
	if err := errors.Join(failures...); err != nil {
		return err
	}
	printed, err := s.deliver(batches...)
	for i := 0; i < len(inputs) && err == nil; i++ {
		switch {
		case s.json:
			err = printJSON(s, outcomes[i].json)
		case !printed:
			fmt.Fprintln(s.stdout, readingLine(inputs[i]))
			s.printRows(outcomes[i].rows)
		case inputs[i].Regex != nil:
			fmt.Fprintln(s.stderr, readingLine(inputs[i]))
		}
	}
	return err
}
