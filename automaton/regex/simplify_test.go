package regex

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestSimplify(t *testing.T) {
	used := map[Rule]bool{}
	for _, row := range rows(t, "simplify.tsv") {
		e := mustParse(t, row[0], Options{})
		got, steps := Simplify(e)
		var names []string
		for _, step := range steps {
			used[step.Rule] = true
			names = append(names, step.Rule.String())
		}
		if got.String() != row[1] || strings.Join(names, " ") != row[2] {
			t.Errorf("%s gives %s by %v, want %s by [%s]", row[0], got, names, row[1], row[2])
		}
		checkSimplify(t, e, 6)
	}
	for rule := range Unlisted {
		if !used[rule] {
			t.Errorf("no example uses %s", rule)
		}
	}
}

func TestRulesAreIdentities(t *testing.T) {
	for rule := range Unlisted {
		left, right := rule.Sides()
		if !sameWords(left, right, 5) {
			t.Errorf("%s: %s is not %s", rule, left, right)
		}
		if _, steps := Simplify(left); len(steps) == 0 || steps[0].Rule != rule || steps[0].Whole.String() != right.String() {
			t.Errorf("%s does not take %s to %s: %v", rule, left, right, steps)
		}
	}
}

// length counts symbols and operators, with r? as r+Λ.
func length(e *Expr) int {
	n := max(len(e.Sub)-1, 1)
	if e.Op == Option {
		n++
	}
	for _, operand := range e.Sub {
		n += length(operand)
	}
	return n
}

func checkSimplify(t *testing.T, e *Expr, longest int) {
	t.Helper()
	written := e.String()
	want := words(e, longest).list()
	got, steps := Simplify(e)
	whole := e
	for _, step := range steps {
		if !sameWords(step.Before, step.After, longest-1) || !slices.Equal(words(step.Whole, longest).list(), want) {
			t.Fatalf("%s: %s took %s to %s, giving %s", e, step.Rule, step.Before, step.After, step.Whole)
		}
		if step.Rule != Unlisted && length(step.Whole)-length(whole) != length(step.After)-length(step.Before) {
			t.Fatalf("%s: more than %s happened between %s and %s", e, step.Rule, whole, step.Whole)
		}
		if length(step.Whole) > length(whole) {
			t.Fatalf("%s: %s lengthened %s to %s", e, step.Rule, whole, step.Whole)
		}
		whole = step.Whole
	}
	if len(steps) > 0 && whole.String() != got.String() || length(got) != length(whole) || len(steps) > maxRewrites {
		t.Fatalf("%s gives %s, but its %d steps end at %s", e, got, len(steps), whole)
	}
	if short := Shorten(e); !slices.Equal(words(short, longest).list(), want) || length(short) < length(got) {
		t.Fatalf("%s: Shorten gives %s and Simplify %s", e, short, got)
	}
	if again, more := Simplify(got); len(more) > 0 {
		t.Fatalf("%s gives %s, and that gives %s", e, got, again)
	}
	if e.String() != written {
		t.Fatalf("%s was changed to %s", written, e)
	}
}

// allExprs returns every expression over a and b, by number of nodes.
func allExprs(most int) [][]*Expr {
	bySize := [][]*Expr{nil, {{Op: Empty}, {Op: Lambda}, NewSymbol("a"), NewSymbol("b")}}
	for n := 2; n <= most; n++ {
		var list []*Expr
		for _, e := range bySize[n-1] {
			list = append(list, NewStar(e), &Expr{Op: Plus, Sub: []*Expr{e}})
		}
		for left := 1; left < n-1; left++ {
			for _, a := range bySize[left] {
				for _, b := range bySize[n-1-left] {
					list = append(list, NewUnion(a, b), NewConcat(a, b))
				}
			}
		}
		bySize = append(bySize, list)
	}
	return bySize
}

func TestSimplifyEverySmallExpression(t *testing.T) {
	for _, e := range slices.Concat(allExprs(6)...) {
		checkSimplify(t, e, 3)
	}
}

func TestSimplifyRandomExpressions(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 1))
	for i := range 1500 {
		checkSimplify(t, randomExpr(random, 4+i%30, []string{"a", "b"}), 4)
	}
}

func TestFullRecordEndsAtTheResult(t *testing.T) {
	got, steps := Simplify(mustParse(t, strings.Repeat("(a+a)", 2*maxRewrites), Options{}))
	last := steps[len(steps)-1]
	if got.String() != strings.Repeat("a", 2*maxRewrites) || len(steps) > maxRewrites+1 || last.Rule != Unlisted || last.Whole != got {
		t.Errorf("%d steps, the last by %s, give %s", len(steps), last.Rule, excerpt(got.String()))
	}
}

func TestSharedSubtreesCostOnce(t *testing.T) {
	var s Simplifier
	e := NewSymbol("a")
	for i := range 200 {
		e = s.Shorten(NewUnion(NewConcat(e, NewSymbol("b"), &Expr{Op: Lambda}), NewConcat(NewSymbol(fmt.Sprint(i)), NewStar(e), NewSymbol("c"))))
		if s.work > 1000 {
			t.Fatalf("level %d took %d steps", i, s.work)
		}
	}
	if got := len(Shorten(e).Symbols()); got != 203 {
		t.Errorf("%d symbols are left, want 203", got)
	}
}

// largeTexts are inputs of about n symbols on which a simplifier could be quadratic.
func largeTexts(n int) map[string]string {
	random := rand.New(rand.NewPCG(8, 1))
	var wordList, stars, prefixes []string
	for i := range n / 10 {
		wordList = append(wordList, fmt.Sprintf("%010d", random.IntN(1e9)))
		stars = append(stars, fmt.Sprintf("(%010d)*", i))
	}
	for i := 1; i*i < 2*n; i++ {
		prefixes = append(prefixes, strings.Repeat("a", i))
	}
	levels := min(n/4, MaxDepth/2-1)
	return map[string]string{
		"words":    strings.Join(wordList, "+"),
		"stars":    strings.Join(stars, "+"),
		"prefixes": strings.Join(prefixes[1:], "+"),
		"repeats":  strings.Repeat("(a+a)b*b*", n/4),
		"nested":   strings.Repeat("(a", levels) + strings.Repeat("b", n/2) + strings.Repeat("+∅)", levels),
	}
}

func TestWorkOnLargeInputsIsBounded(t *testing.T) {
	const n = 20_000
	for name, text := range largeTexts(n) {
		e := mustParse(t, text, Options{})
		var s Simplifier
		if got := s.Shorten(e); s.work > baseWork+4*workPerNode*n || length(got) > length(e) {
			t.Errorf("%s: %d steps took length %d to %d", name, s.work, length(e), length(got))
		}
	}
}

func BenchmarkSimplify(b *testing.B) {
	for _, n := range []int{99_000, 990_000} {
		for name, text := range largeTexts(n) {
			e := mustParse(b, text, Options{})
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				for b.Loop() {
					Simplify(e)
				}
			})
		}
	}
}
