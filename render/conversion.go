package render

import (
	"kleene/automaton"
	"kleene/automaton/regex"
)

// Conversion is the record of the four stages, for frames and worked
// solutions. It holds the stages that were asked for and those that they were
// built from; the others are nil.
type Conversion struct {
	// Expr or Given is the input.
	Expr  *regex.Expr
	Given *View
	// Stages are the ones asked for, in order.
	Stages []Stage
	// Views holds each stage as it is shown, without hidden dead states. The
	// view of an expression's LambdaNFA has its Parts.
	Views map[Stage]*View

	// Loops, unless nil, merged the Λ-cycles before Removal.
	Loops   *automaton.Quotient
	Removal *automaton.Removal
	Accept  automaton.AcceptRule

	// Subsets was built from Removal.NFA or from the NFA-Λ. Its DFA is complete
	// and has the names that are shown.
	Subsets *automaton.Subsets
	// SubsetsFrom is the stage that Subsets.NFA is: LambdaNFA or NFA.
	SubsetsFrom Stage
	// Hidden are the dead states of Subsets.DFA that its view leaves out.
	Hidden []automaton.State

	// Classes and Refinement both minimise Subsets.DFA, dead states included.
	Classes      *automaton.Quotient
	Refinement   *automaton.Refinement
	Minimization MinimizationStyle
}

// MinimizationStyle is how the working of minimisation is set out.
type MinimizationStyle uint8

// The styles.
const (
	PairTable MinimizationStyle = iota
	Rounds
)
