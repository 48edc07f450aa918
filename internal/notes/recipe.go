package notes

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"kleene/automaton/format"
	"kleene/internal/convert"
	"kleene/internal/output"
	"kleene/internal/publish"
	"kleene/internal/settings"
	"kleene/internal/source"
)

// recipe is a source that has been read.
type recipe struct {
	// inputs identifies everything that the outputs depend on.
	inputs digest
	make   func(warn func(string)) ([]output.File, error)
}

// ingredients lists what a recipe depends on, in words that are the same on every machine.
type ingredients struct {
	plan *plan
	list bytes.Buffer
}

func (p *plan) readRecipe(b *Builder, e *entry) (*recipe, error) {
	if !utf8.ValidString(p.nameOf(e.path)) {
		return nil, fmt.Errorf("%q: its path is not UTF-8\n  rename it", e.path)
	}
	// The matching folder stands in for the output folder, at the rank that named it.
	reader := &source.Reader{Project: e.project.Layer, Flags: b.Flags}
	layer := &reader.Project
	if b.Flags.Has("output") {
		layer = &reader.Flags
	}
	if err := layer.Set("output", e.target+string(filepath.Separator), ""); err != nil {
		return nil, err
	}
	in := &ingredients{plan: p}
	fmt.Fprintf(&in.list, "version %q\n", b.Version)
	makeFiles, err := in.machine(reader, e.path)
	return &recipe{digestOf(in.list.Bytes()), makeFiles}, err
}

func (in *ingredients) machine(reader *source.Reader, path string) (func(func(string)) ([]output.File, error), error) {
	data, err := in.file(path)
	if err != nil {
		return nil, err
	}
	input, err := reader.From(path, bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	s := input.Settings
	in.settings(*s)
	if s.Steps || s.Writes(settings.TeX) || s.Writes(settings.Markdown) {
		in.templates(s.Templates)
	}
	return func(warn func(string)) ([]output.File, error) {
		for _, warning := range input.Warnings {
			warn(warning.Error())
		}
		batch := publish.NewBatch(s, func(warning string) { warn(path + ": " + warning) })
		err := publishMachine(input, batch)
		return batch.Files, err
	}, nil
}

func publishMachine(input *source.Input, batch *publish.Batch) error {
	if input.Settings.Draw != settings.NoDrawing {
		view, err := input.View()
		if err != nil {
			return err
		}
		if err := batch.Machine(input.Stem, view); err != nil {
			return fmt.Errorf("%s: %w", input.Label, err)
		}
	}
	if input.Settings.Draw != settings.DrawOnly {
		result, err := convert.Run(input, nil)
		if err != nil {
			return err
		}
		if _, err := result.Publish(batch, nil); err != nil {
			return err
		}
	}
	if err := batch.Check(); err != nil {
		return fmt.Errorf("%s: %w", input.Label, err)
	}
	return nil
}

// file reads a file once, so that what is built is what was hashed.
func (in *ingredients) file(path string) ([]byte, error) {
	in.plan.found.read.addFile(path)
	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() {
		err = errNotPlain // a pipe would be waited on for ever
	}
	var data []byte
	if err == nil {
		data, err = readAtMost(path, format.MaxFileSize+1) // its reader refuses the excess
	}
	// Git may give a clone other line endings, which mean the same.
	fmt.Fprintf(&in.list, "file %s\n", digestOf(withoutReturns(data)))
	return data, cannot("read", path, err)
}

func withoutReturns(data []byte) []byte {
	if !utf8.Valid(data) || bytes.IndexByte(data, 0) >= 0 {
		return data
	}
	return bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))
}

func readAtMost(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, limit))
}

func (in *ingredients) settings(s settings.Settings) {
	s.Output, s.Templates = settings.Folder(in.plan.nameOf(string(s.Output))), ""
	text, _ := json.Marshal(s) // it is plain data
	fmt.Fprintf(&in.list, "settings %s\n", text)
}

// templates leaves faults to the build, which they cannot escape: each changes the list.
func (in *ingredients) templates(folder settings.Folder) {
	if folder == "" {
		return
	}
	in.plan.found.read.addFolder(string(folder), isTemplate)
	children, err := os.ReadDir(string(folder))
	fmt.Fprintf(&in.list, "templates %t\n", err == nil)
	for _, child := range children {
		if name := child.Name(); isTemplate(name) {
			_, err := in.file(filepath.Join(string(folder), name))
			fmt.Fprintf(&in.list, "template %q %t\n", name, err == nil)
		}
	}
}

func isTemplate(name string) bool { return !isHidden(name) && !strings.HasSuffix(name, "~") }
