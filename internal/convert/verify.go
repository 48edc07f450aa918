package convert

import (
	"kleene/internal/settings"
	"kleene/internal/verify"
)

// Verify checks that each stage, as it is shown, has the input's language. It
// must pass before the working is written.
func (r *Result) Verify() error {
	check := &verify.Check{Label: r.input.Label, Alphabet: r.input.Alphabet}
	language := verify.Of(verify.Document(r.input.Document))
	for _, stage := range settings.AllStages() {
		if r.needs(stage) {
			check.Same("the "+settings.Word(stage)+" stage", verify.Graph(r.View(stage).Graph), language)
		}
	}
	return check.Err
}
