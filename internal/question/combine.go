package question

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"kleene/automaton"
	"kleene/internal/names"
	"kleene/internal/publish"
	"kleene/internal/settings"
	"kleene/internal/source"
	"kleene/render"
)

// Method is a way to build a union, a concatenation or a star.
type Method uint8

// The methods.
const (
	BookMethod   Method = iota // DirectMethod for Cohen, and otherwise LambdaMethod
	LambdaMethod               // joins the machines with Λ-edges
	DirectMethod               // builds a DFA at once
)

// Operations lists the names of the operations, in the order of render.Operation.
func Operations() []string {
	return []string{"union", "concat", "star", "intersect", "difference", "complement", "reverse"}
}

// MethodFor returns the method that is used: some operations have only one.
func MethodFor(op render.Operation, asked Method, book settings.Book) Method {
	switch {
	case op == render.ReverseOf:
		return LambdaMethod
	case op == render.IntersectionOf || op == render.DifferenceOf || op == render.ComplementOf:
		return DirectMethod
	case asked != BookMethod:
		return asked
	case book == settings.Cohen:
		return DirectMethod
	}
	return LambdaMethod
}

// CheckOperands reports whether an operation can take so many inputs.
func CheckOperands(op render.Operation, count int) error {
	unary := op == render.StarOf || op == render.ComplementOf || op == render.ReverseOf
	switch name := Operations()[op]; {
	case unary && count != 1:
		return fmt.Errorf("%s takes one input, and was given %d\n  write kleene combine %[1]s INPUT", name, count)
	case !unary && count < 2:
		return fmt.Errorf("%s takes two inputs or more, and was given %d\n  write kleene combine %[1]s INPUT INPUT", name, count)
	}
	return nil
}

// Combination is what Combine made.
type Combination struct {
	render.Combination
	Method Method
	// Stem starts the names of its files.
	Stem string
	// Dead says what became of a DFA's dead state, if HasDead.
	Dead    settings.DeadState
	HasDead bool

	inputs   []*source.Input
	settings *settings.Settings
	// subsets holds, for an operand that was determinised, what each state stands for.
	subsets map[int][][]string
}

// Combine applies an operation to the inputs, under the first one's settings.
func Combine(op render.Operation, method Method, inputs []*source.Input) (*Combination, error) {
	if err := CheckOperands(op, len(inputs)); err != nil {
		return nil, err
	}
	s := inputs[0].Settings
	c := &Combination{Method: MethodFor(op, method, s.Book), Stem: cmp.Or(string(s.Name), Operations()[op]), settings: s, subsets: map[int][][]string{}}
	c.Operation, c.NamedByMembers = op, s.Names == names.Sets || s.Names == names.Keep
	for _, in := range inputs {
		c.inputs = append(c.inputs, &source.Input{Document: in.Document, Label: in.Label, Path: in.Path, Stem: in.Stem, Settings: s})
		c.Operands = append(c.Operands, render.Operand{Subject: subjectOf(in)})
	}
	var err error
	switch {
	case c.Method == LambdaMethod:
		err = c.join()
	case op == render.ComplementOf:
		err = c.complement()
	case op == render.ConcatOf || op == render.StarOf:
		err = c.direct()
	default:
		err = c.product()
	}
	if errors.Is(err, automaton.ErrTooManyTuples) {
		return nil, fmt.Errorf("%w\n  combine a few of them at a time", err)
	}
	if err != nil {
		return nil, err
	}
	return c, nil
}

func (c *Combination) explain(err error) error {
	return (&source.Input{Label: Operations()[c.Operation], Settings: c.settings}).Explain("the result", err)
}

func (c *Combination) join() error {
	graphs, err := c.graphs()
	if err != nil {
		return err
	}
	switch how := c.settings.Construction; c.Operation {
	case render.UnionOf:
		c.Join = automaton.JoinUnion(how, graphs...)
	case render.ConcatOf:
		c.Join = automaton.JoinConcat(how, graphs...)
	case render.StarOf:
		c.Join = automaton.JoinStar(how, graphs[0])
	default:
		c.Join = automaton.Reverse(graphs[0])
	}
	if most := c.settings.MaxStates; len(c.Join.Graph.States) > most {
		return c.explain(&automaton.LimitError{Resource: automaton.States, Limit: most})
	}
	c.Result = &render.View{Graph: c.Join.Graph}
	for i, part := range c.Join.Parts {
		used, nodes := *graphs[i], make([]int, len(part))
		used.States, used.Members = make([]string, len(part)), nil
		for j, s := range part {
			used.States[j], nodes[j] = c.Join.Graph.States[s], int(s)
		}
		c.Operands[i].Used = &render.View{Graph: &used}
		c.inputs[i].Place(c.Operands[i].Used, graphs[i].States)
		if c.Operation != render.ReverseOf {
			c.Result.Groups = append(c.Result.Groups, render.Group{Label: c.Operands[i].BoxLabel(i, c.settings.Notation()), Nodes: nodes})
		}
	}
	return nil
}

// graphs returns the operands as given. The states of expressions are numbered
// on from one to the next, so that they need no primes.
func (c *Combination) graphs() (graphs []*automaton.Graph, err error) {
	prefix, numbered := "q", 0
	if c.settings.Construction == automaton.Dragon {
		prefix = ""
	}
	for _, in := range c.inputs {
		if in.Regex == nil {
			graphs = append(graphs, in.Graph)
			continue
		}
		m, err := in.Machine()
		if err != nil {
			return nil, err
		}
		graphs = append(graphs, m.Named(func(s automaton.State) string { return prefix + strconv.Itoa(numbered+int(s)) }).Graph())
		numbered += m.Len()
	}
	return graphs, nil
}

// Publish adds NAME in every format, and the frames NAME-combine-01 and so on.
func (c *Combination) Publish(batch *publish.Batch, _ Files) error {
	p := &publisher{batch: batch}
	p.do(func() error { return batch.Machine(c.Stem, c.Result) })
	p.frames(c.Stem+"-combine", len(c.Result.Graph.States), func() ([]*render.Diagram, error) {
		return render.CombinationFrames(&c.Combination, batch.Settings.Notation())
	})
	return p.finish(c.Stem, "", c)
}
