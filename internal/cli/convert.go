package cli

import (
	"kleene/internal/convert"
	"kleene/internal/publish"
	"kleene/internal/settings"
	"kleene/internal/source"
	"kleene/render"
)

type convertCommand struct {
	Inputs []string `arg:"" name:"input" sep:"none" help:"An expression, a machine file, or - for standard input."`
}

func (convertCommand) Help() string {
	return `Writes NAME-nfa-lambda, NAME-nfa, NAME-dfa and NAME-min in each format. Examples:

	kleene convert '(00+1)*(10)*'
	kleene convert '(a|b)*abb' --book dragon --name abb -f svg,md
	kleene convert machine.fa --steps --standalone
	kleene convert machine.fa --stage min -f dot -o -`
}

type convertSummary struct {
	inputSummary
	Stages stageSummaries `json:"stages"`
}

// stageSummaries keeps the stages in their order, which a map would not.
type stageSummaries struct {
	LambdaNFA *machineSummary `json:"nfa-lambda,omitempty"`
	NFA       *machineSummary `json:"nfa,omitempty"`
	DFA       *machineSummary `json:"dfa,omitempty"`
	Minimal   *machineSummary `json:"min,omitempty"`
}

func (c convertCommand) Run(s *session) error {
	return forEachInput(s, c.Inputs, func(input *source.Input, batch *publish.Batch) (o outcome[convertSummary], err error) {
		result, err := convert.Run(input, s.progress)
		if err != nil {
			return o, err
		}
		written, err := result.Publish(batch, s.progress)
		if err != nil {
			return o, err
		}
		sizes := map[render.Stage]*machineSummary{}
		for _, stage := range input.Settings.Stages {
			m := result.Machine(stage)
			sizes[stage] = &machineSummary{States: m.Len(), Transitions: m.MoveCount()}
			if treatment, has := result.Dead(stage); has {
				sizes[stage].Dead = deadWord(treatment)
			}
			o.rows = append(o.rows, summaryRow{settings.Word(stage), sizes[stage], written.Stages[stage]})
		}
		if len(written.Steps) > 0 {
			o.rows = append(o.rows, summaryRow{label: "steps", files: written.Steps})
		}
		if s.json {
			stages := stageSummaries{sizes[render.LambdaNFA], sizes[render.NFA], sizes[render.DFA], sizes[render.Minimal]}
			o.json = convertSummary{summarizeInput(input, batch.Files), stages}
		}
		return o, nil
	})
}
