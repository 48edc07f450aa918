package verify

import "slices"

// mostCovers keeps the search for a cover from costing more than it saves.
const mostCovers = 512

// covered reports whether a position is the union of earlier ones. Two unions of
// networks that agree from each of those agree from it too, so it need not be
// followed. That spares the 2ⁿ positions of "the nth symbol from the end".
func covered(at position, earlier []position) bool {
	union := make(position, len(at))
	for _, part := range earlier {
		if at.includes(part) {
			for i, nodes := range part {
				union[i] = append(union[i], nodes...)
			}
		}
	}
	for i, nodes := range union {
		if slices.Sort(nodes); len(slices.Compact(nodes)) < len(at[i]) {
			return false
		}
	}
	return true
}

func (at position) includes(part position) bool {
	for i, nodes := range part {
		for _, node := range nodes {
			if _, found := slices.BinarySearch(at[i], node); !found {
				return false
			}
		}
	}
	return true
}
