package regex

import "slices"

func (s *Simplifier) rewriteConcat(t *term) (Rule, *term) {
	if i := slices.IndexFunc(t.sub, func(factor *term) bool { return factor.op == Empty }); i >= 0 {
		return EmptyInConcat, t.sub[i]
	}
	if next := s.without(t, is(Lambda)); next != nil {
		return LambdaInConcat, next
	}
	if !slices.ContainsFunc(t.sub, (*term).isLoop) {
		return Unlisted, nil
	}
	repeatsStar := func(i int, factor *term) bool { return i > 0 && factor.op == Star && same(factor, t.sub[i-1]) }
	if next := s.without(t, repeatsStar); next != nil {
		return AdjacentStars, next
	}
	if next := s.absorbFactors(t); next != nil {
		return AbsorbedFactor, next
	}
	if next := s.denest(t); next != nil {
		return Denesting, next
	}
	return Sliding, s.slideTogether(t)
}

func (s *Simplifier) absorbs(loop, factor *term) bool {
	return loop.isLoop() && factor.nullable && s.within(factor, loop)
}

func (s *Simplifier) absorbFactors(t *term) *term {
	var kept []*term
	for _, factor := range t.sub {
		for len(kept) > 0 && s.absorbs(factor, kept[len(kept)-1]) {
			kept = kept[:len(kept)-1]
		}
		if len(kept) == 0 || !s.absorbs(kept[len(kept)-1], factor) {
			kept = append(kept, factor)
		}
	}
	if len(kept) == len(t.sub) {
		return nil
	}
	return s.join(Concat, kept)
}

func (s *Simplifier) denest(t *term) *term {
	var kept []*term
	for _, factor := range t.sub {
		if last := len(kept) - 1; last >= 0 {
			if merged := s.denestPair(kept[last], factor); merged != nil {
				kept[last] = merged
				continue
			}
		}
		kept = append(kept, factor)
	}
	if len(kept) == len(t.sub) {
		return nil
	}
	return s.join(Concat, kept)
}

// denestPair turns (r*s)*r* or r*(sr*)* into (r+s)*.
func (s *Simplifier) denestPair(left, right *term) *term {
	if left.op != Star || right.op != Star {
		return nil
	}
	var r *term
	var rest []*term
	if factors := body(left); len(factors) > 1 && same(factors[0], right) {
		r, rest = right.sub[0], factors[1:]
	} else if factors := body(right); len(factors) > 1 && same(factors[len(factors)-1], left) {
		r, rest = left.sub[0], factors[:len(factors)-1]
	} else {
		return nil
	}
	return s.unary(Star, s.join(Union, []*term{r, s.join(Concat, rest)}))
}

// slide returns the star that is left when factors are moved from behind a
// star to the front of it, or nil if they do not go round its body.
func (s *Simplifier) slide(star *term, factors []*term) *term {
	if star.op != Star || len(factors) == 0 {
		return nil
	}
	cycle := body(star)
	for i, factor := range factors {
		if !same(factor, cycle[i%len(cycle)]) {
			return nil
		}
	}
	turn := len(factors) % len(cycle)
	if turn == 0 {
		return star
	}
	return s.unary(Star, s.join(Concat, cycle[turn:], cycle[:turn]))
}

// slideTogether moves each star up to the next one, if they are then the same.
func (s *Simplifier) slideTogether(t *term) *term {
	var factors []*term
	previous := -1
	for i, factor := range t.sub {
		if factor.op != Star {
			continue
		}
		if previous >= 0 && t.sub[previous].size == factor.size {
			between := t.sub[previous+1 : i]
			if slid := s.slide(t.sub[previous], between); slid != nil && same(slid, factor) {
				if factors == nil {
					factors = slices.Clone(t.sub)
				}
				copy(factors[previous:], between)
				factors[i-1] = slid
			}
		}
		previous = i
	}
	if factors == nil {
		return nil
	}
	return s.join(Concat, factors)
}

// slideToEnd moves the first star that can go all the way to the end of a
// concatenation, and returns nil if none can.
func (s *Simplifier) slideToEnd(t *term) *term {
	if t.op != Concat {
		return nil
	}
	// A star passes only copies of its own factors, so few get beyond the next star.
	for i, factor := range t.sub {
		if slid := s.slide(factor, t.sub[i+1:]); slid != nil {
			return s.join(Concat, t.sub[:i], t.sub[i+1:], []*term{slid})
		}
	}
	return nil
}

// slideToPlus turns r(sr)*s into rs(rs)*, and returns nil for any other term.
func (s *Simplifier) slideToPlus(t *term) *term {
	if slid := s.slideToEnd(t); slid != nil && asPlus(slid) != nil {
		return slid
	}
	return nil
}
