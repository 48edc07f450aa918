package regex

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestReadings(t *testing.T) {
	for _, row := range rows(t, "readings.tsv") {
		e, warnings, err := Parse(row[0], flags(row[1]))
		if err != nil {
			t.Errorf("%s %s: %v", row[0], row[1], err)
			continue
		}
		if e.String() != row[2] {
			t.Errorf("%s %s was read as %s, want %s", row[0], row[1], e, row[2])
		}
		if (len(warnings) == 0) != (row[3] == "") || !strings.Contains(fmt.Sprint(warnings), row[3]) {
			t.Errorf("%s %s warns %v, want %q", row[0], row[1], warnings, row[3])
		}
	}
}

func checkRefusal(t *testing.T, marked string, options Options, message string) {
	t.Helper()
	before, after, _ := strings.Cut(marked, "‸")
	e, _, err := Parse(before+after, options)
	var refusal *Error
	if !errors.As(err, &refusal) {
		t.Errorf("%q was read as %s", marked, e)
	} else if refusal.Offset != len(before) || !strings.Contains(err.Error(), message) || refusal.Remedy == "" {
		t.Errorf("%q is refused at byte %d with %q, want %d and %q", marked, refusal.Offset, err, len(before), message)
	}
}

func TestRefusals(t *testing.T) {
	for _, row := range rows(t, "refusals.tsv") {
		checkRefusal(t, row[0], flags(row[1]), row[2])
	}
}

func TestInvisibleCharacters(t *testing.T) {
	for input, want := range map[string]string{
		"\ufeff$a\u00a0+\u200bb\u00ad$\r\n": "a+b",
		"a\u2009U\u202fb\u2062c":            "a+bc",
		"e\u0301te\u0301*":                  "été*",
		"\u1112\u1161\u11ab*":               "한*",
		"q\u0303*":                          "\"q\u0303\"*",
		"a*\ufe0f+0\u0338":                  "a*+∅",
		"a\uf0c8\uf065":                     "a+Λ",
	} {
		if got := mustParse(t, input, Options{}).String(); got != want {
			t.Errorf("%q was read as %s, want %s", input, got, want)
		}
	}
	checkRefusal(t, "a+‸\x0f", Options{}, "U+000F")
	checkRefusal(t, "a+‸\ue000", Options{}, "U+E000")
	checkRefusal(t, "a‸\xe9", Options{}, "UTF-8")
	checkRefusal(t, "‸q\u0305", Options{}, "complement")
}

func TestAlphabetKeepsItsOwnSpelling(t *testing.T) {
	alphabet := []string{"e\u0301", "𝑎", "a"}
	got, _ := mustParse(t, "é𝑎a", Options{Alphabet: alphabet}).Word()
	if !slices.Equal(got, alphabet) {
		t.Errorf("got %q, want %q", got, alphabet)
	}
}

func TestLimits(t *testing.T) {
	nested := func(n int) string { return strings.Repeat("(", n) + "a" + strings.Repeat(")", n) }
	for _, text := range []string{
		nested(MaxDepth), "a" + strings.Repeat("*", MaxDepth), "a^1000000", "(a^1000)^1000", "(a^500000)^+", "a{999999,}", "(a*b*)^500000",
	} {
		mustParse(t, text, Options{})
	}
	const deep, large = "10,000 levels", "1,000,000 symbols"
	for text, message := range map[string]string{
		nested(MaxDepth + 1):                 deep,
		nested(2_000_000):                    deep,
		strings.Repeat("[", 2_000_000):       deep,
		strings.Repeat(`\text{`, 200_000):    deep,
		"a" + strings.Repeat("*", 2_000_000): deep,
		"a^1000001":                          large,
		"a^99999999999999999999999":          large,
		"(((a^65536)^65536)^65536)^65536":    large,
		"(Λ^1000)^1001":                      large,
		"(a^500001)^+":                       large,
		"a{1,1000000}":                       large,
		"a^600000+b^600000":                  large,
		"a" + strings.Repeat("⁺", 20):        large,
		strings.Repeat("a", MaxSymbols+1):    large,
		"(a*****)^1000000":                   "2,000,000 stars",
		"a{1000001,1000002}":                 large,
	} {
		if _, _, err := Parse(text, Options{}); err == nil || !strings.Contains(err.Error(), message) {
			t.Errorf("%s: got %v, want the limit of %s", excerpt(text), err, message)
		}
	}
}

func TestWarningsDoNotPileUp(t *testing.T) {
	if _, warnings, _ := Parse(strings.Repeat("[ab]", 1000), Options{}); len(warnings) != 1 {
		t.Errorf("got %d warnings, want 1", len(warnings))
	}
}

func TestSpellings(t *testing.T) {
	for _, text := range []string{"", "Λ", "λ", "ε", "ϵ", "∧", "^", "()", "eps", "Epsilon", "lambda", `\lambda`, `$\varepsilon$`, "𝜀"} {
		if !IsLambda(text) || IsEmptySet(text) {
			t.Errorf("%q should be Λ", text)
		}
	}
	for _, text := range []string{"∅", "Ø", "φ", "{}", `\emptyset`, `$\varnothing$`} {
		if IsLambda(text) || !IsEmptySet(text) {
			t.Errorf("%q should be ∅", text)
		}
	}
	for _, text := range []string{"e", " ", "steps", `"ε"`, "Λ+a", "Λ*", "("} {
		if IsLambda(text) || IsEmptySet(text) {
			t.Errorf("%q is neither Λ nor ∅", text)
		}
	}
}

func TestSplitWord(t *testing.T) {
	for _, test := range []struct{ word, alphabet, want string }{
		{"a+b*", "", "a + b *"},
		{"a 𝑏e\u0301", "", "a b é"},
		{"eps", "", ""},
		{"ε", "a b", ""},
		{"", "a b", ""},
		{"λ", "λ x", "λ"},
		{"()", "( )", "( )"},
		{"eps", "e p s", "e p s"},
		{"coinpush coin,coin", "coin push", "coin push coin coin"},
		{"a,a", "a ,", "a , a"},
		{"(p,q)(p,q),a", "(p,q) a", "(p,q) (p,q) a"},
		{"−1", "- 1", "- 1"},
		{"1 10", "0 1 10", "1 10"},
		{"110", "0 1 10", `0: "110" can be cut`},
		{"ab ac", "a b", `4: the symbol "c" is not in the alphabet`},
	} {
		var alphabet []string
		if test.alphabet != "" {
			alphabet = strings.Fields(test.alphabet)
		}
		symbols, err := SplitWord(test.word, alphabet)
		got := strings.Join(symbols, " ")
		if refusal := (*Error)(nil); errors.As(err, &refusal) {
			got = fmt.Sprintf("%d: %s", refusal.Offset, refusal.Cause)
			got = got[:min(len(got), len(test.want))]
		}
		if got != test.want || err != nil && got == "" {
			t.Errorf("SplitWord(%q, %q) = %q, %v; want %q", test.word, alphabet, symbols, err, test.want)
		}
	}
}

func BenchmarkParse(b *testing.B) {
	for _, shape := range [][2]string{{"union", "a+"}, {"concat", "a"}, {"groups", "(a)*"}, {"latex", `\mathtt{a}\cup `}, {"sets", "{a}"}} {
		for _, n := range []int{99_000, 990_000} {
			text := strings.Repeat(shape[1], n) + "b"
			b.Run(fmt.Sprint(shape[0], "/", n), func(b *testing.B) {
				for b.Loop() {
					mustParse(b, text, Options{})
				}
			})
		}
	}
}
