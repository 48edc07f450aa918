// Package naive decides membership straight from the definitions, sharing no
// code with the constructions, and makes small inputs. Only tests use it.
package naive

import (
	"slices"

	"kleene/automaton"
	"kleene/automaton/regex"
)

// Matches reports whether the word is in the language of e.
func Matches(e *regex.Expr, word []string) bool {
	switch e.Op {
	case regex.Empty:
		return false
	case regex.Lambda:
		return len(word) == 0
	case regex.Symbol:
		return len(word) == 1 && word[0] == e.Symbol
	case regex.Union:
		return slices.ContainsFunc(e.Sub, func(operand *regex.Expr) bool { return Matches(operand, word) })
	case regex.Concat:
		return matchesInTurn(e.Sub, word)
	case regex.Star:
		return matchesCopies(e.Sub[0], 0, regex.Unbounded, word)
	case regex.Plus:
		return matchesCopies(e.Sub[0], 1, regex.Unbounded, word)
	case regex.Option:
		return matchesCopies(e.Sub[0], 0, 1, word)
	default:
		return matchesCopies(e.Sub[0], e.Min, e.Max, word)
	}
}

func matchesInTurn(factors []*regex.Expr, word []string) bool {
	if len(factors) == 1 {
		return Matches(factors[0], word)
	}
	for cut := range len(word) + 1 {
		if Matches(factors[0], word[:cut]) && matchesInTurn(factors[1:], word[cut:]) {
			return true
		}
	}
	return false
}

// matchesCopies takes a negative most as no bound.
func matchesCopies(e *regex.Expr, least, most int, word []string) bool {
	if len(word) == 0 {
		return least <= 0 || Matches(e, nil)
	}
	for cut := 1; cut <= len(word) && most != 0; cut++ {
		if Matches(e, word[:cut]) && matchesCopies(e, least-1, most-1, word[cut:]) {
			return true
		}
	}
	return false
}

// Accepts reports whether some path of g from a start to an accepting state spells the word.
func Accepts(g *automaton.Graph, word []string) bool {
	type configuration struct {
		state automaton.State
		read  int
	}
	seen := map[configuration]bool{}
	var search func(at configuration) bool
	search = func(at configuration) bool {
		if seen[at] {
			return false
		}
		seen[at] = true
		if at.read == len(word) && slices.Contains(g.Accept, at.state) {
			return true
		}
		for _, edge := range g.Edges {
			for end := at.read; edge.From == at.state && end <= len(word); end++ {
				if Matches(edge.Label, word[at.read:end]) && search(configuration{edge.To, end}) {
					return true
				}
			}
		}
		return false
	}
	return slices.ContainsFunc(g.Start, func(s automaton.State) bool { return search(configuration{s, 0}) })
}

// Words lists the words up to a length: shortest first, then in alphabet order.
func Words(alphabet []string, maxLength int) [][]string {
	words := [][]string{{}}
	for i := 0; i < len(words) && len(words[i]) < maxLength; i++ {
		for _, symbol := range alphabet {
			words = append(words, append(slices.Clone(words[i]), symbol))
		}
	}
	return words
}
