package automaton

import (
	"slices"
	"strconv"
)

// Word is a string of symbols of some alphabet. It never holds Lambda.
type Word []Symbol

// Spell returns the name of each of the word's symbols.
func (w Word) Spell(alphabet []string) []string {
	names := make([]string, len(w))
	for i, symbol := range w {
		names[i] = alphabet[symbol]
	}
	return names
}

// MergeAlphabets returns the symbols of all the alphabets: sorted if each of
// them is, and otherwise in order of first mention.
func MergeAlphabets(alphabets ...[]string) []string {
	merged := []string{}
	seen := map[string]bool{}
	sorted := true
	for _, alphabet := range alphabets {
		sorted = sorted && slices.IsSorted(alphabet)
		for _, name := range alphabet {
			if !seen[name] {
				seen[name] = true
				merged = append(merged, name)
			}
		}
	}
	if sorted {
		slices.Sort(merged)
	}
	return merged
}

func alphabetOfAll(machines []*Machine) []string {
	alphabets := make([][]string, len(machines))
	for i, m := range machines {
		alphabets[i] = m.alphabet
	}
	return MergeAlphabets(alphabets...)
}

func numberSymbols(alphabet []string) map[string]Symbol {
	numbers := make(map[string]Symbol, len(alphabet))
	for i, name := range alphabet {
		numbers[name] = Symbol(i)
	}
	return numbers
}

// over returns m with an alphabet that holds all of its own symbols.
func (m *Machine) over(alphabet []string) *Machine {
	if slices.Equal(m.alphabet, alphabet) {
		return m
	}
	numbers := numberSymbols(alphabet)
	b := builder{alphabet: alphabet, start: m.start, accept: m.accept}
	for s := range State(m.Len()) {
		for _, move := range m.Moves(s) {
			if move.Symbol != Lambda {
				move.Symbol = numbers[m.alphabet[move.Symbol]]
			}
			b.addMove(s, move.Symbol, move.To)
		}
	}
	return b.machine().Named(m.name)
}

// namePool hands out names that no state has yet.
type namePool map[string]bool

func newNamePool(names []string) namePool {
	pool := make(namePool, len(names))
	for _, name := range names {
		pool[name] = true
	}
	return pool
}

// fresh returns stem if it is free, and otherwise the stem with a number.
func (pool namePool) fresh(stem string) string {
	name := stem
	for n := 1; pool[name]; n++ {
		name = stem + strconv.Itoa(n)
	}
	pool[name] = true
	return name
}

// claim takes one machine's names. If any is in use then all of them get a
// prime, so that a reader can still tell which machine a state came from.
func (pool namePool) claim(names []string) []string {
	names = slices.Clone(names)
	for slices.ContainsFunc(names, func(name string) bool { return pool[name] }) {
		for i := range names {
			names[i] += "'"
		}
	}
	for _, name := range names {
		pool[name] = true
	}
	return names
}
