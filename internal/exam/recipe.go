package exam

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"kleene/automaton"
	"kleene/automaton/format"
	"kleene/internal/exam/generate"
	"kleene/internal/question"
	"kleene/internal/settings"
	"kleene/internal/source"
	"kleene/internal/tomlfile"
	"kleene/render"
)

// recipe is a problem's generate table.
type recipe struct {
	states, result int
	// layer holds its alphabet, if it has one.
	layer settings.Layer
	equal *bool

	// identity and made let a later problem with the same recipe differ from this one.
	identity string
	made     []generate.Problem
}

const recipeExample = "{ states = 6, result = 4 }"

func (e *exam) recipeFields(r *recipe) []field {
	return []field{
		key(e.whole(&r.states, 1, math.MaxInt32), "states"),
		key(e.whole(&r.result, 1, math.MaxInt32), "result", "result-states", "answer-states"),
		key(func(entry tomlfile.Entry) { e.readOption(&r.layer, entry) }, "alphabet"),
		key(func(entry tomlfile.Entry) {
			r.equal = new(bool)
			e.yesOrNo(r.equal)(entry)
		}, "equal", "equivalent"),
	}
}

func (e *exam) readRecipe(entry tomlfile.Entry) *recipe {
	r, before := &recipe{}, len(e.faults)
	if entry.Value.Kind != tomlfile.Table {
		e.fail(entry.Mismatch(recipeExample))
		return r
	}
	fields := e.recipeFields(r)
	e.readTable(entry.Value.Entries, fields, func(entry tomlfile.Entry) { e.fail(unknown(entry, fields, nil)) })
	if r.states == 0 && len(e.faults) == before {
		e.fail(entry.Problem("generate needs a number of states", "write, for example, generate = "+recipeExample))
	}
	return r
}

func (e *exam) generated(p *problem) []material {
	entry, r, s := p.given["generate"], p.generate, e.settingsOf(p, settings.Layer{})
	if r.equal != nil && p.task != equivalentTask {
		e.fail(entry.Problem(fmt.Sprintf("equal means nothing to the task %s", p.task), "leave it out; it is for equivalent"))
		return nil
	}
	request := requestFor(p, s)
	// The stream depends on what is asked and not on where, so that problems can come and go around this one.
	r.identity = fmt.Sprintf("%q %s %d %d %d", cmp.Or(p.seed, e.seed), p.task, r.states, r.result, len(request.Alphabet))
	var siblings [][]generate.Problem
	for _, earlier := range e.problems[:p.number-1] {
		if earlier.generate != nil && earlier.generate.identity == r.identity && earlier.generate.made != nil {
			siblings = append(siblings, earlier.generate.made)
		}
	}
	var refusal *generate.Refusal
	if r.made, refusal = generate.Variants(request, r.identity+" "+strconv.Itoa(len(siblings)), e.variants, siblings); refusal != nil {
		e.fail(entry.Problem("cannot generate this problem: "+refusal.Cause, refusal.Remedy))
		return nil
	}
	materials := make([]material, len(r.made))
	for i, made := range r.made {
		if materials[i].inputs = inputsFrom(made.Graphs, s); made.Expr != nil {
			materials[i].inputs = []*source.Input{newInput(&format.Document{Regex: made.Expr, Alphabet: request.Alphabet}, s)}
		}
		for _, word := range made.Words {
			materials[i].words = append(materials[i].words, spell(word))
		}
	}
	return materials
}

// spell parts the symbols of a word only if one of them is long.
func spell(word []string) string {
	if joined := strings.Join(word, ""); len([]rune(joined)) == len(word) {
		return joined
	}
	return strings.Join(word, " ")
}

func inputsFrom(graphs []*automaton.Graph, s *settings.Settings) (inputs []*source.Input) {
	for _, g := range graphs {
		inputs = append(inputs, newInput(&format.Document{Graph: g, Alphabet: g.Alphabet}, s))
	}
	return inputs
}

func requestFor(p *problem, s *settings.Settings) generate.Request {
	r := p.generate
	request := generate.Request{
		States: r.states, Result: r.result, Alphabet: []string{"a", "b"}, Equal: r.equal,
		HideDead: s.Dead == settings.HideDead, MergeLoops: s.MergeLoops, Construction: s.Construction,
	}
	if r.layer.Has("alphabet") {
		request.Alphabet = settings.Resolve(r.layer).Alphabet
	} else if s.Alphabet != nil {
		request.Alphabet = s.Alphabet
	}
	request.Kind = map[task]generate.Kind{
		convertTask: generate.Stages, toNFATask: generate.Expression, removeLambdaTask: generate.Lambdas,
		determinizeTask: generate.Subsets, minimizeTask: generate.Redundant, toRegexTask: generate.Plain,
		simplifyTask: generate.Padded, runTask: generate.Runnable, wordsTask: generate.Plain, equivalentTask: generate.Lookalikes,
	}[p.task]
	if p.task.combines() {
		describeOperation(&request, p, s)
	}
	return request
}

func describeOperation(request *generate.Request, p *problem, s *settings.Settings) {
	op := p.task.operation()
	reached := *s
	reached.AllStates = false // which only adds states that do not count
	request.Kind = generate.Operands
	request.Arity, _ = p.task.inputs()
	request.Combine = func(operands []*automaton.Graph) (*automaton.Graph, error) {
		c, err := question.Combine(op, p.method, inputsFrom(operands, &reached))
		if err != nil {
			return nil, err
		}
		return c.Result.Graph, nil
	}
	n := min(request.States, generate.MaxStates)
	subsets := 1 << min(n, 16) // past this it is more than any result may be
	switch {
	case op == render.ReverseOf:
		request.Fewest, request.Most, request.Reason = n, n+1, "reversal keeps the states, and adds one at most"
	case question.MethodFor(op, p.method, s.Book) == question.LambdaMethod:
		request.Fewest = joinedSize(request, n)
		request.Most, request.Reason = request.Fewest, `joining by empty moves always gives the same size, unlike method = "direct"`
	case op == render.ComplementOf:
		request.Fewest, request.Most, request.Reason = n, n, "the complement of a DFA has the same states"
	case op == render.StarOf:
		request.Fewest, request.Most, request.Reason = 3, subsets*3/4, "a star has a new start, and sets in which the old one joins each accepting state"
	case op == render.ConcatOf:
		request.Fewest, request.Most, request.Reason = n, n*subsets-subsets/2, "each state of a concatenation is one of the first machine and a set of the second"
	default:
		request.Fewest, request.Most, request.Reason = n, n*n, "a product is the pairs of states that are reached, and each state is in one"
	}
}

// joinedSize tries the construction out: how many states it adds is up to the book alone.
func joinedSize(request *generate.Request, states int) int {
	one := &automaton.Graph{States: []string{"q"}, Start: []automaton.State{0}, Accept: []automaton.State{0}}
	joined, err := request.Combine([]*automaton.Graph{one, one}[:request.Arity])
	if err != nil {
		return 0
	}
	return len(joined.States) + request.Arity*(states-1)
}
