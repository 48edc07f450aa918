package cli

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"kleene/automaton"
	"kleene/internal/question"
	"kleene/internal/settings"
	"kleene/internal/source"
)

// ask works a question out, under a progress line.
func ask[T question.Result](s *session, task string, work func() (T, error)) (T, error) {
	defer s.progress.Start(task)()
	return work()
}

// answer writes the files that were asked of a command that otherwise only
// prints, and then calls show, unless -o - has taken standard output.
func (s *session) answer(result question.Result, chosen *settings.Settings, show func() error) error {
	batch := s.newBatch(chosen)
	stop := s.progress.Start("writing")
	err := result.Publish(batch, question.Files{Chosen: s.reader.Flags.Has("format")})
	if stop(); err != nil {
		return err
	}
	if len(batch.Files) > 0 {
		if printed, err := s.deliver(batch); printed || err != nil {
			return err
		}
		fmt.Fprintln(s.stderr, "wrote", listFiles(batch.Files))
	}
	return show()
}

// printReading shows how an expression was read, before the answer about it.
func (s *session) printReading(input *source.Input) {
	if input.Regex != nil {
		fmt.Fprintln(s.stdout, readingLine(input))
	}
}

func checkLimit(limit int) error {
	if limit < 0 {
		return fmt.Errorf("--limit: %d is out of range\n  give 0 or more", limit)
	}
	return nil
}

// plainWord is a word as JSON has it: Λ is empty, and where the alphabet has a
// long symbol there are spaces between the symbols.
type plainWord func(symbols []string) string

func newPlainWord(alphabet []string) plainWord {
	between := ""
	for _, symbol := range alphabet {
		if utf8.RuneCountInString(symbol) > 1 {
			between = " "
		}
	}
	return func(symbols []string) string { return strings.Join(symbols, between) }
}

// orNull is for a word that is nil if there is none.
func (plain plainWord) orNull(symbols []string) *string {
	if symbols == nil {
		return nil
	}
	return new(plain(symbols))
}

// printable keeps a user's text on one line, and from steering the terminal.
func printable(text string) string {
	if utf8.ValidString(text) && !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsGraphic(r) }) {
		return text
	}
	return strconv.QuoteToGraphic(text)
}

func namesOf(g *automaton.Graph, states []automaton.State) []string {
	names := make([]string, len(states))
	for i, s := range states {
		names[i] = g.States[s]
	}
	return names
}
