package render

import (
	"math/big"
	"slices"

	"kleene/automaton"
	"kleene/automaton/regex"
)

// Subject is what a question is asked about: Expr or Given, never both.
type Subject struct {
	// Name is a file's stem, or empty for an expression that was typed in.
	Name  string
	Expr  *regex.Expr
	Given *View
}

// Running is the record of a machine reading words.
type Running struct {
	Subject
	// Machine reads a symbol or Λ at a time. The given states keep their
	// numbers in it, and any that longer labels need come after them.
	Machine *automaton.Machine
	// View shows Machine.
	View     *View
	Style    TraceStyle
	Closures []Closure
	Traces   []Trace
}

// Shown returns those of some sorted states of Machine that the user knows of:
// not the ones inside a word or an expression on an edge.
func (r *Running) Shown(states []automaton.State) []automaton.State {
	if r.Given == nil {
		return states
	}
	given, _ := slices.BinarySearch(states, automaton.State(len(r.Given.Graph.States)))
	return states[:given]
}

// TraceStyle is how a book follows a word through one kind of machine.
type TraceStyle uint8

// The styles.
const (
	ByConfigurations TraceStyle = iota // a DFA: the state and the rest of the word
	BySets                             // an NFA or NFA-Λ: the live states
	ByPaths                            // a transition graph: how each path cuts the word
)

// Closure is some states and all that they reach by Λ.
type Closure struct{ Of, States []automaton.State }

// Trace is the reading of one word.
type Trace struct {
	Run *automaton.Run
	// Paths follow the edges of the machine as given.
	Paths *automaton.Paths
	// Tree is nil unless it was asked for.
	Tree *automaton.Tree
}

// Derivation is the record of finding an expression: by Elimination from a
// machine, or by Rewrites from a longer expression.
type Derivation struct {
	Subject
	Alphabet    []string
	Elimination *automaton.Elimination
	Rewrites    []regex.Rewrite
	Result      *regex.Expr
}

// Operation is a way of making a language from others.
type Operation uint8

// The operations.
const (
	UnionOf Operation = iota
	ConcatOf
	StarOf
	IntersectionOf
	DifferenceOf
	ComplementOf
	ReverseOf
)

// Combination is the record of an operation on machines. Exactly one of Join,
// Product, Direct and Completion is set.
type Combination struct {
	Operation Operation
	Operands  []Operand

	// Join added Λ-edges, or turned the edges round. Its Graph is Result's.
	Join *automaton.Join
	// Product and Direct have a DFA that is complete and has the names shown.
	Product *automaton.Product
	Direct  *automaton.Direct
	// NamedByMembers says that those names list the states that they stand for.
	NamedByMembers bool
	// Completion is the DFA that was complemented, and Completed shows it.
	Completion *automaton.Completion
	Completed  *View

	// Hidden are the dead states of the DFA that Result leaves out.
	Hidden []automaton.State
	Result *View
}

// Operand is an input of a Combination.
type Operand struct {
	Subject
	// Used is the machine that the construction worked on, with the names that
	// the result knows its states by: for a Join the given machine or the
	// expression's NFA-Λ, and otherwise a DFA, which in a Product is complete.
	Used *View
	// Determinized says that the input was no DFA, and Used was made from it by
	// the subset construction, and for an expression by minimising too.
	Determinized bool
}

// Census is the record of listing and counting a language's words.
type Census struct {
	Subject
	Alphabet []string
	Language *automaton.Language
	Size     automaton.Size
	// Shortest is nil if the language is empty.
	Shortest automaton.Word
	// Rows has an entry for each length from 0.
	Rows []CensusRow
	// Dead and Unreachable are states of Given.
	Dead, Unreachable []automaton.State
	// Minimal shows the Language's DFA, and Ways holds for each length how many
	// words lead to each of its states. Both are kept only for a worked solution,
	// and Ways only if it is small enough to print.
	Minimal *View
	Ways    [][]*big.Int
}

// CensusRow is the words of one length: how many there are, and the first few.
type CensusRow struct {
	Count *big.Int
	Words []automaton.Word
}

// Abridged reports whether there are more words than are listed.
func (r CensusRow) Abridged() bool { return r.Count.Cmp(big.NewInt(int64(len(r.Words)))) > 0 }

// Grading is the record of checking answers against a reference.
type Grading struct {
	Reference Subject
	Verdicts  []Verdict
}

// Verdict is what was found of one answer.
type Verdict struct {
	// Label is the answer's path, or its text.
	Label string
	// Problem, unless empty, is why it could not be judged, and all else is unset.
	Problem string
	Answer  Subject
	// Missing and Extra are the first shortest words that it lacks and that it
	// has to spare. Each is nil if there is none, and empty for Λ.
	Missing, Extra []string
	// Flaw, unless empty, says how it lacks a form that was required. For a
	// machine, FlawFound is the same as data.
	Flaw      string
	FlawFound *automaton.Flaw
	// Comparison is kept only for a worked solution.
	Comparison *automaton.Comparison
}

// Equal reports whether the answer has the reference's language.
func (v *Verdict) Equal() bool { return v.Problem == "" && v.Missing == nil && v.Extra == nil }

// Right reports whether the answer has the language and the form.
func (v *Verdict) Right() bool { return v.Equal() && v.Flaw == "" }

// Grade returns a lasting word for the verdict: right, form, wrong or error.
func (v *Verdict) Grade() string {
	switch {
	case v.Problem != "":
		return "error"
	case !v.Equal():
		return "wrong"
	case v.Flaw != "":
		return "form"
	}
	return "right"
}
