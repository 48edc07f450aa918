package regex

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func bookSigns() []Signs {
	return []Signs{{}, {Lambda: "ε", Union: "∪"}, {Lambda: "ε", Union: " ∪ "}, {Lambda: "λ", Union: "+"}, {Lambda: "ε", Union: "|"}}
}

func TestFormat(t *testing.T) {
	e := mustParse(t, "(a|Λ)b?c+|∅d{2}", Options{})
	want := []string{"(a+Λ)(b+Λ)c⁺+∅d²", "(a∪ε)(b∪ε)c⁺∪∅d²", "(a ∪ ε)(b ∪ ε)c⁺ ∪ ∅d²", "(a+λ)(b+λ)c⁺+∅d²", "(a|ε)b?c⁺|∅d²"}
	for i, signs := range bookSigns() {
		if got := e.Format(signs); got != want[i] {
			t.Errorf("got %s, want %s", got, want[i])
		}
	}
	if got := e.Format(Signs{Lambda: "e", Union: "/"}); got != want[0] {
		t.Errorf("signs that cannot be read back gave %s", got)
	}
	alphabet := []string{"a", "b", "ab"}
	if got := mustParse(t, "ab+a·b", Options{Alphabet: alphabet}).Format(Signs{Alphabet: alphabet}); got != "ab+a b" {
		t.Errorf("got %s, want ab+a b", got)
	}
}

func TestTokens(t *testing.T) {
	for input, want := range map[string]string{
		"Σ*{a,bb|c}?":     "Σ * { a , b b + c } ?",
		"[a-ce]^2^*":      "( [ a - c e ] 2 ) *",
		"{ab}^{2,}+(Λ+∅)": "( a b ) 2, + ( Λ + ∅ )",
	} {
		var texts []string
		for _, token := range mustParse(t, input, Options{Alphabet: strings.Fields("a b c e")}).Tokens() {
			texts = append(texts, token.Text)
		}
		if got := strings.Join(texts, " "); got != want {
			t.Errorf("%s has the tokens %s, want %s", input, got, want)
		}
	}
	got := NewConcat(NewSymbol("coin"), &Expr{Op: Plus, Sub: []*Expr{NewSymbol("+")}}).Tokens()
	if want := []Token{{SymbolToken, "coin"}, {GapToken, " "}, {SymbolToken, "+"}, {PlusToken, "+"}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// checkReadsBack prints e in each book's signs, with its alphabet and without.
func checkReadsBack(t *testing.T, e *Expr, alphabet []string) {
	t.Helper()
	want := e.String()
	for _, signs := range bookSigns() {
		for _, signs.Alphabet = range [][]string{nil, alphabet} {
			text := e.Format(signs)
			back, _, err := Parse(text, Options{Alphabet: signs.Alphabet})
			if err != nil {
				t.Fatalf("%s under %q: %v", text, signs.Alphabet, err)
			}
			if back.String() != want || !slices.Equal(back.Symbols(), e.Symbols()) {
				t.Fatalf("%s under %q reads back as %s, want %s", text, signs.Alphabet, back, want)
			}
		}
	}
}

func TestPrintedTextReadsBack(t *testing.T) {
	awkward := strings.Fields(`a b ab 0 1 2 10 U e p s eps lambda Λ ε λ ∅ φ ø є Σ + * ? | ^ ( ) [ ] { } , . - $ # & _ ~ ! " \ \cup ' ² ⁺ ⁿ ∪ ∩ ·
		∗ 𝑎 ａ “ é coin a+b (p,q) -1 %x a:b a₁ 日`)
	awkward = append(awkward, " ", "a b", "\n", "\u00a0", "\u200b", "\u0301", "e\u0301", "\u1112", "\u1161", "\xff", "\u212b")
	random := rand.New(rand.NewPCG(6, 1))
	for i := range 3000 {
		alphabet := []string{"e", "p", "s"}
		if i%4 > 0 {
			start := random.IntN(len(awkward) - 2)
			alphabet = append(slices.Clone(awkward[start:start+2]), awkward[random.IntN(len(awkward))], "a")
		}
		e := randomExpr(random, 2+i%16, alphabet)
		checkReadsBack(t, e, alphabet)
		if back := mustParse(t, e.String(), Options{}); !sameWords(back, e, 3) {
			t.Fatalf("%s reads back as another language", e)
		}
	}
}

func TestSymbolsThatSpellSigns(t *testing.T) {
	for _, word := range []string{"eps", "epsilon", "lambda", "LAMBDA", "aUb", "$a$", `\cup`, "a{2}"} {
		var letters []*Expr
		for _, r := range word {
			letters = append(letters, NewSymbol(string(r)))
		}
		e := NewUnion(NewConcat(letters...), NewStar(NewConcat(letters...)))
		checkReadsBack(t, e, e.Symbols())
		if got, _ := mustParse(t, e.Sub[0].String(), Options{}).Word(); strings.Join(got, "") != word {
			t.Errorf("%s reads back as %q", e.Sub[0], got)
		}
	}
}
