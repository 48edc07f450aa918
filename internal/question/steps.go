package question

import (
	"errors"

	"kleene/internal/publish"
)

// Result is the outcome of any of the five commands.
type Result interface {
	Publish(*publish.Batch, Files) error
}

// addSteps adds stem-steps, the worked solution of a result. Every command's
// --steps comes here.
func addSteps(*publish.Batch, string, Result) error {
	return errors.New("--steps is not available for this command\n  -f tex or -f md writes its table")
}
