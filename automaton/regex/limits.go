package regex

// The limits of Parse.
const (
	// MaxDepth bounds the nesting of brackets and of operators, so that
	// recursion over a tree is safe.
	MaxDepth = 10_000
	// MaxSymbols bounds the symbols, Λ and ∅ among them, once powers are
	// expanded. Each costs the constructions a state or two.
	MaxSymbols = 1_000_000
	// maxStars does the same for stars, which cost states but hold no symbol.
	maxStars = 2 * MaxSymbols
	// maxTokens bounds memory on a text that is nearly all brackets.
	maxTokens = 8 * MaxSymbols
)

func tooDeep(offset int) *Error {
	return refuse(offset, "the expression is more than 10,000 levels deep", "remove brackets and repeated operators that it does not need")
}

func tooLarge(offset int) *Error {
	return refuse(offset, "the expression has more than 1,000,000 symbols once its powers are expanded", "use smaller powers or a shorter expression")
}

func tooLong(offset int) *Error {
	return refuse(offset, "the expression has more than 8,000,000 symbols, operators and brackets", "remove brackets that it does not need")
}

// size measures an expression as the constructions expand it. Sizes are checked
// after each operator and counts are capped, so no product overflows.
type size struct {
	symbols, stars int64
	depth          int
}

// beside returns the size of the operands of s and t together.
func (s size) beside(t size) size {
	return size{s.symbols + t.symbols, s.stars + t.stars, max(s.depth, t.depth)}
}

// under returns the size of the postfix operator e over an operand of size s.
func (s size) under(e *Expr) size {
	least, most := bounds(e)
	copies, lambdas, stars := int64(most), int64(most-least), int64(0)
	if most == Unbounded {
		copies, lambdas, stars = int64(least)+1, 0, 1
	}
	return size{max(copies*s.symbols+lambdas, 1), copies*s.stars + stars, s.depth + 1}
}

// bounds returns how many copies of its operand a postfix operator allows.
func bounds(e *Expr) (least, most int) {
	switch e.Op {
	case Star:
		return 0, Unbounded
	case Plus:
		return 1, Unbounded
	case Option:
		return 0, 1
	default:
		return e.Min, e.Max
	}
}

func (s size) check(offset int) *Error {
	switch {
	case s.depth > MaxDepth:
		return tooDeep(offset)
	case s.symbols > MaxSymbols:
		return tooLarge(offset)
	case s.stars > maxStars:
		return refuse(offset, "the expression has more than 2,000,000 stars once its powers are expanded", "remove stars that it does not need")
	}
	return nil
}
