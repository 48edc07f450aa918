package verify

import "slices"

// mostCovers keeps the search for a cover from costing more than it saves.
const mostCovers = 512

// covered reports whether a position is the union of smaller ones. Two unions of
// networks that agree from each of those agree from it too, so it need not be
// followed. That spares the 2ⁿ positions of "the nth symbol from the end".
func (v *visit) covered(others []*visit) bool {
	union := make(position, len(v.at))
	for _, part := range others {
		if part != v && v.at.includes(part.at) {
			for i, nodes := range part.at {
				union[i] = append(union[i], nodes...)
			}
		}
	}
	for i, nodes := range union {
		if slices.Sort(nodes); len(slices.Compact(nodes)) < len(v.at[i]) {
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
