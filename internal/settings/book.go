package settings

import (
	"kleene/automaton"
	"kleene/internal/names"
	"kleene/render"
)

// Book is a textbook whose conventions can be followed.
type Book uint8

// The books.
const (
	Martin Book = iota
	Sipser
	Hopcroft
	Linz
	Cohen
	Dragon
)

// String returns the book's name as --book takes it.
func (b Book) String() string { return Word(b) }

// defaults returns the settings of someone who has chosen only the book.
func (b Book) defaults() Settings {
	s := Settings{
		Book:      b,
		Output:    "diagrams",
		Formats:   []Format{DOT, TeX},
		Stages:    AllStages(),
		MaxStates: automaton.DefaultMaxStates,
		Accepting: automaton.AcceptAll,
		Names:     names.Sets,
	}
	var n render.Notation
	switch b {
	case Martin:
		n, s.Construction = render.MartinNotation(), automaton.Martin
		s.Accepting, s.Names = automaton.AcceptStart, names.Roman
	case Sipser:
		n, s.Construction = render.SipserNotation(), automaton.Sipser
		s.SubsetsFrom = FromLambdaNFA
	case Hopcroft:
		n, s.Construction = render.HopcroftNotation(), automaton.Thompson
		s.SubsetsFrom = FromLambdaNFA
	case Linz:
		n, s.Construction = render.LinzNotation(), automaton.Linz
	case Cohen:
		n, s.Construction = render.CohenNotation(), automaton.Martin
		s.Names, s.Minimization, s.Brackets = names.Z, render.Rounds, GroupBrackets
	case Dragon:
		n, s.Construction = render.DragonNotation(), automaton.Dragon
		s.SubsetsFrom, s.Names, s.Dead, s.Minimization = FromLambdaNFA, names.Letters, HideDead, render.Rounds
	}
	s.EmptyWord, s.UnionSign, s.ClosureSign, s.Tuple = n.EmptyWord, n.Union, n.Closure, n.Tuple
	s.Columns, s.SubsetStyle, s.Marks = n.Columns, n.Subsets, n.Marks
	return s
}
