// Package spelling suggests what a misspelt word was meant to be.
package spelling

import (
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"
)

// longestList is how many words a remedy lists before it gets hard to read.
const longestList = 20

// Nearest returns the known word nearest to a wrong one, and whether a slip could explain the difference.
func Nearest(wrong string, known []string) (nearest string, isNear bool) {
	distance := 0
	for _, word := range known {
		if d := levenshtein.ComputeDistance(strings.ToLower(wrong), strings.ToLower(word)); nearest == "" || d < distance {
			nearest, distance = word, d
		}
	}
	return nearest, distance <= max(2, len(nearest)/3) && distance < len(nearest)
}

// Remedy names the known word nearest to a wrong one, or lists them if none is near.
func Remedy(wrong string, known []string) string {
	nearest, isNear := Nearest(wrong, known)
	switch {
	case len(known) > longestList:
		return fmt.Sprintf("did you mean %s?", nearest)
	case isNear:
		return fmt.Sprintf("did you mean %s? The choices are %s", nearest, strings.Join(known, ", "))
	}
	return "the choices are " + strings.Join(known, ", ")
}
