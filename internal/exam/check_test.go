package exam

import (
	"math/big"
	"strings"
	"testing"

	"kleene/automaton"
	"kleene/internal/convert"
	"kleene/internal/question"
	"kleene/internal/settings"
	"kleene/internal/source"
)

func expressions(t *testing.T, texts ...string) (inputs []*source.Input) {
	t.Helper()
	for _, text := range texts {
		in, err := new(source.Reader).Expression(text)
		if err != nil {
			t.Fatal(err)
		}
		in.Settings.Steps, inputs = true, append(inputs, in)
	}
	return inputs
}

// mustNotice wants a check to pass, and to fail once the result has been spoilt.
func mustNotice(t *testing.T, name string, err error, check func() error, spoil func()) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	if err := check(); err != nil {
		t.Errorf("%s: a right result fails: %v", name, err)
	}
	spoil()
	if err := check(); err == nil || !strings.Contains(err.Error(), "its check failed") {
		t.Errorf("%s: a wrong result gives %v", name, err)
	}
}

func dropAccepting(g *automaton.Graph) func() { return func() { g.Accept = nil } }

func TestAWrongStageFailsItsCheck(t *testing.T) {
	for _, stage := range settings.AllStages() {
		r, err := convert.Run(expressions(t, "(a+b)*abb")[0], nil)
		mustNotice(t, settings.Word(stage), err, r.Verify, dropAccepting(r.View(stage).Graph))
	}
}

func TestAWrongCountOrVerdictFailsItsCheck(t *testing.T) {
	in := expressions(t, "(a*)*b", "ab")
	c, err := question.Count(in[0], question.CountOptions{Words: 3})
	mustNotice(t, "words", err, c.Verify, func() { c.Rows[5].Count = big.NewInt(2) })
	checker, _ := question.NewChecker(in[0], nil)
	mustNotice(t, "equivalent", checker.Check("", in[1]), checker.Verify, func() { checker.Verdicts[0].Missing = nil })
}

func TestAWrongSheetOrFileFailsItsCheck(t *testing.T) {
	in := expressions(t, "a*b", "aa*b")
	for name, spoil := range map[string]func(*solver){
		"sheet": func(s *solver) { s.inputs = in[1:] },
		"file":  func(s *solver) { s.saved = []byte("regex: ab*") },
	} {
		s := &solver{inputs: in[:1]}
		s.settings, s.answer, s.question.Alphabet = in[0].Settings, in[0].Document, in[0].Alphabet
		mustNotice(t, name, s.save(), func() error { return s.check(in[:1]) }, func() { spoil(s) })
	}
}
