// Package verify decides whether an answer has the language that it should. It
// works from the definitions and calls no construction of package automaton, so
// that a fault in one cannot vouch for itself.
package verify

import (
	"encoding/binary"
	"errors"
	"math/big"
	"slices"
)

// mostWork bounds a comparison, in states visited: a few seconds' worth, and
// far more than any problem that can be worked by hand needs.
const mostWork = 20_000_000

// ErrTooLarge says that a comparison was given up.
var ErrTooLarge = errors.New("the languages are too large to compare")

// Language is the words on which some networks' verdicts satisfy a condition.
type Language struct {
	networks []*network
	holds    func(accepted []bool) bool
	// isUnion says that the condition is just that some network accepts.
	isUnion bool
}

// Union returns the words that are in any of the operands.
func Union(operands ...Source) Language {
	l := language(operands, func(in []bool) bool { return slices.Contains(in, true) })
	l.isUnion = true
	return l
}

// Intersection returns the words that are in all of the operands.
func Intersection(operands ...Source) Language {
	return language(operands, func(in []bool) bool { return !slices.Contains(in, false) })
}

// Difference returns the words that are in the first operand and in no other.
func Difference(operands ...Source) Language {
	return language(operands, func(in []bool) bool { return in[0] && !slices.Contains(in[1:], true) })
}

// Complement returns the words that are not in the operand.
func Complement(operand Source) Language {
	return language([]Source{operand}, func(in []bool) bool { return !in[0] })
}

// Of returns the words of one source.
func Of(source Source) Language { return Union(source) }

func language(sources []Source, holds func([]bool) bool) Language {
	l := Language{holds: holds}
	for _, source := range sources {
		l.networks = append(l.networks, newNetwork(source))
	}
	return l
}

// position holds, for each network of a language, the nodes that a word leads to.
type position [][]int

func (l Language) start() position {
	at := make(position, len(l.networks))
	for i, n := range l.networks {
		at[i] = n.spread([]int{entry})
	}
	return at
}

func (l Language) next(from position, symbol string) position {
	at := make(position, len(from))
	for i, n := range l.networks {
		at[i] = n.read(from[i], symbol)
	}
	return at
}

func (l Language) accepts(at position) bool {
	accepted := make([]bool, len(at))
	for i, nodes := range at {
		accepted[i] = slices.Contains(nodes, exit)
	}
	return l.holds(accepted)
}

func (l Language) work() (visits int) {
	for _, n := range l.networks {
		visits += n.visits
	}
	return visits
}

func (at position) key() string {
	var key []byte
	for _, nodes := range at {
		for _, node := range nodes {
			key = binary.AppendUvarint(key, uint64(node)+1)
		}
		key = append(key, 0)
	}
	return string(key)
}

// Has reports whether the word is in the language.
func (l Language) Has(word []string) bool {
	at := l.start()
	for _, symbol := range word {
		at = l.next(at, symbol)
	}
	return l.accepts(at)
}

// Distinguish returns a shortest word over the alphabet that is in just one of
// two languages, or nil if they are the same. The empty word is not nil.
func Distinguish(a, b Language, alphabet []string) ([]string, error) {
	both := Language{networks: slices.Concat(a.networks, b.networks), holds: func(in []bool) bool {
		return a.holds(in[:len(a.networks)]) != b.holds(in[len(a.networks):])
	}}
	first, limit := &visit{at: both.start()}, both.work()+mostWork
	seen := map[string]bool{first.at.key(): true}
	var followed []*visit
	for level := []*visit{first}; len(level) > 0; {
		if a.isUnion && b.isUnion && len(followed)+len(level) <= mostCovers {
			parts := slices.Concat(followed, level)
			level = slices.DeleteFunc(level, func(v *visit) bool { return v.covered(parts) })
			followed = append(followed, level...)
		}
		var longer []*visit
		for _, v := range level {
			if both.accepts(v.at) {
				return v.word(), nil
			}
			for _, symbol := range alphabet {
				at := both.next(v.at, symbol)
				if key := at.key(); !seen[key] {
					seen[key], longer = true, append(longer, &visit{at, v, symbol})
				}
			}
			if both.work() > limit {
				return nil, ErrTooLarge
			}
		}
		level = longer
	}
	return nil, nil
}

// visit is a position with the way to it.
type visit struct {
	at     position
	before *visit
	symbol string
}

func (v *visit) word() []string {
	word := []string{}
	for ; v.before != nil; v = v.before {
		word = append(word, v.symbol)
	}
	slices.Reverse(word)
	return word
}

// Counts returns how many words the language has of each length up to longest.
func (l Language) Counts(alphabet []string, longest int) ([]*big.Int, error) {
	type tally struct {
		at    position
		words *big.Int
	}
	counts, limit := make([]*big.Int, longest+1), l.work()+mostWork
	level := map[string]tally{"": {l.start(), big.NewInt(1)}}
	for length := range counts {
		counts[length] = new(big.Int)
		longer := map[string]tally{}
		for _, t := range level {
			if l.accepts(t.at) {
				counts[length].Add(counts[length], t.words)
			}
			for _, symbol := range alphabet {
				at := l.next(t.at, symbol)
				key := at.key()
				if longer[key].words == nil {
					longer[key] = tally{at, new(big.Int)}
				}
				longer[key].words.Add(longer[key].words, t.words)
			}
		}
		if level = longer; l.work() > limit {
			return nil, ErrTooLarge
		}
	}
	return counts, nil
}
