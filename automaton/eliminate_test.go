package automaton_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"kleene/automaton"
	"kleene/automaton/regex"
	"kleene/internal/naive"
)

func wantSameLanguage(t *testing.T, what string, got, want *automaton.Graph) {
	t.Helper()
	if c := built[*automaton.Comparison](t)(automaton.Compare(newLanguage(t, want), newLanguage(t, got), automaton.Limits{})); !c.Equal() {
		t.Fatalf("%s: the languages differ on %v", what, c.Word(max(c.Missing, c.Extra)))
	}
}

func graphOf(t *testing.T, e *regex.Expr, how automaton.Construction) *automaton.Graph {
	t.Helper()
	return built[*automaton.Machine](t)(automaton.FromRegex(e, nil, how, automaton.Limits{})).Graph()
}

func TestEliminationKeepsTheLanguageInAnyOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(40, 40))
	for round := range 300 {
		how := automaton.Construction(round % 5)
		g := naive.RandomGraph(random, []string{"a", "b"}, 1+random.IntN(5))
		var order []automaton.State
		for _, s := range random.Perm(len(g.States))[:random.IntN(len(g.States)+1)] {
			order = append(order, automaton.State(s))
		}
		e := built[*automaton.Elimination](t)(automaton.Eliminate(g, order))
		what := fmt.Sprint("round ", round, ": ", e.Result)
		reread, _, err := regex.Parse(e.Result.String(), regex.Options{})
		if err != nil || len(e.Steps) != len(g.States) {
			t.Fatalf("%s: %d steps, %v", what, len(e.Steps), err)
		}
		wantLanguage(t, what, partialDFA(t, graphOf(t, reread, how)), languageOf(g))
		wantSameLanguage(t, what, graphOf(t, reread, how), g)
		for i, step := range e.Steps {
			wantSameLanguage(t, what, e.After(i), g)
			for _, route := range step.Routes {
				wantSameLanguage(t, what, graphOf(t, route.Label, how), graphOf(t, step.Formula(route), how))
			}
			if !step.Useless && len(order) > 0 {
				if step.State != order[0]+1 {
					t.Fatalf("%s: step %d is out of order", what, i)
				}
				order = order[1:]
			}
		}
	}
}

func TestExpressionToMachineToExpression(t *testing.T) {
	random := rand.New(rand.NewPCG(41, 41))
	for round := range 100 {
		given := naive.RandomExpr(random, []string{"a", "b"}, 3)
		g := graphOf(t, given, automaton.Construction(round%5))
		e := built[*automaton.Elimination](t)(automaton.Eliminate(g, nil))
		wantSameLanguage(t, fmt.Sprint(given, " became ", e.Result), graphOf(t, e.Result, automaton.Thompson), g)
	}
}

// fromEndDFA has 2^n states, and accepts if the nth symbol from the end is a.
func fromEndDFA(t testing.TB, n int) *automaton.Graph {
	t.Helper()
	e, _, err := regex.Parse(fmt.Sprintf("(a+b)*a(a+b)^%d", n-1), regex.Options{})
	if err != nil {
		t.Fatal(err)
	}
	m, _ := automaton.FromRegex(e, nil, automaton.Martin, automaton.Limits{})
	l, _ := automaton.NewLanguage(m, automaton.Limits{})
	return l.DFA().Graph()
}

func TestEliminationRefusesOnlyWhatIsEnormous(t *testing.T) {
	if _, err := automaton.Eliminate(fromEndDFA(t, 8), nil); !errors.Is(err, automaton.ErrExpressionTooLarge) {
		t.Errorf("256 tangled states: %v", err)
	}
	// The tangle does not count once it cannot lead to acceptance.
	g := fromEndDFA(t, 8)
	g.Accept = nil
	if e, err := automaton.Eliminate(g, nil); err != nil || e.Result.Op != regex.Empty {
		t.Errorf("no accepting state: %v", err)
	}
	if _, err := automaton.Eliminate(ringGraph(5000), nil); err != nil {
		t.Errorf("a long ring: %v", err)
	}
}

func BenchmarkEliminate(b *testing.B) {
	for _, c := range []struct {
		name  string
		graph *automaton.Graph
	}{
		{"ring of 4000", ringGraph(4000)},
		{"ring of 40000", ringGraph(40000)},
		{"8 states", fromEndDFA(b, 3)},
		{"refusal of 256", fromEndDFA(b, 8)},
		{"refusal of 16384", fromEndDFA(b, 14)},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				_, _ = automaton.Eliminate(c.graph, nil)
			}
		})
	}
}
