package automaton

import (
	"cmp"
	"math/big"
	"slices"
)

// Counts returns how many words the language has of each length from 0 to
// maxLength. Each length costs an addition for each move of the states that
// words of that length lead to; the limits bound the total.
func (l *Language) Counts(maxLength int, limits Limits) ([]*big.Int, error) {
	counts := make([]*big.Int, maxLength+1)
	for length := range counts {
		counts[length] = new(big.Int)
	}
	err := l.Walk(maxLength, limits, func(length int, s State, words *big.Int) {
		if l.dfa.accept[s] {
			counts[length].Add(counts[length], words)
		}
	})
	if err != nil {
		return nil, err
	}
	return counts, nil
}

// Walk is the working of Counts. It tells visit how many words of each length
// lead to each state of the DFA, if any do. The number is valid only in the call.
func (l *Language) Walk(maxLength int, limits Limits, visit func(length int, s State, words *big.Int)) error {
	dfa := l.dfa
	ways, nextWays := make([]big.Int, dfa.Len()), make([]big.Int, dfa.Len())
	live, next := slices.Clone(dfa.start), newStateSet(dfa.Len())
	for _, s := range live {
		ways[s].SetInt64(1)
	}
	work := 0
	for length := range maxLength + 1 {
		for _, s := range live {
			visit(length, s, &ways[s])
			for _, move := range dfa.Moves(s) {
				next.add(move.To)
				nextWays[move.To].Add(&nextWays[move.To], &ways[s])
			}
			// An addition takes about one step more for each eight machine words.
			work += len(dfa.Moves(s)) * (2 + len(ways[s].Bits())/8)
			ways[s].SetInt64(0)
		}
		if err := limits.checkWork(work); err != nil {
			return err
		}
		live = append(live[:0], next.drain()...)
		ways, nextWays = nextWays, ways
	}
	return nil
}

// Words returns the first words of up to maxLength symbols, at most most of
// them: shortest first, then in alphabet order. It never tries a prefix that no
// word of the length in hand begins with.
func (l *Language) Words(maxLength, most int, limits Limits) ([]Word, error) {
	dfa := l.dfa
	all := stateRange(0, State(dfa.Len()))
	incoming := dfa.incoming(all)
	// finishing[k] holds the states that accept some word of exactly k symbols.
	finishing := [][]State{slices.DeleteFunc(all, func(s State) bool { return !dfa.accept[s] })}
	set := newStateSet(dfa.Len())
	var words []Word
	kept, work := 0, 0
	for length := 0; length <= maxLength && len(words) < most && len(finishing[length]) > 0; length++ {
		words = dfa.appendWords(words, finishing, most)
		for _, s := range finishing[length] {
			for _, move := range incoming.Moves(s) {
				set.add(move.To)
			}
			work += len(incoming.Moves(s))
		}
		finishing = append(finishing, slices.Clone(set.drain()))
		kept += len(finishing[length])
		if err := cmp.Or(limits.checkSubsetMemory(kept), limits.checkWork(work)); err != nil {
			return nil, err
		}
	}
	return words, nil
}

// appendWords adds the words of length len(finishing)-1 until there are most.
func (m *Machine) appendWords(words []Word, finishing [][]State, most int) []Word {
	word := make(Word, len(finishing)-1)
	var extend func(s State, read int)
	extend = func(s State, read int) {
		if _, can := slices.BinarySearch(finishing[len(word)-read], s); !can || len(words) == most {
			return
		}
		if read == len(word) {
			words = append(words, slices.Clone(word))
			return
		}
		for _, move := range m.Moves(s) {
			word[read] = move.Symbol
			extend(move.To, read+1)
		}
	}
	extend(m.start[0], 0)
	return words
}
