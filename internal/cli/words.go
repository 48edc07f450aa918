package cli

import (
	"cmp"
	"fmt"
	"strings"

	"kleene/internal/question"
	"kleene/render"
)

type wordsCommand struct {
	Input     string `arg:"" help:"A machine file, an expression, or - for standard input."`
	MaxLength *int   `placeholder:"N" help:"Go up to this length (a finite language's longest word, or else 6 past the shortest)."`
	Limit     int    `default:"100" placeholder:"N" help:"List at most this many words (100). Counts are always exact."`
}

func (wordsCommand) Help() string {
	return `Lists and counts the words by length. Writes files only for --steps or -f. Examples:

	kleene words '{aa,b}*'
	kleene words '(a+b)*' --max-length 100 --limit 0
	kleene words machine.fa -f tex`
}

type wordsSummary struct {
	Counts   []string `json:"counts"`
	Words    []string `json:"words"`
	Finite   bool     `json:"finite"`
	Empty    bool     `json:"empty"`
	Total    string   `json:"total"`
	Shortest *string  `json:"shortest"`
	// Dead and Unreachable are left out for an expression.
	Dead        []string `json:"dead,omitzero"`
	Unreachable []string `json:"unreachable,omitzero"`
}

func (c wordsCommand) Run(s *session) error {
	if err := checkLimit(c.Limit); err != nil {
		return err
	}
	input, err := s.read(c.Input)
	if err != nil {
		return err
	}
	census, err := ask(s, "counting", func() (*question.Census, error) {
		return question.Count(input, question.CountOptions{MaxLength: c.MaxLength, Words: c.Limit})
	})
	if err != nil {
		return err
	}
	return s.answer(census, input.Settings, func() error {
		if s.json {
			return printJSON(s, summarizeCensus(census))
		}
		s.printReading(input)
		s.printCensus(census, input.Settings.Notation())
		return nil
	})
}

func summarizeCensus(c *question.Census) wordsSummary {
	plain := newPlainWord(c.Alphabet)
	summary := wordsSummary{Words: []string{}, Finite: c.Size.Words != nil, Empty: c.Language.Empty(), Total: "infinite"}
	if summary.Finite {
		summary.Total = c.Size.Words.String()
	}
	if !summary.Empty {
		summary.Shortest = plain.orNull(c.Shortest.Spell(c.Alphabet))
	}
	for _, row := range c.Rows {
		summary.Counts = append(summary.Counts, row.Count.String())
		for _, word := range row.Words {
			summary.Words = append(summary.Words, plain(word.Spell(c.Alphabet)))
		}
	}
	if c.Given != nil {
		summary.Dead, summary.Unreachable = namesOf(c.Given.Graph, c.Dead), namesOf(c.Given.Graph, c.Unreachable)
	}
	return summary
}

func (s *session) printCensus(c *question.Census, n render.Notation) {
	shortest := n.Word(c.Shortest.Spell(c.Alphabet))
	switch total := c.Size.Words; {
	case total == nil:
		fmt.Fprintf(s.stdout, "the language is infinite; its shortest word is %s\n", shortest)
	case total.Sign() == 0:
		fmt.Fprintln(s.stdout, "the language is empty")
	case total.BitLen() == 1:
		fmt.Fprintf(s.stdout, "the language is finite; its only word is %s\n", shortest)
	default:
		fmt.Fprintf(s.stdout, "the language is finite, with %s words; its shortest word is %s\n", total, shortest)
	}
	if !c.Language.Empty() {
		s.printCensusRows(c, n)
	}
	if c.Given != nil {
		list := func(names []string) string { return cmp.Or(printable(strings.Join(names, ", ")), "none") }
		fmt.Fprintln(s.stdout, "dead states:", list(namesOf(c.Given.Graph, c.Dead)))
		fmt.Fprintln(s.stdout, "unreachable states:", list(namesOf(c.Given.Graph, c.Unreachable)))
	}
}

func (s *session) printCensusRows(c *question.Census, n render.Notation) {
	const widestCount = 20 // a longer one pushes its row's words along
	counts, width := make([]string, len(c.Rows)), len("count")
	for length, row := range c.Rows {
		counts[length] = row.Count.String()
		width = max(width, min(len(counts[length]), widestCount))
	}
	fmt.Fprintf(s.stdout, "length  %*s  words\n", width, "count")
	for length := 0; length < len(c.Rows); length++ {
		const longestListedGap = 5
		row, gap := c.Rows[length], 0
		for length+gap < len(c.Rows) && c.Rows[length+gap].Count.Sign() == 0 {
			gap++
		}
		if gap > longestListedGap {
			fmt.Fprintf(s.stdout, "%6s  %*d\n", fmt.Sprintf("%d–%d", length, length+gap-1), width, 0)
			length += gap - 1
			continue
		}
		var words []string
		for _, word := range row.Words {
			words = append(words, n.Word(word.Spell(c.Alphabet)).String())
		}
		if row.Abridged() {
			words = append(words, "…")
		}
		fmt.Fprintln(s.stdout, strings.TrimRight(fmt.Sprintf("%6d  %*s  %s", length, width, counts[length], strings.Join(words, ", ")), " "))
	}
}
