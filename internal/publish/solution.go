package publish

import (
	"io"
	"strings"

	"kleene/internal/settings"
	"kleene/render"
	"kleene/render/picture"
)

// Markups returns the languages that a document is written in: LaTeX, unless
// Markdown is among the formats and LaTeX is not.
func (b *Batch) Markups() []render.Markup {
	switch {
	case !b.Settings.Writes(settings.Markdown):
		return []render.Markup{render.LaTeX}
	case !b.Settings.Writes(settings.TeX):
		return []render.Markup{render.Markdown}
	}
	return []render.Markup{render.LaTeX, render.Markdown}
}

// Steps adds the working that fill writes, as stem-steps.tex or stem-steps.md.
func (b *Batch) Steps(stem, title string, fill func(*render.Solution)) error {
	for _, markup := range b.Markups() {
		options := render.SolutionOptions{Markup: markup, Title: title, Brief: b.Settings.Brief, Standalone: b.Settings.Standalone}
		if err := b.Solution(stem+"-steps", options, fill); err != nil {
			return err
		}
	}
	return nil
}

// Solution adds a document in the book's notation. Its figures are TikZ inside
// LaTeX, and SVG files beside Markdown.
func (b *Batch) Solution(stem string, options render.SolutionOptions, fill func(*render.Solution)) error {
	templates, err := b.Templates()
	if err != nil {
		return err
	}
	ending := settings.TeX
	options.Notation, options.Figure = b.Settings.Notation(), b.inlineTikZ
	if options.Markup == render.Markdown {
		ending = settings.Markdown
		options.Figure = func(diagram *render.Diagram, figureStem string) (string, error) {
			name := stem + "-" + figureStem + ".svg"
			return name, b.Add(name, func(w io.Writer) error { return b.writeDiagram(w, settings.SVG, diagram, b.pictureOptions()) })
		}
	}
	solution := templates.NewSolution(options)
	fill(solution)
	b.WarnMissingInTeX(solution.MissingInTeX())
	return b.Add(stem+"."+ending.String(), func(w io.Writer) error {
		_, err := solution.WriteTo(w)
		return b.locateTemplate(err)
	})
}

func (b *Batch) inlineTikZ(diagram *render.Diagram, _ string) (string, error) {
	var tikz strings.Builder
	err := b.writeDiagram(&tikz, settings.TikZ, diagram, picture.Options{})
	return tikz.String(), err
}

func (b *Batch) writeDiagram(w io.Writer, f settings.Format, diagram *render.Diagram, options picture.Options) error {
	figure, err := b.place(diagram)
	if err != nil {
		return err
	}
	return b.writeFigure(w, f, figure, options)
}
