package render_test

import (
	"log"
	"os"

	"kleene/automaton/format"
	"kleene/render"
)

func ExampleTemplates_Table() {
	document, err := format.Read("m.fa", []byte("start: q0\naccept: q1\nq0 a -> q0, q1\nq1 Λ -> q0\n"), format.Options{})
	if err != nil {
		log.Fatal(err)
	}
	templates, err := render.LoadTemplates(nil)
	if err != nil {
		log.Fatal(err)
	}
	view := &render.View{Graph: document.Graph}
	if err := templates.Table(os.Stdout, view, render.SipserNotation(), render.Markdown, false); err != nil {
		log.Fatal(err)
	}
	// Output:
	// | δ | a | ε |
	// |---|---|---|
	// | → q₀ | {q₀,q₁} | ∅ |
	// | \* q₁ | ∅ | {q₀} |
}
