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

// Publish adds to the batch the files of each stage that was asked for, with
// their frames and their working if those were.
func (r *Result) Publish(batch *publish.Batch, line *progress.Line) (_ *Published, err error) {
	var record *render.Conversion
	if r.recording {
		if record, err = r.Record(); err != nil {
			return nil, err
		}
	}
	published := &Published{Stages: map[render.Stage][]output.File{}}
	for _, stage := range r.settings.Stages {
		before := len(batch.Files)
		if err := r.publishStage(batch, stage, record, line); err != nil {
			return nil, fmt.Errorf("%s: the %s stage: %w", r.input.Label, settings.Word(stage), err)
		}
		published.Stages[stage] = batch.Files[before:]
	}
	if r.settings.Steps {
		defer line.Start("writing " + r.input.Stem + "-steps")()
		if err := r.Verify(); err != nil {
			return nil, err
		}
		before := len(batch.Files)
		if err := batch.Steps(r.input.Stem, r.input.Title, func(s *render.Solution) { s.Conversion(record) }); err != nil {
			return nil, fmt.Errorf("%s: the working: %w", r.input.Label, err)
		}
		published.Steps = batch.Files[before:]
	}
	return published, nil
}

func (r *Result) publishStage(batch *publish.Batch, stage render.Stage, record *render.Conversion, line *progress.Line) error {
	stem := r.input.Stem + "-" + settings.Word(stage)
	defer line.Start("writing " + stem)()
	if len(r.settings.Formats) > 0 { // or else no state needs a name
		if err := r.checkSets(stage); err != nil {
			return err
		}
		if err := batch.Machine(stem, r.View(stage)); err != nil {
			return err
		}
	}
	if !r.settings.Frames {
		return nil
	}
	frames, err := render.Frames(record, stage, r.settings.Notation())
	if err != nil {
		return fmt.Errorf("%w\n  leave this stage out with --stage, or leave out --frames", err)
	}
	return batch.Frames(stem, frames)
}
