package regex

// body returns the factors under a star.
func body(star *term) []*term { return star.sub[0].parts(Concat) }

// asPlus returns r if t is r⁺, rr* or r*r, and else nil.
func asPlus(t *term) *term {
	if t.op == Plus {
		return t.sub[0]
	}
	if t.op != Concat {
		return nil
	}
	last := len(t.sub) - 1
	if star := t.sub[last]; star.op == Star && sameList(t.sub[:last], body(star)) {
		return star.sub[0]
	}
	if star := t.sub[0]; star.op == Star && sameList(t.sub[1:], body(star)) {
		return star.sub[0]
	}
	return nil
}

// unloop returns r if t is a repetition of r that allows a single copy, and else nil.
func unloop(t *term) *term {
	if t.op == Star || t.op == Repeat && t.min <= 1 && t.max != 0 {
		return t.sub[0]
	}
	return asPlus(t)
}

func (s *Simplifier) rewriteStar(t *term) (Rule, *term) {
	inner := t.sub[0]
	switch inner.op {
	case Empty:
		return StarOfEmpty, s.constant(Lambda)
	case Lambda:
		return StarOfLambda, inner
	case Star:
		return StarOfStar, inner
	default:
	}
	if r := unloop(inner); r != nil {
		return StarOfPlus, s.unary(Star, r)
	}
	rule, next := s.rewriteUnderStar(t, inner)
	if next == nil {
		return rule, nil
	}
	return rule, s.unary(Star, next)
}

// rewriteUnderStar returns a shorter operand with the same star.
func (s *Simplifier) rewriteUnderStar(star, inner *term) (Rule, *term) {
	alternatives := inner.parts(Union)
	if inner.op == Union {
		if next := s.without(inner, is(Lambda)); next != nil {
			return LambdaUnderStar, next
		}
		if list := replaced(alternatives, unloop); list != nil {
			return StarsInUnion, s.join(Union, list)
		}
	}
	if list := replaced(alternatives, s.scatter); list != nil {
		return StarsInConcat, s.join(Union, list)
	}
	if list := replaced(alternatives, s.slideToPlus); list != nil {
		return Sliding, s.join(Union, list)
	}
	if inner.op != Union {
		return Unlisted, nil
	}
	return AbsorbedUnderStar, s.without(inner, func(_ int, t *term) bool { return s.madeOfPieces(t, star) })
}

// scatter turns r*s* into r+s, which is the same under a star.
func (s *Simplifier) scatter(t *term) *term {
	if t.op != Concat || !t.nullable {
		return nil
	}
	if list := replaced(t.sub, unloop); list != nil {
		return s.join(Union, list)
	}
	return s.join(Union, t.sub)
}

// rewritePower simplifies a Plus or a Repeat.
func (s *Simplifier) rewritePower(t *term) (Rule, *term) {
	inner := t.sub[0]
	counted := t.op == Repeat
	switch {
	case counted && t.max == 0:
		return ZerothPower, s.constant(Lambda)
	case counted && t.min == 0 && inner.op == Empty:
		return StarOfEmpty, s.constant(Lambda)
	case counted && t.min == 1 && t.max == 1:
		return FirstPower, inner
	case counted && t.min == 0 && t.max == Unbounded:
		return AnyNumber, s.unary(Star, inner)
	case counted && t.min == 1 && t.max == Unbounded:
		return OneOrMore, s.unary(Plus, inner)
	case inner.op == Empty:
		return PowerOfEmpty, inner
	case inner.op == Lambda:
		return PowerOfLambda, inner
	case inner.op == Star:
		return PowerOfStar, inner
	case !counted && asPlus(inner) != nil:
		return PlusOfPlus, inner
	case inner.nullable && (!counted || t.max == Unbounded):
		return PlusWithLambda, s.unary(Star, inner)
	}
	return Unlisted, nil
}
