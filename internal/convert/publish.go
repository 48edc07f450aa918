package convert

import (
	"fmt"

	"kleene/internal/output"
	"kleene/internal/progress"
	"kleene/internal/publish"
	"kleene/internal/settings"
	"kleene/render"
)

// Published lists the files that a conversion added to a batch.
type Published struct {
	Stages map[render.Stage][]output.File
	Steps  []output.File
}

// Publish adds to the batch the files of each stage that was asked for.
func (r *Result) Publish(batch *publish.Batch, line *progress.Line) (*Published, error) {
	published := &Published{Stages: map[render.Stage][]output.File{}}
	if len(r.settings.Formats) == 0 {
		return published, nil
	}
	for _, stage := range r.settings.Stages {
		stem, before := r.input.Stem+"-"+settings.Word(stage), len(batch.Files)
		stop := line.Start("writing " + stem)
		err := batch.Machine(stem, r.View(stage))
		stop()
		if err != nil {
			return nil, fmt.Errorf("%s: the %s stage: %w", r.input.Label, settings.Word(stage), err)
		}
		published.Stages[stage] = batch.Files[before:]
	}
	return published, nil
}
