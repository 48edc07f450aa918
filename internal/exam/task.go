package exam

import (
	"slices"

	"kleene/internal/question"
	"kleene/render"
)

// task is what a problem asks for.
type task uint8

const (
	noTask task = iota
	convertTask
	toNFATask
	removeLambdaTask
	determinizeTask
	minimizeTask
	toRegexTask
	simplifyTask
	runTask
	wordsTask
	equivalentTask
	// writtenTask is the examiner's own question, such as a proof, with nothing to work out.
	writtenTask
	// combineTask leaves it to another key to name the operation.
	combineTask
	// unionTask is followed by the other operations, in the order of render.Operation.
	unionTask
)

// mostOperands keeps a product of small machines within what a key can draw.
const mostOperands = 8

// taskSpellings lists each task's name, and then the others that it answers to.
func taskSpellings() [][]string {
	spellings := [][]string{
		convertTask:      {"convert", "conversion"},
		toNFATask:        {"to-nfa", "to-nfa-lambda", "to-nfa-epsilon", "regex-to-nfa"},
		removeLambdaTask: {"remove-lambda", "remove-epsilon", "remove-eps", "remove-λ", "remove-ε", "lambda-removal", "epsilon-removal"},
		determinizeTask:  {"determinize", "determinise", "to-dfa", "nfa-to-dfa", "subset", "subsets", "determinization", "determinisation", "subset-construction"},
		minimizeTask:     {"minimize", "minimise", "minimization", "minimisation"},
		toRegexTask:      {"to-regex", "regex", "to-expression", "state-elimination", "dfa-to-regex", "nfa-to-regex"},
		simplifyTask:     {"simplify", "simplification"},
		runTask:          {"run", "trace"},
		wordsTask:        {"words", "count"},
		equivalentTask:   {"equivalent", "equivalence", "check"},
		writtenTask:      {"written", "text", "free", "proof", "essay"},
		combineTask:      {"combine"},
	}
	others := map[render.Operation][]string{
		render.ConcatOf: {"concatenation", "concatenate"}, render.StarOf: {"kleene-star"},
		render.IntersectionOf: {"intersection"}, render.ReverseOf: {"reversal"},
	}
	for op, name := range question.Operations() {
		spellings = append(spellings, append([]string{name, "combine-" + name}, others[render.Operation(op)]...))
	}
	return spellings
}

// taskNames lists the tasks that kleene works out.
func taskNames() (names []string) {
	for t, spellings := range taskSpellings() {
		if task(t) != noTask && task(t) != writtenTask && task(t) != combineTask {
			names = append(names, spellings[0])
		}
	}
	return names
}

func (t task) String() string { return taskSpellings()[t][0] }

func (t task) combines() bool { return t >= unionTask }

func (t task) operation() render.Operation { return render.Operation(t - unionTask) }

// inputs returns how many the task takes.
func (t task) inputs() (least, most int) {
	switch {
	case t == writtenTask:
		return 0, 0
	case t == equivalentTask:
		return 2, 2
	case t.combines() && question.CheckOperands(t.operation(), 1) != nil:
		return 2, mostOperands
	}
	return 1, 1
}

// stage returns the stage of convert that the task ends with, if it is such a task.
func (t task) stage() (stage render.Stage, converts bool) {
	i := slices.Index([]task{toNFATask, removeLambdaTask, determinizeTask, minimizeTask}, t)
	if t == convertTask {
		return render.Minimal, true
	}
	return render.LambdaNFA + render.Stage(max(i, 0)), i >= 0
}
