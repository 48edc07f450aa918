package regex

import "slices"

// maxAbsorbers bounds the stars of a union that each alternative is held
// against, since trying every pair would be quadratic.
const maxAbsorbers = 16

func (s *Simplifier) rewriteUnion(t *term) (Rule, *term) {
	if next := s.without(t, is(Empty)); next != nil {
		return EmptyInUnion, next
	}
	seen := make(map[int32]bool, len(t.sub))
	next := s.without(t, func(_ int, alternative *term) bool {
		repeated := seen[alternative.class]
		seen[alternative.class] = true
		return repeated
	})
	if next != nil {
		return Duplicate, next
	}
	if next := s.unroll(t); next != nil {
		return Unrolled, next
	}
	if next := s.slideAlternatives(t, seen); next != nil {
		return Sliding, next
	}
	if slices.ContainsFunc(t.sub, func(alternative *term) bool { return alternative.nullable && alternative.op != Lambda }) {
		if next := s.without(t, is(Lambda)); next != nil {
			return LambdaBesideStar, next
		}
	}
	if next := s.absorbAlternatives(t); next != nil {
		return AbsorbedBranch, next
	}
	prefixed, prefixGain := s.factor(t, front)
	suffixed, suffixGain := s.factor(t, back)
	if suffixGain > prefixGain || prefixed == nil {
		return CommonSuffix, suffixed
	}
	return CommonPrefix, prefixed
}

// unroll turns Λ+rr* into r*.
func (s *Simplifier) unroll(t *term) *term {
	if t.op != Union || !t.nullable {
		return nil
	}
	list := replaced(t.sub, func(alternative *term) *term {
		if r := asPlus(alternative); r != nil {
			return s.unary(Star, r)
		}
		return nil
	})
	if list == nil {
		return nil
	}
	return s.join(Union, slices.DeleteFunc(list, func(alternative *term) bool { return alternative.op == Lambda }))
}

// slideAlternatives slides a star where that makes Λ+rr*, or the same as another alternative.
func (s *Simplifier) slideAlternatives(t *term, classes map[int32]bool) *term {
	list := replaced(t.sub, func(alternative *term) *term {
		slid := s.slideToEnd(alternative)
		if slid != nil && (classes[slid.class] || t.nullable && asPlus(slid) != nil) {
			return slid
		}
		return nil
	})
	if list == nil {
		return nil
	}
	return s.with(t, list)
}

func (s *Simplifier) absorbAlternatives(t *term) *term {
	var loops []*term
	for _, alternative := range t.sub {
		if alternative.isLoop() && len(loops) < maxAbsorbers {
			loops = append(loops, alternative)
		}
	}
	return s.without(t, func(_ int, alternative *term) bool {
		absorbed := slices.ContainsFunc(loops, func(loop *term) bool {
			return loop != alternative && (loop.nullable || !alternative.nullable) && s.within(alternative, loop)
		})
		if absorbed { // two stars may each hold the other, and one must stay
			loops = slices.DeleteFunc(loops, func(loop *term) bool { return loop == alternative })
		}
		return absorbed
	})
}

// side is the end of a concatenation from which common factors are taken.
type side uint8

const (
	front side = iota
	back
)

// at returns the factor of t that is i places from this side, or nil.
func (d side) at(t *term, i int) *term {
	factors := t.parts(Concat)
	switch {
	case i >= len(factors):
		return nil
	case d == back:
		return factors[len(factors)-1-i]
	}
	return factors[i]
}

// cut returns the n factors of t on this side, and the others.
func (d side) cut(t *term, n int) (taken, rest []*term) {
	factors := t.parts(Concat)
	if d == back {
		return factors[len(factors)-n:], factors[:len(factors)-n]
	}
	return factors[:n], factors[n:]
}

// factor takes the common factors out of each group of alternatives that agree
// on one side, and says how much that saves. A group takes its first member's place.
func (s *Simplifier) factor(t *term, d side) (result *term, gain int64) {
	groups := map[int32][]*term{}
	for _, alternative := range t.sub {
		class := d.at(alternative, 0).class
		groups[class] = append(groups[class], alternative)
	}
	if len(groups) == len(t.sub) {
		return nil, 0
	}
	var list []*term
	for _, alternative := range t.sub {
		class := d.at(alternative, 0).class
		group, pending := groups[class]
		if !pending {
			continue
		}
		if len(group) > 1 && group[0] == alternative {
			if factored, saved := s.factorGroup(group, d); factored != nil {
				alternative, gain = factored, gain+saved
				delete(groups, class)
			}
		}
		list = append(list, alternative)
	}
	if gain == 0 {
		return nil, 0
	}
	return s.with(t, list), gain
}

func (s *Simplifier) factorGroup(group []*term, d side) (factored *term, gain int64) {
	length := 1
	for next := d.at(group[0], length); next != nil; next = d.at(group[0], length) {
		if slices.ContainsFunc(group, func(t *term) bool { return d.at(t, length) == nil || !same(d.at(t, length), next) }) {
			break
		}
		length++
	}
	rests := make([]*term, len(group))
	for i, t := range group {
		_, rest := d.cut(t, length)
		rests[i] = s.join(Concat, rest)
	}
	taken, _ := d.cut(group[0], length)
	common, rest := s.join(Concat, taken), s.join(Union, rests)
	gain = min(int64(len(group)-1), maxSize/common.size) * (common.size + 1)
	if slices.ContainsFunc(rests, func(t *term) bool { return t.op == Lambda }) {
		// ab(Λ+c) reads no better than ab+abc, unless the bracket then shrinks.
		const leastGain = 5
		if gain < leastGain {
			shrinkage := rest.size - s.try(rest).size
			if shrinkage == 0 {
				return nil, 0
			}
			gain += shrinkage
		}
	}
	if d == back {
		return s.join(Concat, []*term{rest, common}), gain
	}
	return s.join(Concat, []*term{common, rest}), gain
}
