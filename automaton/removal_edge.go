package automaton

import (
	"cmp"
	"slices"
)

// EdgeRemoval is the removal of the Λ-edge From → To.
type EdgeRemoval struct {
	From, To State
	// Copied are the moves of To, Λ-moves too, that were new to From.
	Copied []Transition
	// NowAccepts says that From became accepting; NowStarts that To became a start.
	NowAccepts, NowStarts bool
}

// After returns the machine once the first steps of r.Edges are done.
func (r *Removal) After(steps int) *Machine {
	m := r.Source
	b := builder{alphabet: m.alphabet, start: slices.Clone(m.start), accept: slices.Clone(m.accept)}
	for s := range State(m.Len()) {
		for _, move := range m.Moves(s) {
			b.addMove(s, move.Symbol, move.To)
		}
	}
	removed := map[Transition]bool{}
	for _, step := range r.Edges[:steps] {
		removed[Transition{step.From, Lambda, step.To}] = true
		b.transitions = append(b.transitions, step.Copied...)
		b.accept[step.From] = b.accept[step.From] || step.NowAccepts
		if step.NowStarts {
			b.start = append(b.start, step.To)
		}
	}
	b.transitions = slices.DeleteFunc(b.transitions, func(t Transition) bool { return removed[t] })
	return b.machine().Named(m.name)
}

// stepsPerCopy is what looking a move up in a map costs, against following one.
const stepsPerCopy = 8

// removeByEdge takes the first Λ-edge in state order each time. Only that
// edge's tail gains moves, so each state is finished before the next begins.
func removeByEdge(m *Machine, options RemovalOptions) (*Machine, []EdgeRemoval, error) {
	nfa := *m
	nfa.first, nfa.moves, nfa.accept = make([]int32, 1, m.Len()+1), nil, slices.Clone(m.accept)
	starts := newStateSet(m.Len())
	starts.addAll(m.start)
	lastHolder := map[Move]State{} // tells whether p has, or has had, a move
	var record []EdgeRemoval
	var steps int
	for p := range State(m.Len()) {
		var pending []State // targets of p's Λ-edges, in falling order
		var gained []Transition
		gain := func(moves []Move) {
			gained = gained[:0]
			for _, move := range moves {
				if holder, held := lastHolder[move]; held && holder == p {
					continue
				}
				lastHolder[move] = p
				gained = append(gained, Transition{p, move.Symbol, move.To})
				if move.Symbol != Lambda {
					nfa.moves = append(room(nfa.moves, 1), move)
				} else {
					pending = append(pending, move.To)
				}
			}
			steps += stepsPerCopy * (len(moves) + 1)
		}
		gain(m.Moves(p))
		slices.Reverse(pending)
		lastHolder[Move{Lambda, p}] = p // a Λ-edge is never copied as a loop
		for len(pending) > 0 {
			q := pending[len(pending)-1]
			pending = pending[:len(pending)-1]
			sorted := len(pending)
			if q < p {
				gain(nfa.Moves(q))
			} else {
				gain(m.Moves(q))
			}
			steps += sinkTail(pending, sorted)
			step := EdgeRemoval{From: p, To: q, NowAccepts: nfa.accept[q] && !nfa.accept[p], NowStarts: starts.has(p) && !starts.has(q)}
			nfa.accept[p] = nfa.accept[p] || step.NowAccepts
			if step.NowStarts {
				starts.add(q)
			}
			if options.Record {
				step.Copied = slices.Clone(gained)
				record = append(record, step)
			}
			if err := cmp.Or(options.Limits.check(0, len(nfa.moves)), options.Limits.checkWork(steps)); err != nil {
				return nil, nil, err
			}
		}
		slices.SortFunc(nfa.moves[nfa.first[p]:], compareMoves)
		nfa.first = append(nfa.first, int32(len(nfa.moves)))
	}
	nfa.start = starts.drain()
	return &nfa, record, nil
}

// sinkTail restores falling order after appends to list[:sorted], and returns
// the steps it took.
func sinkTail(list []State, sorted int) (steps int) {
	for ; sorted < len(list); sorted++ {
		for i := sorted; i > 0 && list[i-1] < list[i]; i-- {
			list[i-1], list[i] = list[i], list[i-1]
			steps++
		}
	}
	return steps
}
