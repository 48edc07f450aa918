package automaton

import (
	"math/big"
	"slices"
)

// trellis is the part of a run that lies on accepting paths. Its nodes are
// states paired with the number of symbols read, numbered level by level.
type trellis struct {
	m      *Machine
	run    *Run
	levels [][]State // sorted
	first  []int     // the number of each level's first node
}

// spot is a node of a trellis.
type spot struct {
	state State
	read  int
}

// newTrellis works back from the end of the word, in the time the run took.
func newTrellis(m *Machine, run *Run) *trellis {
	n := len(run.Word)
	t := &trellis{m: m, run: run, levels: make([][]State, n+1), first: make([]int, n+2)}
	useful := newStateSet(m.Len())
	sources := make([][]State, m.Len()) // of Λ-moves on the current level
	for read := n; read >= 0; read-- {
		live := run.After(read)
		for _, s := range live {
			if t.leaves(spot{s, read}) {
				useful.add(s)
			}
			for _, move := range m.MovesOn(s, Lambda) {
				sources[move.To] = append(sources[move.To], s)
			}
		}
		for i := 0; i < len(useful.members); i++ {
			useful.addAll(sources[useful.members[i]])
		}
		for _, s := range live {
			sources[s] = sources[s][:0]
		}
		t.levels[read] = slices.Clone(useful.drain())
	}
	for read, level := range t.levels {
		t.first[read+1] = t.first[read] + len(level)
	}
	return t
}

// leaves reports whether an accepting path can end at a spot or go on from it
// by a symbol.
func (t *trellis) leaves(at spot) bool {
	if at.read == len(t.run.Word) {
		return t.m.accept[at.state]
	}
	return slices.ContainsFunc(t.m.MovesOn(at.state, t.run.Word[at.read]), func(move Move) bool {
		return t.has(spot{move.To, at.read + 1})
	})
}

func (t *trellis) has(at spot) bool {
	_, found := slices.BinarySearch(t.levels[at.read], at.state)
	return found
}

func (t *trellis) number(at spot) int {
	i, _ := slices.BinarySearch(t.levels[at.read], at.state)
	return t.first[at.read] + i
}

func (t *trellis) size() int { return t.first[len(t.levels)] }

func (t *trellis) ends(at spot) bool { return at.read == len(t.run.Word) && t.m.accept[at.state] }

func (t *trellis) starts() []spot {
	var starts []spot
	for _, s := range t.run.From {
		if t.has(spot{s, 0}) {
			starts = append(starts, spot{s, 0})
		}
	}
	return starts
}

// next lists where accepting paths go from a spot, by state.
func (t *trellis) next(at spot) []spot {
	var next []spot
	for _, move := range t.m.MovesOn(at.state, Lambda) {
		next = append(next, spot{move.To, at.read})
	}
	if at.read < len(t.run.Word) {
		for _, move := range t.m.MovesOn(at.state, t.run.Word[at.read]) {
			next = append(next, spot{move.To, at.read + 1})
		}
	}
	next = slices.DeleteFunc(next, func(to spot) bool { return !t.has(to) })
	slices.SortStableFunc(next, func(a, b spot) int { return int(a.state - b.state) })
	return next
}

// count passes each node's number of paths on to its successors, taking each
// level in an order in which Λ-moves only lead forwards. If there is no such
// order then the level has a cycle.
func (t *trellis) count() *Paths {
	total := new(big.Int)
	ways := make([]big.Int, len(t.levels[0]))
	for _, at := range t.starts() {
		ways[t.number(at)].SetInt64(1)
	}
	for read := range t.levels {
		order, cycle := t.sortLevel(read)
		if len(cycle) > 0 {
			return &Paths{Cycle: cycle, CycleAt: read}
		}
		// The counts of this level are followed by those of the next.
		base := t.first[read]
		ways = append(ways, make([]big.Int, t.first[min(read+2, len(t.levels))]-t.first[read+1])...)
		for _, s := range order {
			at := spot{s, read}
			here := &ways[t.number(at)-base]
			for _, to := range t.next(at) {
				there := &ways[t.number(to)-base]
				there.Add(there, here)
			}
			if t.ends(at) {
				total.Add(total, here)
			}
		}
		ways = slices.Delete(ways, 0, len(order))
	}
	return &Paths{Count: total}
}

// sortLevel returns a level in topological order, or else one of its cycles.
func (t *trellis) sortLevel(read int) (order, cycle []State) {
	level := t.levels[read]
	order, cycle = topologicalOrder(len(level), func(from State, visit func(State)) {
		for _, move := range t.m.MovesOn(level[from], Lambda) {
			if to, found := slices.BinarySearch(level, move.To); found {
				visit(State(to))
			}
		}
	})
	state := func(i State) State { return level[i] }
	return mapStates(order, state), mapStates(cycle, state)
}

// list searches depth first for paths that meet no node twice. A node that led
// nowhere, as all its ways on were blocked by the path so far, is not tried
// again until a node that did lead somewhere is freed. So each path costs at
// most the trellis once for each of its nodes, and usually just its own length.
func (t *trellis) list(most int) []Path {
	type visit struct {
		at     spot
		todo   []spot
		before int // how many paths had been found on arriving
	}
	const onPath = -1
	var paths []Path
	blockedIn, era := make([]int32, t.size()), int32(1)
	stack := []visit{{todo: t.starts()}}
	for len(paths) < most && (len(stack) > 1 || len(stack[0].todo) > 0) {
		top := &stack[len(stack)-1]
		if len(top.todo) == 0 {
			blockedIn[t.number(top.at)] = era
			if len(paths) > top.before {
				era++
			}
			stack = stack[:len(stack)-1]
			continue
		}
		at := top.todo[0]
		top.todo = top.todo[1:]
		if mark := blockedIn[t.number(at)]; mark == onPath || mark == era {
			continue
		}
		blockedIn[t.number(at)] = onPath
		stack = append(stack, visit{at, t.next(at), len(paths)})
		if t.ends(at) {
			var path Path
			for _, v := range stack[1:] {
				path.States, path.Cuts = append(path.States, v.at.state), append(path.Cuts, v.at.read)
			}
			paths = append(paths, path)
		}
	}
	return paths
}
