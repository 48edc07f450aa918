package verify_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"kleene/automaton/regex"
	"kleene/internal/naive"
	"kleene/internal/verify"
)

func alphabet() []string { return []string{"a", "b"} }

func source(t *testing.T, text string) verify.Source {
	t.Helper()
	e, _, err := regex.Parse(text, regex.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return verify.Expression(e)
}

func TestLanguagesFollowTheDefinitions(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 150 {
		e, g := naive.RandomExpr(random, alphabet(), 6), naive.RandomGraph(random, alphabet(), 3)
		inE := func(word []string) bool { return naive.Matches(e, word) }
		inG := func(word []string) bool { return naive.Accepts(g, word) }
		var inStar func(word []string) bool
		cuts := func(word []string, from int, head, tail func([]string) bool) bool {
			for cut := from; cut <= len(word); cut++ {
				if head(word[:cut]) && tail(word[cut:]) {
					return true
				}
			}
			return false
		}
		inStar = func(word []string) bool { return len(word) == 0 || cuts(word, 1, inG, inStar) }
		x, y := verify.Expression(e), verify.Graph(g)
		// An intersection of one is compared without the short cut for unions.
		quick, _ := verify.Distinguish(verify.Of(x), verify.Union(x, y), alphabet())
		plain, _ := verify.Distinguish(verify.Intersection(x), verify.Union(x, y), alphabet())
		if (quick == nil) != (plain == nil) || len(quick) != len(plain) {
			t.Fatalf("%s and %v differ on %q, or on %q", e, g, quick, plain)
		}
		for _, word := range naive.Words(alphabet(), 4) {
			backwards := slices.Clone(word)
			slices.Reverse(backwards)
			for name, c := range map[string]struct {
				language verify.Language
				want     bool
			}{
				"union":        {verify.Union(x, y), inE(word) || inG(word)},
				"intersection": {verify.Intersection(x, y), inE(word) && inG(word)},
				"difference":   {verify.Difference(x, y), inE(word) && !inG(word)},
				"complement":   {verify.Complement(y), !inG(word)},
				"concat":       {verify.Of(verify.Concatenation(y, x)), cuts(word, 0, inG, inE)},
				"star":         {verify.Of(verify.Star(y)), inStar(word)},
				"reversal":     {verify.Of(verify.Reversal(y)), inG(backwards)},
			} {
				if c.language.Has(word) != c.want {
					t.Fatalf("%s of %s and %v on %q: want %v", name, e, g, word, c.want)
				}
			}
		}
	}
}

func TestDistinguishFindsAShortestWord(t *testing.T) {
	for _, c := range []struct{ a, b, want string }{
		{"(a+b)*", "(a*b*)*", "same"},
		{"a*", "aa*", ""},
		{"(a+b)*(ab+ba)(a+b)*", "aa*bb*+bb*aa*", "aba"},
		{"(a+b)*a(a+b)^30", "(b+a)*a(b+a)^30", "same"},
		{"(a+b)*a(a+b)^30", "(a+b)*a(a+b)^29a", "a" + strings.Repeat("b", 30)},
		{"a{0,29}", "a*", strings.Repeat("a", 30)},
	} {
		word, err := verify.Distinguish(verify.Of(source(t, c.a)), verify.Of(source(t, c.b)), alphabet())
		got := strings.Join(word, "")
		if word == nil {
			got = "same"
		}
		if err != nil || got != c.want {
			t.Errorf("%s and %s: got %q, %v; want %q", c.a, c.b, got, err, c.want)
		}
	}
}

func TestCounts(t *testing.T) {
	counts, err := verify.Of(source(t, "{aa,b}*")).Counts(alphabet(), 6)
	for i, want := range []int64{1, 1, 2, 3, 5, 8, 13} {
		if err != nil || counts[i].Int64() != want {
			t.Fatalf("got %v, %v", counts, err)
		}
	}
}
