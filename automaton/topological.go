package automaton

import "slices"

// topologicalOrder sorts n nodes so that every edge leads forwards, in linear
// time. If that cannot be done it returns a cycle, from its least node.
func topologicalOrder(n int, edges func(from State, visit func(to State))) (order, cycle []State) {
	waiting := make([]int32, n)
	count := func(to State) { waiting[to]++ }
	for s := range State(n) {
		edges(s, count)
	}
	for s := range State(n) {
		if waiting[s] == 0 {
			order = append(order, s)
		}
	}
	release := func(to State) {
		if waiting[to]--; waiting[to] == 0 {
			order = append(order, to)
		}
	}
	for i := 0; i < len(order); i++ {
		edges(order[i], release)
	}
	if len(order) == n {
		return order, nil
	}
	// Each node still waiting waits for another such, so going back must repeat.
	before, at := make([]State, n), NoState
	precede := func(to State) { before[to] = at }
	for s := State(n) - 1; s >= 0; s-- {
		if waiting[s] > 0 {
			at = s
			edges(s, precede)
		}
	}
	for range n {
		at = before[at]
	}
	cycle = []State{at}
	for s := before[at]; s != at; s = before[s] {
		cycle = append(cycle, s)
	}
	slices.Reverse(cycle)
	least := slices.Index(cycle, slices.Min(cycle))
	return nil, slices.Concat(cycle[least:], cycle[:least])
}
