package automaton_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"kleene/automaton"
	"kleene/automaton/regex"
	"kleene/internal/naive"
)

// sampleWords are long enough to tell apart the small machines tested here.
func sampleWords() [][]string { return naive.Words([]string{"a", "b"}, 5) }

func built[T any](t *testing.T) func(T, error) T {
	return func(result T, err error) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return result
	}
}

func wantLanguage(t *testing.T, what string, m *automaton.Machine, inLanguage func([]string) bool) {
	t.Helper()
	g := m.Graph()
	for _, word := range sampleWords() {
		if got := naive.Accepts(g, word); got != inLanguage(word) {
			t.Fatalf("%s: accepts %v = %t", what, word, got)
		}
	}
}

func TestShorthandKeepsTheLanguageAndPartsCoverTheMachine(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 120 {
		e := naive.RandomExpr(random, []string{"a", "b"}, 3)
		for how := automaton.Martin; how <= automaton.Dragon; how++ {
			m, parts, err := automaton.FromRegexParts(e, []string{"a", "b"}, how, automaton.Limits{})
			if err != nil {
				t.Fatal(err)
			}
			dfa := built[*automaton.Subsets](t)(automaton.Determinize(m, automaton.SubsetOptions{})).DFA
			wantLanguage(t, fmt.Sprint(e, how), dfa, func(word []string) bool { return naive.Matches(e, word) })
			var states []automaton.State
			moves := map[automaton.Transition]bool{}
			for _, part := range parts {
				states = append(states, part.States...)
				for _, move := range part.Moves {
					moves[move] = true
				}
			}
			slices.Sort(states)
			if len(states) != m.Len() || len(slices.Compact(states)) != m.Len() || len(moves) != m.MoveCount() {
				t.Fatalf("%v, construction %d: parts hold %d states and %d moves of %d and %d", e, how, len(states), len(moves), m.Len(), m.MoveCount())
			}
		}
	}
}

func TestEveryRemovalKeepsTheLanguage(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for round := range 150 {
		g := naive.RandomGraph(random, []string{"a", "b"}, 1+random.IntN(5))
		inLanguage := func(word []string) bool { return naive.Accepts(g, word) }
		m := built[*automaton.Machine](t)(g.Expand(automaton.Construction(round%5), automaton.Limits{}))
		if len(m.Start()) != 1 {
			t.Fatalf("round %d: %d starts", round, len(m.Start()))
		}
		for _, source := range []*automaton.Machine{m, automaton.MergeLoops(m).Machine} {
			for _, options := range []automaton.RemovalOptions{{}, {Accept: automaton.AcceptAll}, {Method: automaton.ByEdge, Record: true}} {
				r := built[*automaton.Removal](t)(automaton.RemoveLambda(source, options))
				if r.NFA.HasLambda() || r.NFA.Len() != source.Len() {
					t.Fatalf("round %d, %+v: Λ-moves are left or states lost", round, options)
				}
				dfa := built[*automaton.Subsets](t)(automaton.Determinize(r.NFA, automaton.SubsetOptions{})).DFA
				wantLanguage(t, fmt.Sprintf("round %d, %+v", round, options), dfa, inLanguage)
				if options.Record && !reflect.DeepEqual(r.After(len(r.Edges)).Graph(), r.NFA.Graph()) {
					t.Fatalf("round %d: the steps do not lead to the result", round)
				}
			}
		}
	}
}

func TestRemovalByClosureIsTheDefinition(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for range 300 {
		m := built[*automaton.Machine](t)(naive.RandomNFA(random, []string{"a", "b"}, 1+random.IntN(9)).Expand(automaton.Martin, automaton.Limits{}))
		nfa := built[*automaton.Removal](t)(automaton.RemoveLambda(m, automaton.RemovalOptions{Accept: automaton.AcceptAll})).NFA
		for s := range automaton.State(m.Len()) {
			closure := m.Closure([]automaton.State{s})
			var want []automaton.Move
			for symbol := range automaton.Symbol(2) {
				var targets []automaton.State
				for _, member := range closure {
					for _, move := range m.MovesOn(member, symbol) {
						targets = append(targets, move.To)
					}
				}
				for _, to := range m.Closure(targets) {
					want = append(want, automaton.Move{Symbol: symbol, To: to})
				}
			}
			if !slices.Equal(nfa.Moves(s), want) || nfa.Accepting(s) != slices.ContainsFunc(closure, m.Accepting) {
				t.Fatalf("state %d: moves %v, want %v", s, nfa.Moves(s), want)
			}
		}
	}
}

func wantSameSubsets(t *testing.T, got, want *automaton.Subsets) {
	t.Helper()
	if !reflect.DeepEqual(got.DFA.Graph(), want.DFA.Graph()) {
		t.Fatalf("got %+v\nwant %+v", got.DFA.Graph(), want.DFA.Graph())
	}
	for s := range automaton.State(want.DFA.Len()) {
		if !slices.Equal(got.Members(s), want.Members(s)) {
			t.Fatalf("state %d is %v, want %v", s, got.Members(s), want.Members(s))
		}
	}
}

func TestShortCutsGiveTheSameSubsets(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	determinize := built[*automaton.Subsets](t)
	for round := range 400 {
		g := naive.RandomNFA(random, []string{"a", "b"}, 1+random.IntN(8))
		m := built[*automaton.Machine](t)(g.Expand(automaton.Martin, automaton.Limits{}))
		nfa := built[*automaton.Removal](t)(automaton.RemoveLambda(m, automaton.RemovalOptions{})).NFA
		plain := automaton.SubsetOptions{OmitEmpty: round%2 == 0}
		short := automaton.SubsetOptions{OmitEmpty: plain.OmitEmpty, AfterRemoval: true}
		want := determinize(automaton.Determinize(nfa, plain))
		wantSameSubsets(t, determinize(automaton.Determinize(m, short)), want)

		// Idle states push the machine from bit sets to sorted lists.
		for i := range 2000 {
			g.States = append(g.States, fmt.Sprint("idle", i))
		}
		padded := built[*automaton.Machine](t)(g.Expand(automaton.Martin, automaton.Limits{}))
		wantSameSubsets(t, determinize(automaton.Determinize(padded, short)), want)
	}
}

func TestMinimizeAgreesWithTheWorkingByHand(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for round := range 300 {
		g := naive.RandomNFA(random, []string{"a", "b"}, 1+random.IntN(6))
		m := built[*automaton.Machine](t)(g.Expand(automaton.Martin, automaton.Limits{}))
		dfa := built[*automaton.Subsets](t)(automaton.Determinize(m, automaton.SubsetOptions{AllStates: round%3 == 0})).DFA
		minimal := built[*automaton.Quotient](t)(automaton.Minimize(dfa))
		wantLanguage(t, fmt.Sprint("round ", round), minimal.Machine, func(word []string) bool { return naive.Accepts(g, word) })

		working := built[*automaton.Refinement](t)(automaton.Refine(dfa))
		classes := working.Rounds[len(working.Rounds)-1]
		if len(classes) != minimal.Machine.Len() {
			t.Fatalf("round %d: %d states, but %d classes", round, minimal.Machine.Len(), len(classes))
		}
		for class, members := range classes {
			if got := minimal.Members(automaton.State(class)); !slices.Equal(got, members) {
				t.Fatalf("round %d: class %d is %v, want %v", round, class, got, members)
			}
		}
		for _, p := range working.Reachable {
			for _, q := range working.Reachable {
				pair := working.Pair(p, q)
				differ := dfa.Accepting(follow(dfa, p, pair.Word)) != dfa.Accepting(follow(dfa, q, pair.Word))
				if differ != (minimal.Class[p] != minimal.Class[q]) || differ && pair.Pass != len(pair.Word)+1 {
					t.Fatalf("round %d: pair %d, %d is %+v", round, p, q, pair)
				}
			}
		}

		partial := built[*automaton.Subsets](t)(automaton.Determinize(m, automaton.SubsetOptions{OmitEmpty: true})).DFA
		fromPartial := built[*automaton.Quotient](t)(automaton.Minimize(partial)).Machine
		if got, want := fromPartial.Len()-len(fromPartial.Traps()), minimal.Machine.Len()-len(minimal.Machine.Traps()); got != want {
			t.Fatalf("round %d: %d live states from the partial DFA, want %d", round, got, want)
		}
	}
}

func follow(dfa *automaton.Machine, s automaton.State, word []automaton.Symbol) automaton.State {
	for _, symbol := range word {
		s = dfa.Moves(s)[symbol].To
	}
	return s
}

func TestNewStatesHaveNamesOfTheirOwn(t *testing.T) {
	word := regex.NewConcat(regex.NewSymbol("a"), regex.NewSymbol("a"), regex.NewSymbol("a"))
	for _, c := range []struct{ given, want []string }{
		{[]string{"x7", "x3"}, []string{"s", "x7", "x3", "x8", "x9"}},
		{[]string{"1", "2"}, []string{"s", "1", "2", "3", "4"}},
		{[]string{"q1", "s"}, []string{"s'", "q1", "s", "q2", "q3"}},
	} {
		g := &automaton.Graph{
			Alphabet: []string{"a"}, States: c.given, Start: []automaton.State{0, 1},
			Edges: []automaton.Edge{{From: 0, To: 1, Label: word}},
		}
		if got := built[*automaton.Machine](t)(g.Expand(automaton.Martin, automaton.Limits{})).Graph().States; !slices.Equal(got, c.want) {
			t.Errorf("states are %v, want %v", got, c.want)
		}
	}
}

func TestLimitsAreExact(t *testing.T) {
	either := regex.NewUnion(regex.NewSymbol("a"), regex.NewSymbol("b"))
	e := regex.NewConcat(regex.NewStar(either), regex.NewSymbol("a"), &regex.Expr{Op: regex.Repeat, Min: 5, Max: 5, Sub: []*regex.Expr{either}})
	m := built[*automaton.Machine](t)(automaton.FromRegex(e, nil, automaton.Martin, automaton.Limits{}))
	size := built[*automaton.Subsets](t)(automaton.Determinize(m, automaton.SubsetOptions{})).DFA.Len()
	built[*automaton.Subsets](t)(automaton.Determinize(m, automaton.SubsetOptions{Limits: automaton.Limits{States: size}}))

	_, tooManySubsets := automaton.Determinize(m, automaton.SubsetOptions{Limits: automaton.Limits{States: size - 1}})
	_, powerSet := automaton.Determinize(m, automaton.SubsetOptions{AllStates: true, Limits: automaton.Limits{States: 1000}})
	_, tooLong := automaton.FromRegex(e, nil, automaton.Martin, automaton.Limits{States: m.Len() - 1})
	for limit, err := range map[int]error{size - 1: tooManySubsets, 1000: powerSet, m.Len() - 1: tooLong} {
		if want := (&automaton.LimitError{Resource: automaton.States, Limit: limit}); !reflect.DeepEqual(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}
