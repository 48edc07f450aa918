package question

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"kleene/automaton"
	"kleene/internal/source"
)

// Reread gives an input a second reading over the alphabet of the machines that
// it goes with, if it needs one: to give Σ a meaning, or to take "coin" for one
// symbol. It is handed the first reading, and returns that unless the second works.
func Reread(reader *source.Reader, alphabet []string, first *source.Input, err error, read func(*source.Reader) (*source.Input, error)) (*source.Input, error) {
	isLong := func(symbol string) bool { return utf8.RuneCountInString(symbol) > 1 }
	misread := err == nil && slices.ContainsFunc(alphabet, isLong) && len(automaton.MergeAlphabets(alphabet, first.Alphabet)) > len(alphabet)
	if len(alphabet) == 0 || err == nil && !misread {
		return first, err
	}
	list := make([]string, len(alphabet))
	for i, symbol := range alphabet {
		list[i] = strconv.Quote(symbol)
	}
	over := *reader
	if over.Project.Set("alphabet", strings.Join(list, ","), "") == nil {
		if second, failure := read(&over); failure == nil {
			return second, nil
		}
	}
	return first, err
}
