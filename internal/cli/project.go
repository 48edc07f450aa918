package cli

import (
	"path/filepath"

	"kleene/internal/project"
	"kleene/internal/settings"
	"kleene/internal/source"
)

// projects holds each kleene.toml that has been read, by its folder.
type projects map[string]readProject

type readProject struct {
	layer settings.Layer
	err   error
}

// useProject puts the reader under the kleene.toml nearest to an input file, so
// that the file gives the same figures from any folder and under build. Failing
// that, and for any other input, it is the one nearest to the working folder.
func (s *session) useProject(argument string) error {
	folder, found := "", false
	if source.IsFile(argument) {
		folder, found = project.Nearest(filepath.Dir(argument))
	}
	if !found {
		folder, found = project.Nearest(".")
	}
	known, seen := s.projects[folder]
	if found && !seen {
		var p *project.Project
		if p, known.err = project.Read(folder); known.err == nil {
			known.layer = p.Layer
			for _, warning := range p.Warnings {
				s.warn(warning.Error())
			}
		}
		s.projects[folder] = known
	}
	s.reader.Project = known.layer
	return known.err
}
