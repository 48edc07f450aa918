package regex

import "slices"

const (
	// The simplifier stops after baseWork steps and workPerNode more for each
	// node of its input, which keeps it linear on inputs built to defeat it.
	baseWork    = 1 << 20
	workPerNode = 32
	// Each Rewrite holds a whole expression, so the record is bounded in
	// steps, and in the nodes that a reader of all the steps must get through.
	maxRewrites     = 500
	maxRecordedSize = 1 << 20
)

// Simplify shortens e by the standard identities and returns the steps taken.
// No step adds to the number of symbols and operators, where concatenation
// counts as an operator and brackets do not. The result need not be the
// shortest expression for the language.
//
// Sliding saves nothing by itself, so it is used only to make way for another
// rule, or as a last step when all that is left is (rs)*r.
func Simplify(e *Expr) (*Expr, []Rewrite) {
	s := Simplifier{recording: true}
	result := s.run(e)
	if s.full {
		last := e
		if len(s.rewrites) > 0 {
			last = s.rewrites[len(s.rewrites)-1].Whole
		}
		return result.export(), append(s.rewrites, Rewrite{Unlisted, last, result.export(), result.export()})
	}
	if slid := s.slideToEnd(result); slid != nil && result.sub[0].op == Star && len(result.sub) <= len(body(result.sub[0])) {
		s.record(Sliding, result, slid)
		result = s.simplify(slid)
	}
	return result.export(), s.rewrites
}

// Shorten is Simplify without the record, and without a last slide.
func Shorten(e *Expr) *Expr { return new(Simplifier).Shorten(e) }

// Simplifier shortens many expressions that are built from its earlier results,
// as the labels of state elimination are, and pays for each subtree once. The
// zero value is ready for use by one goroutine.
type Simplifier struct {
	terms
	budget int

	recording    bool
	full         bool
	path         []frame
	rewrites     []Rewrite
	recordedSize int64
}

// frame is an ancestor of the term being simplified, with its operands so far.
type frame struct {
	parent   *term
	operands []*term
	index    int
}

// Shorten is the function of that name, with a memory.
func (s *Simplifier) Shorten(e *Expr) *Expr {
	result := s.run(e)
	s.imported[result.export()] = result
	return result.export()
}

func (s *Simplifier) run(e *Expr) *term {
	if s.classes == nil {
		s.classes, s.imported = map[string]int32{}, map[*Expr]*term{}
	}
	s.work = 0
	t := s.from(e)
	s.budget = baseWork + workPerNode*s.work
	return s.simplify(t)
}

func (s *Simplifier) simplify(start *term) *term {
	// A record must show the steps again at each place where a subtree is shared.
	if start.simplest == start || start.simplest != nil && !s.recording {
		return start.simplest
	}
	t := start
	for t.simplest != t && s.work < s.budget {
		// Λ+rr* is looked for first, while its two copies of r still look alike.
		rule, next := Unrolled, s.unroll(t)
		if next == nil {
			if t = s.simplifyOperands(t); s.work >= s.budget {
				break
			}
			rule, next = s.rewrite(t)
		}
		if next == nil || next.depth > t.depth && len(s.path)+int(next.depth) > MaxDepth {
			t.simplest = t
			break
		}
		s.record(rule, t, next)
		t = next
	}
	start.simplest = t
	return t
}

func (s *Simplifier) simplifyOperands(t *term) *term {
	operands := slices.Clone(t.sub)
	top := len(s.path)
	s.path = append(s.path, frame{parent: t, operands: operands})
	for i, operand := range t.sub {
		s.path[top].index = i
		operands[i] = s.simplify(operand)
	}
	s.path = s.path[:top]
	if slices.Equal(operands, t.sub) {
		return t
	}
	return s.with(t, operands)
}

// try simplifies a term that may not be used, and so records nothing.
func (s *Simplifier) try(t *term) *term {
	recording := s.recording
	s.recording = false
	t = s.simplify(t)
	s.recording = recording
	return t
}

// rewrite applies the first rule that fits at the root of t. The term is nil if none does.
func (s *Simplifier) rewrite(t *term) (Rule, *term) {
	s.work += len(t.sub)
	switch t.op {
	case Union:
		return s.rewriteUnion(t)
	case Concat:
		return s.rewriteConcat(t)
	case Star:
		return s.rewriteStar(t)
	default:
		return s.rewritePower(t)
	}
}

func (s *Simplifier) record(rule Rule, before, after *term) {
	if !s.recording {
		return
	}
	if len(s.rewrites) == maxRewrites || s.recordedSize > maxRecordedSize {
		s.recording, s.full = false, true
		return
	}
	work := s.work // recording must not change where the budget ends
	whole := after
	for _, ancestor := range slices.Backward(s.path) {
		operands := slices.Clone(ancestor.operands)
		operands[ancestor.index] = whole
		whole = s.with(ancestor.parent, operands)
	}
	s.work = work
	s.recordedSize += whole.size
	s.rewrites = append(s.rewrites, Rewrite{rule, before.export(), after.export(), whole.export()})
}

// without returns t less the operands that drop picks, or nil if it picks none.
func (s *Simplifier) without(t *term, drop func(i int, operand *term) bool) *term {
	var kept []*term
	dropped := false
	for i, operand := range t.sub {
		switch {
		case !drop(i, operand):
			if dropped {
				kept = append(kept, operand)
			}
		case !dropped:
			kept, dropped = slices.Clone(t.sub[:i]), true
		}
	}
	if !dropped {
		return nil
	}
	return s.with(t, kept)
}

// replaced returns the terms with those that change gives others for, or nil if it gives none.
func replaced(list []*term, change func(*term) *term) []*term {
	var result []*term
	for i, t := range list {
		if next := change(t); next != nil {
			if result == nil {
				result = slices.Clone(list)
			}
			result[i] = next
		}
	}
	return result
}

func is(op Op) func(int, *term) bool {
	return func(_ int, t *term) bool { return t.op == op }
}
