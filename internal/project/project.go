// Package project finds and reads kleene.toml, which holds the options and the
// patterns of sources for the folders at and below it.
package project

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"kleene/automaton/format"
	"kleene/internal/settings"
	"kleene/internal/source"
	"kleene/internal/tomlfile"
)

// FileName is the name of a project's file.
const FileName = "kleene.toml"

// Project is one kleene.toml. One with only a Folder stands for none.
type Project struct {
	Folder   string
	Layer    settings.Layer
	Warnings []format.Problem

	sources, excluded []pattern
}

// IsIn reports whether a folder has a kleene.toml.
func IsIn(folder string) bool {
	_, err := os.Lstat(filepath.Join(folder, FileName))
	return err == nil
}

// Nearest returns the first folder at or above the given one that has a
// kleene.toml. The result is relative if the argument is.
func Nearest(folder string) (_ string, found bool) {
	if IsIn(folder) {
		return filepath.Clean(folder), true
	}
	return Above(folder)
}

// Above is Nearest from a folder's parent. It stops at the top of a repository,
// so that every clone gives the same figures.
func Above(folder string) (_ string, found bool) {
	here, err := os.Stat(folder)
	if _, gitErr := os.Lstat(filepath.Join(folder, ".git")); err != nil || !errors.Is(gitErr, fs.ErrNotExist) {
		return "", false
	}
	parent := filepath.Join(folder, "..")
	if above, err := os.Stat(parent); err != nil || os.SameFile(here, above) {
		return "", false
	}
	return Nearest(parent)
}

// Read reads the kleene.toml in a folder. Its error is a format.Problems.
func Read(folder string) (*Project, error) {
	path := filepath.Join(folder, FileName)
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil, format.Problems{{Place: format.Place{File: path}, Cause: "this is not a plain file, or a link to one", Remedy: "remove it, or rename it"}}
	}
	file, err := source.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	top, warnings, err := tomlfile.Read(path, file)
	if err != nil {
		return nil, err
	}
	p := &Project{Folder: folder, Warnings: warnings}
	var problems format.Problems
	for _, entry := range top.Entries {
		problems = append(problems, p.set(entry)...)
	}
	if problems != nil {
		return nil, problems
	}
	return p, nil
}

func (p *Project) set(entry tomlfile.Entry) format.Problems {
	switch entry.Key {
	case "sources", "include", "exams":
		return readPatterns(entry, &p.sources)
	case "exclude":
		return readPatterns(entry, &p.excluded)
	}
	option, known := settings.OptionNamed(entry.Key)
	switch {
	case !known && entry.Value.Kind == tomlfile.Table:
		return format.Problems{entry.Problem(FileName+" has no tables", "remove this heading; for other settings in one folder, give that folder its own "+FileName)}
	case !known:
		return format.Problems{entry.Unknown(append(settings.Keys(), "formats", "stages", "sources", "exams", "exclude"))}
	case option == "output" && settings.Folder(entry.Value.Text) == settings.Stdout:
		return format.Problems{entry.Value.Problem("output cannot be - here", "name a folder; to print one file, use -o - on the command line")}
	}
	return p.Layer.SetTOML(entry, p.Folder)
}
