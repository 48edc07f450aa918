package publish

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"kleene/internal/settings"
	"kleene/render"
)

// Templates returns the built-in templates, with those of --templates in their place.
func (b *Batch) Templates() (_ *render.Templates, err error) {
	if b.templates != nil {
		return b.templates, nil
	}
	var override fs.FS
	folder := string(b.Settings.Templates)
	if folder != "" {
		if info, err := os.Stat(folder); err != nil || !info.IsDir() {
			return nil, fmt.Errorf("--templates: there is no folder %s\n  name the folder that holds your templates", folder)
		}
		override = os.DirFS(folder)
	}
	b.templates, err = render.LoadTemplates(override)
	return b.templates, b.locateTemplate(err)
}

// locateTemplate puts the user's folder in front of a faulty template's name.
func (b *Batch) locateTemplate(err error) error {
	if faulty, ok := errors.AsType[*render.TemplateError](err); ok {
		faulty.File = filepath.Join(string(b.Settings.Templates), faulty.File)
	}
	return err
}

func (b *Batch) writeTable(w io.Writer, f settings.Format, view *render.View) error {
	if cells, most := int64(len(view.Graph.States))*int64(len(view.Graph.Alphabet)), b.Settings.MaxEntries(); cells > most {
		return fmt.Errorf("the table would have %d cells, past the limit of %d\n  write -f fa or json instead, or lift the limit with a larger --max-states", cells, most)
	}
	templates, err := b.Templates()
	if err != nil {
		return err
	}
	markup := render.Markdown
	if f == settings.TeX {
		markup = render.LaTeX
		b.WarnMissingInTeX(view.MissingInTeX())
	}
	return b.locateTemplate(templates.Table(w, view, b.Settings.Notation(), markup, b.Settings.Standalone))
}
