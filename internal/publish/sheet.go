package publish

import (
	"io"

	"kleene/automaton/format"
	"kleene/internal/settings"
	"kleene/render"
)

// Sheet adds a table of results in each format that is a table. The texts are
// the user's names and symbols in it.
func (b *Batch) Sheet(stem string, sheet render.Sheet, texts []string) error {
	for _, f := range b.Settings.Formats {
		markup := render.Markdown
		if f == settings.TeX {
			markup = render.LaTeX
			b.WarnMissingInTeX(render.MissingInTeX(texts...))
		} else if f != settings.Markdown {
			continue
		}
		templates, err := b.Templates()
		if err != nil {
			return err
		}
		err = b.Add(stem+"."+f.String(), func(w io.Writer) error {
			return templates.Sheet(w, sheet, b.Settings.Notation(), markup, b.Settings.Standalone)
		})
		if err != nil {
			return b.locateTemplate(err)
		}
	}
	return nil
}

// Expression adds a document that holds an expression in each format that is a machine file.
// JFLAP is given the machine that view returns in its place.
func (b *Batch) Expression(stem string, document *format.Document, view func() (*render.View, error)) error {
	writers := map[settings.Format]func(io.Writer) error{
		settings.FA:   func(w io.Writer) error { return format.WriteFA(w, document, b.Settings.Signs(document.Alphabet)) },
		settings.JSON: func(w io.Writer) error { return format.WriteJSON(w, document) },
		settings.JFLAP: func(w io.Writer) error {
			machine, err := view()
			if err != nil {
				return err
			}
			return b.writeJFLAP(w, machine)
		},
	}
	for _, f := range b.Settings.Formats {
		if write := writers[f]; write != nil {
			if err := b.Add(stem+"."+f.String(), write); err != nil {
				return err
			}
		}
	}
	return nil
}
