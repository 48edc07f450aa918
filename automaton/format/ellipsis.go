package format

import (
	"slices"
	"strconv"
	"strings"
)

// longestEllipsis is more names than anyone means by three dots, and keeps a
// short line from standing for millions.
const longestEllipsis = 1000

// filled returns a list with "0,1,…,9" or "q0, ..., q5" written out. It reports
// an ellipsis that counts in any other way than by ones.
func (d *draft) filled(list []span) []span {
	isEllipsis := func(item span) bool {
		return isOneOf(item.text, "...", "…", "⋯", `\dots`, `\ldots`, `\cdots`) && !d.declared[item.text]
	}
	if len(list) < 2 || !slices.ContainsFunc(list, isEllipsis) {
		return list
	}
	var all []span
	for i, item := range list {
		if !isEllipsis(item) {
			all = append(all, item)
			continue
		}
		var run []string
		if 0 < i && i < len(list)-1 && !skipsOne(list[:i]) && len(all) < len(list)+longestEllipsis {
			run = countedNames(list[i-1].text, list[i+1].text)
		}
		if run == nil {
			d.fail(item.at, "this ellipsis cannot be filled in", "write every item out, or count by ones between two ends, as in 0,1,...,9")
			continue
		}
		for _, name := range run[1 : len(run)-1] {
			all = append(all, span{name, item.at})
		}
	}
	return all
}

// skipsOne reports whether a list ends as "0,2" does, in a step of more than one.
func skipsOne(list []span) bool {
	n := len(list)
	return n > 1 && len(countedNames(list[n-2].text, list[n-1].text)) > 2
}

// countedNames returns the names from first to last, or nil if they are not a run.
func countedNames(first, last string) []string {
	if isOneRune(first) && isOneRune(last) {
		return expandRange(first + "-" + last)
	}
	stem, low := cutNumber(stateName(first))
	otherStem, high := cutNumber(stateName(last))
	if stem != otherStem || low < 0 || high <= low || high-low > longestEllipsis {
		return nil
	}
	names := make([]string, high-low+1)
	for i := range names {
		names[i] = stem + strconv.Itoa(low+i)
	}
	return names
}

// cutNumber splits q12 into q and 12. The number is -1 if there is no plain one.
func cutNumber(name string) (stem string, number int) {
	stem = strings.TrimRight(name, "0123456789")
	number, err := strconv.Atoi(name[len(stem):])
	if err != nil || stem+strconv.Itoa(number) != name || stem != "" && !isIdentifier(stem) {
		return name, -1
	}
	return stem, number
}
