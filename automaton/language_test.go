package automaton_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"kleene/automaton"
	"kleene/automaton/regex"
	"kleene/internal/naive"
)

func newLanguage(t *testing.T, g *automaton.Graph) *automaton.Language {
	t.Helper()
	return built[*automaton.Language](t)(automaton.NewLanguage(expanded(t, g), automaton.Limits{}))
}

func TestWordsAndCountsAreThoseFoundByTryingAll(t *testing.T) {
	random := rand.New(rand.NewPCG(30, 30))
	const longest = 7 // an infinite language of a 4-state NFA has a word of 4 to 7 symbols
	for round := range 300 {
		g := naive.RandomNFA(random, []string{"b", "a"}, 1+random.IntN(4))
		var want []automaton.Word
		wantCounts := make([]int, longest+1)
		for _, word := range naive.Words(g.Alphabet, longest) {
			if naive.Accepts(g, word) {
				want = append(want, numbered(g.Alphabet, word))
				wantCounts[len(word)]++
			}
		}
		l := newLanguage(t, g)
		most := 1 + random.IntN(300)
		words, err := l.Words(longest, most, automaton.Limits{})
		if err != nil || !slices.EqualFunc(words, want[:min(most, len(want))], slices.Equal) {
			t.Fatalf("round %d: words %v, %v; want %v", round, words, err, want)
		}
		if counts, err := l.Counts(longest, automaton.Limits{}); err != nil || fmt.Sprint(counts) != fmt.Sprint(wantCounts) {
			t.Fatalf("round %d: counts %v, %v; want %v", round, counts, err, wantCounts)
		}
		if shortest, ok := l.Shortest(); ok != (len(want) > 0) || ok == l.Empty() || ok && !slices.Equal(shortest, want[0]) {
			t.Fatalf("round %d: shortest %v, %t", round, shortest, ok)
		}
		wantSize(t, g, l.Size(), want)
	}
}

func wantSize(t *testing.T, g *automaton.Graph, size automaton.Size, words []automaton.Word) {
	t.Helper()
	longest := 0
	if len(words) > 0 {
		longest = len(words[len(words)-1])
	}
	if longest < len(g.States) {
		if size.Words == nil || size.Words.Int64() != int64(len(words)) || size.Longest != longest {
			t.Fatalf("got %+v for the words %v", size, words)
		}
		return
	}
	for n := range 3 {
		pumped := slices.Concat(size.Prefix, slices.Repeat(size.Loop, n), size.Suffix)
		if size.Words != nil || len(size.Loop) == 0 || !naive.Accepts(g, pumped.Spell(g.Alphabet)) {
			t.Fatalf("got %+v for an infinite language", size)
		}
	}
}

func TestWordsSkipsPrefixesThatLeadNowhere(t *testing.T) {
	// Every one of 2^200 prefixes is live, but none ends a word before length 200.
	anySymbol := regex.NewUnion(regex.NewSymbol("a"), regex.NewSymbol("b"))
	e := &regex.Expr{Op: regex.Repeat, Min: 200, Max: 200, Sub: []*regex.Expr{anySymbol}}
	l := newLanguage(t, built[*automaton.Machine](t)(automaton.FromRegex(e, nil, automaton.Thompson, automaton.Limits{})).Graph())
	words, err := l.Words(300, 2, automaton.Limits{})
	if err != nil || len(words) != 2 || !slices.Equal(words[1], append(make(automaton.Word, 199), 1)) || l.Size().Words.BitLen() != 201 {
		t.Errorf("got %v, %v", words, err)
	}
}

func TestCompareGivesTheFirstShortestWords(t *testing.T) {
	random := rand.New(rand.NewPCG(31, 31))
	for round := range 400 {
		reference, answer := randomOperand(random), randomOperand(random)
		if round%5 == 0 {
			answer = partialDFA(t, reference).Graph()
		}
		c := built[*automaton.Comparison](t)(automaton.Compare(newLanguage(t, reference), newLanguage(t, answer), automaton.Limits{}))
		if round%5 == 0 && !c.Equal() {
			t.Fatalf("round %d: a machine differs from its DFA", round)
		}
		alphabet := c.Reference.Alphabet()
		words := naive.Words(alphabet, 5)
		for _, side := range []struct {
			pair       int
			has, lacks *automaton.Graph
		}{{c.Missing, reference, answer}, {c.Extra, answer, reference}} {
			differs := func(word []string) bool { return naive.Accepts(side.has, word) && !naive.Accepts(side.lacks, word) }
			first := slices.IndexFunc(words, differs)
			if side.pair < 0 {
				if first >= 0 {
					t.Fatalf("round %d: overlooked %v", round, words[first])
				}
			} else if got := c.Word(side.pair).Spell(alphabet); !differs(got) || first >= 0 && !slices.Equal(got, words[first]) {
				t.Fatalf("round %d: got %v, which is not the first difference", round, got)
			}
		}
	}
}

func TestCompareStopsLongBeforeTheWholeProduct(t *testing.T) {
	c, err := automaton.Compare(newLanguage(t, ringGraph(5000)), newLanguage(t, ringGraph(4999)), automaton.Limits{States: 6000})
	if err != nil || len(c.Word(c.Missing)) != 5000 || len(c.Word(c.Extra)) != 4999 {
		t.Errorf("the rings were not told apart: %v", err)
	}
}

func TestDeadAndUnreachableStatesOfAGraph(t *testing.T) {
	random := rand.New(rand.NewPCG(32, 32))
	for round := range 200 {
		g := naive.RandomGraph(random, []string{"a"}, 1+random.IntN(5))
		outline := g.Outline()
		for s := range automaton.State(len(g.States)) {
			to, from := *g, *g
			to.Accept, from.Start = []automaton.State{s}, []automaton.State{s}
			if slices.Contains(outline.Unreachable(), s) != newLanguage(t, &to).Empty() || slices.Contains(outline.Dead(), s) != newLanguage(t, &from).Empty() {
				t.Fatalf("round %d: wrong about state %d", round, s)
			}
		}
	}
}
