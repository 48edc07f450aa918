package question

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"kleene/automaton"
	"kleene/internal/convert"
	"kleene/internal/names"
	"kleene/internal/settings"
	"kleene/internal/source"
	"kleene/render"
)

// freeLetters returns letters for the DFAs that are made for operands, whose
// states are x1, x2… and y1, y2… unless a given machine's are. The result may need z.
func (c *Combination) freeLetters() string {
	const all = "xywvutrp"
	free := all
	for _, in := range c.inputs {
		if in.Graph != nil {
			free = strings.Replace(free, strings.TrimRight(in.Graph.States[0], "0123456789"), "", 1)
		}
	}
	return cmp.Or(free, all)
}

// dfaOf returns operand i if it is a DFA. Otherwise it returns the DFA that
// convert makes, or for an expression the minimal one, and a function to show it.
func (c *Combination) dfaOf(i int) (dfa *automaton.Machine, view func() *render.View, err error) {
	in := c.inputs[i]
	if in.Regex == nil {
		if dfa, err = machineOf(in); err != nil || dfa.Deterministic() {
			return dfa, func() *render.View { return c.Operands[i].Given }, err
		}
	}
	stage := render.DFA
	if in.Regex != nil {
		stage = render.Minimal
	}
	s := *c.settings
	s.Stages, s.Dead, s.AllStates, s.Steps, s.Frames = []render.Stage{stage}, settings.ShowDead, false, false, false
	result, err := convert.Run(&source.Input{Document: in.Document, Label: in.Label, Stem: in.Stem, Settings: &s}, nil)
	if err != nil {
		return nil, nil, err
	}
	c.Operands[i].Determinized = true
	dfa = result.Machine(stage)
	if stage == render.DFA {
		return dfa, func() *render.View { return result.View(stage) }, nil
	}
	// The reader has not seen the DFA whose states these are named after.
	dfa = dfa.Named(func(state automaton.State) string { return s.Names.Nth(int(state)) })
	return dfa, func() *render.View { return &render.View{Graph: dfa.Graph()} }, nil
}

func (c *Combination) dfas() ([]*automaton.Machine, error) {
	dfas, letters := make([]*automaton.Machine, len(c.inputs)), c.freeLetters()
	for i := range dfas {
		dfa, view, err := c.dfaOf(i)
		if err != nil {
			return nil, err
		}
		if dfas[i] = dfa; c.Operands[i].Determinized {
			letter := letters[:1]
			letters = letters[1:] + letter
			dfas[i] = dfa.Named(func(s automaton.State) string { return letter + strconv.Itoa(int(s)+1) })
			if c.settings.Steps {
				c.subsets[i] = view().Graph.Members
			}
		}
	}
	return dfas, nil
}

func (c *Combination) use(i int, g *automaton.Graph) {
	c.Operands[i].Used = &render.View{Graph: g}
	if !c.Operands[i].Determinized {
		c.inputs[i].Place(c.Operands[i].Used, g.States)
	} else if g.Members = c.subsets[i]; g.Members != nil {
		c.Operands[i].Used.Stage = render.DFA
	}
}

// widen gives every input the symbols of them all. A DFA that is then made for
// one is complete, and gets no trap beside its own dead state.
func (c *Combination) widen() {
	alphabets := make([][]string, len(c.inputs))
	for i, in := range c.inputs {
		alphabets[i] = in.Alphabet
	}
	alphabet := automaton.MergeAlphabets(alphabets...)
	for i, in := range c.inputs {
		document := *in.Document
		if document.Alphabet = alphabet; in.Graph != nil {
			graph := *in.Graph
			graph.Alphabet, document.Graph = alphabet, &graph
		}
		c.inputs[i] = &source.Input{Document: &document, Label: in.Label, Path: in.Path, Stem: in.Stem, Settings: in.Settings}
	}
}

func (c *Combination) product() error {
	c.widen()
	dfas, err := c.dfas()
	if err != nil {
		return err
	}
	rule := map[render.Operation]automaton.Acceptance{
		render.UnionOf: automaton.AnyOperand, render.IntersectionOf: automaton.EveryOperand, render.DifferenceOf: automaton.OnlyFirst,
	}[c.Operation]
	p, err := automaton.NewProduct(dfas, automaton.ProductOptions{Accept: rule, AllStates: c.settings.AllStates, Limits: c.settings.Limits()})
	if err != nil {
		return c.explain(err)
	}
	for i, operand := range p.Operands {
		c.use(i, operand.DFA.Graph())
	}
	members := func(s automaton.State) (tuple []string) {
		for i, member := range p.Members(s) {
			tuple = append(tuple, c.Operands[i].Used.Graph.States[member])
		}
		return tuple
	}
	p.DFA = p.DFA.Named(func(s automaton.State) string {
		switch {
		case !c.NamedByMembers:
			return c.settings.Names.Nth(p.Rank(s))
		case c.settings.SubsetStyle == render.OrSubsets:
			return c.setName(members(s))
		}
		return "(" + strings.Join(quoted(members(s)), ",") + ")"
	})
	c.Product = p
	c.hideDead(p.DFA)
	c.show(p.DFA, members)
	c.Result.Tuples = true
	return nil
}

func quoted(members []string) []string {
	for i, member := range members {
		members[i] = names.Member(member)
	}
	return members
}

func (c *Combination) setName(members []string) string {
	return c.settings.Notation().SubsetName(quoted(members))
}

func (c *Combination) direct() error {
	dfas, err := c.dfas()
	if err != nil {
		return err
	}
	options := automaton.SubsetOptions{AllStates: c.settings.AllStates, Limits: c.settings.Limits()}
	if c.Operation == render.StarOf {
		c.Direct, err = automaton.DirectStar(dfas[0], options)
	} else {
		c.Direct, err = automaton.DirectConcat(dfas, options)
	}
	if err != nil {
		return c.explain(err)
	}
	d := c.Direct
	for i, part := range d.Join.Parts {
		c.use(i, dfas[i].Named(func(s automaton.State) string { return d.NFA.Name(part[s]) }).Graph())
	}
	members := func(s automaton.State) []string {
		if c.NamedByMembers {
			return d.NFA.Names(d.Subsets.Members(s)) // a star's new start must differ from its old one
		}
		return d.NFA.Names(d.Members(s))
	}
	c.hideDead(d.DFA)
	d.DFA = d.DFA.Named(func(s automaton.State) string {
		hiddenBefore, isHidden := slices.BinarySearch(c.Hidden, s)
		if isHidden || c.NamedByMembers {
			return c.setName(members(s))
		}
		return c.settings.Names.Nth(int(s) - hiddenBefore)
	})
	c.show(d.DFA, members)
	return nil
}

func (c *Combination) complement() error {
	dfa, view, err := c.dfaOf(0)
	if err != nil {
		return err
	}
	opposite, completion, err := automaton.Complement(dfa, c.settings.Limits())
	if err != nil {
		return c.explain(err)
	}
	used := view()
	c.Operands[0].Used, c.Completion, c.Completed = used, completion, used
	if completion.Trap != automaton.NoState {
		c.Completed = &render.View{Graph: completion.DFA.Graph()}
		c.inputs[0].Place(c.Completed, c.Completed.Graph.States)
	}
	c.hideDead(opposite)
	if used.Stage == render.DFA {
		c.show(opposite, func(s automaton.State) []string { return used.Graph.Members[s] })
		c.Result.Letters = used.Letters
		return nil
	}
	c.show(opposite, nil)
	if !c.Operands[0].Determinized {
		c.inputs[0].Place(c.Result, c.Result.Graph.States)
	}
	return nil
}

// hideDead decides which states of a complete DFA are left out. The start stays.
func (c *Combination) hideDead(dfa *automaton.Machine) {
	traps := dfa.Traps()
	c.Dead, c.HasDead = c.settings.Dead, len(traps) > 0
	if c.Dead != settings.HideDead {
		return
	}
	if c.Hidden = slices.DeleteFunc(traps, func(s automaton.State) bool { return s == dfa.Start()[0] }); len(c.Hidden) == 0 {
		c.Dead = settings.ShowDead
	}
}

// show makes the result's view, with members for its states unless that is nil.
func (c *Combination) show(dfa *automaton.Machine, members func(automaton.State) []string) {
	shown, original := dfa.Without(c.Hidden)
	c.Result = &render.View{Graph: shown.Graph(), Stage: render.DFA}
	if c.Dead == settings.DotDead {
		c.Result.Dotted = shown.Traps()
	}
	if members == nil {
		return
	}
	for _, s := range original {
		c.Result.Graph.Members = append(c.Result.Graph.Members, members(s))
	}
	c.Result.Letters = render.NewLetters(c.Result.Graph)
}
