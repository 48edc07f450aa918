package regex

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// language is a set of short words. Each symbol ends in a separator, so that
// long names cannot be confused with words.
type language map[string]bool

const separator = "\x00\x01"

// words lists the words of e up to a length, straight from the definitions.
func words(e *Expr, longest int) language {
	result := language{}
	switch e.Op {
	case Empty:
	case Lambda:
		result[""] = true
	case Symbol:
		result[e.Symbol+separator] = true
	case Union:
		for _, operand := range e.Sub {
			result.add(words(operand, longest))
		}
	case Concat:
		result[""] = true
		for _, operand := range e.Sub {
			result = result.then(words(operand, longest), longest)
		}
	case Star:
		return words(e.Sub[0], longest).copies(0, longest, longest)
	case Plus:
		return words(e.Sub[0], longest).copies(1, longest, longest)
	case Option:
		return words(e.Sub[0], longest).copies(0, 1, longest)
	case Repeat:
		most := longest + 1 // further copies can only be empty
		if e.Max != Unbounded {
			most = min(most, e.Max)
		}
		return words(e.Sub[0], longest).copies(min(e.Min, longest+1), most, longest)
	}
	return result
}

func (l language) add(other language) {
	for word := range other {
		l[word] = true
	}
}

func (l language) then(other language, longest int) language {
	result := language{}
	for u := range l {
		room := longest - strings.Count(u, separator)
		for v := range other {
			if strings.Count(v, separator) <= room {
				result[u+v] = true
			}
		}
	}
	return result
}

func (l language) copies(least, most, longest int) language {
	result, power := language{}, language{"": true}
	for n := 0; n <= most; n++ {
		if n >= least {
			result.add(power)
		}
		power = power.then(l, longest)
	}
	return result
}

func (l language) list() []string {
	var list []string
	for word := range l {
		list = append(list, word)
	}
	slices.Sort(list)
	return list
}

func sameWords(a, b *Expr, longest int) bool {
	return slices.Equal(words(a, longest).list(), words(b, longest).list())
}

func mustParse(tb testing.TB, text string, options Options) *Expr {
	tb.Helper()
	e, _, err := Parse(text, options)
	if err != nil {
		tb.Fatalf("Parse(%q): %v", excerpt(text), err)
	}
	return e
}

// randomExpr returns an expression of about the given number of nodes.
func randomExpr(random *rand.Rand, nodes int, symbols []string) *Expr {
	if nodes <= 1 {
		switch random.IntN(16) {
		case 0:
			return &Expr{Op: Empty}
		case 1, 2:
			return &Expr{Op: Lambda}
		}
		return NewSymbol(symbols[random.IntN(len(symbols))])
	}
	e := &Expr{Op: []Op{Union, Union, Union, Concat, Concat, Concat, Concat, Star, Star, Plus, Option, Repeat}[random.IntN(12)]}
	if e.Op == Repeat {
		e.Min = random.IntN(3)
		e.Max = []int{e.Min, e.Min + 1, Unbounded}[random.IntN(3)]
	}
	arity := 1
	if e.Op == Union || e.Op == Concat {
		arity = 2 + random.IntN(3)
	}
	for range arity {
		e.Sub = append(e.Sub, randomExpr(random, random.IntN(2*nodes/arity+1)*3/4, symbols))
	}
	return e
}
