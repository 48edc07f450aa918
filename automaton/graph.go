package automaton

import "kleene/automaton/regex"

// State is the index of a state, from 0.
type State int32

// NoState stands where a state could be and is not.
const NoState State = -1

// Graph is a machine as people write and draw it: plain data, with named
// states and any expression as a label. It covers DFAs, NFAs, NFA-Λs and
// generalised transition graphs. Expand turns it into a Machine.
//
// Names are distinct, every State indexes States, Start and Accept are sorted
// without repeats, and every symbol of a label is in Alphabet. A choice such
// as "a,b" is two edges.
type Graph struct {
	Alphabet []string
	States   []string
	Start    []State
	Accept   []State
	Edges    []Edge
	// Members, unless nil, names for each state the states of an earlier
	// machine that it stands for.
	Members [][]string
}

// Edge is a labelled move of a Graph. Edges may share a Label.
type Edge struct {
	From, To State
	Label    *regex.Expr
}
