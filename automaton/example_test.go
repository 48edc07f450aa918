package automaton_test

import (
	"fmt"
	"log"

	"kleene/automaton"
	"kleene/automaton/format"
	"kleene/automaton/regex"
)

// From an expression to its minimal DFA, as the dragon book does it.
func Example() {
	e, _, err := regex.Parse("(a|b)*abb", regex.Options{})
	if err != nil {
		log.Fatal(err)
	}
	nfa, err := automaton.FromRegex(e, nil, automaton.Dragon, automaton.Limits{})
	if err != nil {
		log.Fatal(err)
	}
	subsets, err := automaton.Determinize(nfa, automaton.SubsetOptions{})
	if err != nil {
		log.Fatal(err)
	}
	minimal, err := automaton.Minimize(subsets.DFA)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("first subset:", subsets.Members(0))
	fmt.Println("states:", nfa.Len(), subsets.DFA.Len(), minimal.Machine.Len())
	fmt.Println("merged:", minimal.Members(0))
	// Output:
	// first subset: [0 1 2 4 7]
	// states: 11 5 4
	// merged: [0 2]
}

func ExampleRemoveLambda() {
	document, err := format.Read("m.fa", []byte("start: A\naccept: B\nA 0 -> A\nA Λ -> B\nB 1 -> B\n"), format.Options{})
	if err != nil {
		log.Fatal(err)
	}
	m, err := document.Graph.Expand(automaton.Martin, automaton.Limits{})
	if err != nil {
		log.Fatal(err)
	}
	removal, err := automaton.RemoveLambda(m, automaton.RemovalOptions{})
	if err != nil {
		log.Fatal(err)
	}
	g := removal.NFA.Graph()
	for _, edge := range g.Edges {
		fmt.Println(g.States[edge.From], edge.Label, g.States[edge.To])
	}
	// Output:
	// A 0 A
	// A 0 B
	// A 1 B
	// B 1 B
}
