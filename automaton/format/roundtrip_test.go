package format

import (
	"bytes"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"kleene/automaton"
	"kleene/automaton/regex"
)

// awkward are texts that some part of a file's syntax could take for its own.
func awkward() []string {
	return []string{"...", "…", `\dots`,
		"a", "b", "ab", "0", "1", "q0", "q_0", "q₀", "%x", "a:b", "node", "-1", "(p,q)", "(p, q)", "(x)", "{q0,q1}", "{}", "∅", "φ", "phi",
		"x1 or y2", "start", "accept", "title", "regex", "grid", "none", "F", "δ", "été", "e\u0301", "$", "$x$", "#", "#a", "&", "_", ",", ";", " ", "\t", "\n",
		"Λ", "ε", "eps", "lambda", "lamda", "e", "p", "s", "^", "Σ", "U", `"`, `\`, `\n`, "“", "->", "→", "-", ">", "<", "=", "+", "*", "?", "|", ".", "/", ":",
		"(", ")", "[", "]", "{", "}", "a-z", "a–z", "a,b", "a+b", "coin", "\u00a0", "𝑎", "１", "中", "'", "!", "␣",
	}
}

// visibleNames are the awkward names that show in a drawing.
func visibleNames() []string {
	return slices.DeleteFunc(awkward(), func(s string) bool { return strings.TrimSpace(s) == "" })
}

func pick(random *rand.Rand, from []string, most int) []string {
	random.Shuffle(len(from), func(i, j int) { from[i], from[j] = from[j], from[i] })
	return slices.Clone(from[:1+random.IntN(most)])
}

func randomLabel(random *rand.Rand, alphabet []string, depth int) *regex.Expr {
	operand := func() *regex.Expr { return randomLabel(random, alphabet, depth-1) }
	switch kind := random.IntN(12); {
	case kind == 0:
		return &regex.Expr{Op: regex.Lambda}
	case depth == 0 || kind < 7:
		return regex.NewSymbol(alphabet[random.IntN(len(alphabet))])
	case kind < 9:
		return regex.NewConcat(operand(), operand(), operand())
	case kind < 11:
		return regex.NewUnion(operand(), operand())
	}
	return regex.NewStar(operand())
}

func randomGraph(random *rand.Rand, names, symbols []string, depth int) *automaton.Graph {
	g := &automaton.Graph{States: pick(random, names, 4), Alphabet: pick(random, symbols, 4), Start: []automaton.State{0}}
	for s := range automaton.State(len(g.States)) {
		if random.IntN(2) == 0 {
			g.Accept = append(g.Accept, s)
		}
		for to := range automaton.State(len(g.States)) {
			var used []string
			for range random.IntN(3) {
				if label := randomLabel(random, g.Alphabet, depth); !slices.Contains(used, label.String()) {
					used = append(used, label.String())
					g.Edges = append(g.Edges, automaton.Edge{From: s, To: to, Label: label})
				}
			}
		}
	}
	return g
}

func writeAndRead(t *testing.T, name string, write func(io.Writer) error) (*Document, string) {
	t.Helper()
	var file bytes.Buffer
	if err := write(&file); err != nil {
		t.Fatal(err)
	}
	return mustRead(t, name, file.String()), file.String()
}

func checkSame(t *testing.T, got, want *Document, file string) {
	t.Helper()
	if outline(got) != outline(want) || got.Title != want.Title {
		t.Fatalf("read %q titled %q\nwant %q titled %q\nfrom\n%s", outline(got), got.Title, outline(want), want.Title, file)
	}
}

func TestWrittenFilesReadBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	books := []regex.Signs{{}, {Lambda: "ε", Union: " ∪ "}, {Lambda: "λ", Union: "|"}}
	for i := range 1000 {
		g := randomGraph(random, awkward(), awkward(), 2)
		doc := &Document{Graph: g, Title: strings.Join(pick(random, awkward(), 3), " "), Grid: [][]automaton.State{{automaton.NoState, 0}}}
		if len(g.States) > 1 {
			g.Start = append(g.Start, 1)
			g.Members = slices.Repeat([][]string{pick(random, awkward(), 2)}, len(g.States))
			doc.Grid = append(doc.Grid, []automaton.State{1, automaton.NoState})
		}
		if i%10 == 0 {
			doc = &Document{Regex: randomLabel(random, g.Alphabet, 3), Alphabet: g.Alphabet}
		}
		got, file := writeAndRead(t, "m.fa", func(w io.Writer) error { return WriteFA(w, doc, books[i%len(books)]) })
		checkSame(t, got, doc, file)
		if !slices.EqualFunc(got.Grid, doc.Grid, slices.Equal) {
			t.Fatalf("read the grid %v from\n%s", got.Grid, file)
		}
		checkSame(t, mustRead(t, "-", file), doc, file)

		got, file = writeAndRead(t, "m.json", func(w io.Writer) error { return WriteJSON(w, doc) })
		checkSame(t, got, doc, file)
		if doc.Graph != nil && !slices.EqualFunc(got.Graph.Members, g.Members, slices.Equal) {
			t.Fatalf("read the members %q from\n%s", got.Graph.Members, file)
		}
	}
}

func TestWrittenFAIsPlain(t *testing.T) {
	doc := mustRead(t, "m.fa", "title: Parity\nstart: I\naccept: II\nI a,b -> II\nII eps -> I, II\nII # -> (p,q)\ngrid:\nI . II\n. (p,q)")
	doc.Graph.Members = [][]string{{"q0"}, {"q1", "q2"}, {}}
	var file strings.Builder
	if err := WriteFA(&file, doc, regex.Signs{Lambda: "ε"}); err != nil {
		t.Fatal(err)
	}
	const want = `title: Parity
alphabet: "#" a b
states: I II (p,q)
start: I
accept: II
# I = {q0}
# II = {q1,q2}
# (p,q) = {}

I a,b -> II
II ε -> I, II
II "#" -> (p,q)

grid:
  I  .      II
  .  (p,q)
`
	if file.String() != want {
		t.Errorf("got\n%s", file.String())
	}
}
