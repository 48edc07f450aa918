package tomlfile

import (
	"slices"
	"unicode/utf8"

	"kleene/automaton/format"
)

type file struct {
	name, text string
	lineStarts []int
}

func newFile(name, text string) *file {
	f := &file{name: name, text: text, lineStarts: []int{0}}
	for i := range len(text) {
		if text[i] == '\n' {
			f.lineStarts = append(f.lineStarts, i+1)
		}
	}
	return f
}

// spot is a byte of a file.
type spot struct {
	file   *file
	offset int
}

// Place returns where the key or value starts. For a string that is its opening quote.
func (s spot) Place() format.Place {
	f := s.file
	line, _ := slices.BinarySearch(f.lineStarts, s.offset+1)
	start, end := f.lineStarts[line-1], len(f.text)
	if line < len(f.lineStarts) {
		end = f.lineStarts[line] - 1
	}
	return format.Place{File: f.name, Line: line, Column: utf8.RuneCountInString(f.text[start:s.offset]) + 1, Text: f.text[start:end]}
}

// Problem returns a problem at that place.
func (s spot) Problem(cause, remedy string) format.Problem {
	return format.Problem{Place: s.Place(), Cause: cause, Remedy: remedy}
}
