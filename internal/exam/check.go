package exam

import (
	"kleene/automaton/format"
	"kleene/internal/source"
	"kleene/internal/verify"
)

// check covers the two ends of a solution, whose working has been checked
// against what the sheet shows: that is the input still, and the saved file is the answer.
func (s *solver) check(read []*source.Input) error {
	check := &verify.Check{Label: inputLabel, Alphabet: s.question.Alphabet}
	for i, shown := range s.inputs {
		check.Same("the machine on the sheet", verify.Document(shown.Document), verify.Of(verify.Document(read[i].Document)))
	}
	saved, err := format.Read("answer.fa", s.saved, format.Options{})
	if check.That(err == nil, "the saved answer cannot be read back"); err == nil {
		check.Same("the saved answer", verify.Document(saved), verify.Of(verify.Document(s.answer)))
	}
	return check.Err
}
