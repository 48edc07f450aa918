package automaton_test

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"kleene/automaton"
	"kleene/automaton/regex"
	"kleene/internal/naive"
)

func numbered(alphabet, word []string) automaton.Word {
	symbols := automaton.Word{}
	for _, name := range word {
		symbols = append(symbols, automaton.Symbol(slices.Index(alphabet, name)))
	}
	return symbols
}

func TestRunIsTheDefinition(t *testing.T) {
	random := rand.New(rand.NewPCG(20, 20))
	for range 100 {
		g := naive.RandomNFA(random, []string{"a", "b"}, 1+random.IntN(5))
		m := expanded(t, g)
		from := []automaton.State{automaton.State(random.IntN(m.Len()))}
		for _, word := range naive.Words(g.Alphabet, 3) {
			run := built[*automaton.Run](t)(m.Run(from, numbered(g.Alphabet, word), automaton.Limits{}))
			probe := *g
			probe.Start = from
			if run.Accepted != naive.Accepts(&probe, word) {
				t.Fatalf("%v: accepted = %t", word, run.Accepted)
			}
			for s := range automaton.State(m.Len()) {
				probe.Accept = []automaton.State{s}
				if slices.Contains(run.After(len(word)), s) != naive.Accepts(&probe, word) {
					t.Fatalf("%v: δ* = %v is wrong about %d", word, run.After(len(word)), s)
				}
			}
		}
	}
}

// walkPaths tries every edge and every cut. It lists the accepting paths that
// never return to a state without reading, and says whether one could.
func walkPaths(g *automaton.Graph, word []string) (paths []string, infinite bool) {
	var states []automaton.State
	var cuts []int
	var walk func(s automaton.State, read int)
	walk = func(s automaton.State, read int) {
		for i := range states {
			if states[i] == s && cuts[i] == read {
				probe := *g
				probe.Start = []automaton.State{s}
				infinite = infinite || naive.Accepts(&probe, word[read:])
				return
			}
		}
		states, cuts = append(states, s), append(cuts, read)
		if read == len(word) && slices.Contains(g.Accept, s) {
			paths = append(paths, fmt.Sprint(automaton.Path{States: states, Cuts: cuts}))
		}
		seen := map[string]bool{}
		for _, e := range g.Edges {
			if key := fmt.Sprint(e.To, e.Label); e.From == s && !seen[key] {
				seen[key] = true
				for end := read; end <= len(word); end++ {
					if naive.Matches(e.Label, word[read:end]) {
						walk(e.To, end)
					}
				}
			}
		}
		states, cuts = states[:len(states)-1], cuts[:len(cuts)-1]
	}
	for _, s := range g.Start {
		walk(s, 0)
	}
	slices.Sort(paths)
	return paths, infinite
}

func TestPathsAreThoseFoundByTryingAll(t *testing.T) {
	random := rand.New(rand.NewPCG(21, 21))
	for round := range 400 {
		generate, simple := naive.RandomGraph, round%2 == 0
		if simple {
			generate = naive.RandomNFA
		}
		g := generate(random, []string{"a", "b"}, 1+random.IntN(4))
		for _, word := range naive.Words(g.Alphabet, 3) {
			want, infinite := walkPaths(g, word)
			paths := built[*automaton.Paths](t)(g.Paths(g.Start, numbered(g.Alphabet, word), 1e6, automaton.Limits{}))
			var got []string
			for _, path := range paths.Listed {
				got = append(got, fmt.Sprint(path))
			}
			slices.Sort(got)
			switch {
			case infinite != (paths.Count == nil), infinite != (len(paths.Cycle) > 0), infinite && len(got) == 0:
				t.Fatalf("round %d, %v: infinite is %t, but got %+v", round, word, infinite, paths)
			case !infinite && paths.Count.Int64() != int64(len(want)), (simple || !infinite) && !slices.Equal(got, want):
				t.Fatalf("round %d, %v: counted %v, listed %v, want %v", round, word, paths.Count, got, want)
			}
		}
	}
}

func TestPathsAreCountedWithoutBeingWalked(t *testing.T) {
	a := regex.NewSymbol("a")
	g := &automaton.Graph{Alphabet: []string{"a"}, States: []string{"p"}, Start: []automaton.State{0}, Accept: []automaton.State{0}}
	g.Edges = []automaton.Edge{{Label: &regex.Expr{Op: regex.Plus, Sub: []*regex.Expr{regex.NewUnion(a, a)}}}}
	paths := built[*automaton.Paths](t)(g.Paths(g.Start, make(automaton.Word, 5000), 3, automaton.Limits{}))
	if want := new(big.Int).Lsh(big.NewInt(1), 4999); paths.Count.Cmp(want) != 0 || len(paths.Listed) != 3 {
		t.Errorf("got a count of %d bits and %d paths; want a cut or none between each two symbols", paths.Count.BitLen(), len(paths.Listed))
	}
}

func TestTreeHoldsTheLiveStatesAndTheAcceptingPaths(t *testing.T) {
	random := rand.New(rand.NewPCG(22, 22))
	refused := 0
	for round := range 300 {
		g := naive.RandomNFA(random, []string{"a", "b"}, 1+random.IntN(5))
		m := expanded(t, g)
		word := sampleWords()[random.IntN(len(sampleWords()))]
		tree, err := m.Tree(g.Start, numbered(g.Alphabet, word))
		if errors.Is(err, automaton.ErrTreeTooLarge) {
			refused++
			continue
		}
		run := built[*automaton.Run](t)(m.Run(g.Start, tree.Word, automaton.Limits{}))
		levels, accepting, marked := make([][]automaton.State, len(word)+1), 0, false
		for _, node := range tree.Nodes {
			levels[node.Level] = append(levels[node.Level], node.State)
			marked = marked || node.Parent < 0 && node.OnAcceptingPath
			if node.Fate == automaton.Accepts {
				accepting++
			}
		}
		for level, states := range levels {
			if got := slices.Compact(slices.Sorted(slices.Values(states))); !slices.Equal(got, run.After(level)) {
				t.Fatalf("round %d: level %d holds %v, want %v", round, level, got, run.After(level))
			}
		}
		if want, _ := walkPaths(g, word); accepting != len(want) || marked != run.Accepted {
			t.Fatalf("round %d: %d accepting nodes, want %d; a root is marked: %t", round, accepting, len(want), marked)
		}
	}
	if refused == 0 || refused > 30 {
		t.Errorf("%d trees were refused, want a few", refused)
	}
}
