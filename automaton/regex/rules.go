package regex

// Rule is an identity that Simplify uses. Each covers its mirror image and any
// number of operands too, as r+∅ = r covers ∅+r+∅.
type Rule uint8

// The identities.
const (
	EmptyInUnion      Rule = iota // r+∅ = r
	EmptyInConcat                 // r∅ = ∅
	LambdaInConcat                // rΛ = r
	StarOfEmpty                   // ∅* = Λ
	StarOfLambda                  // Λ* = Λ
	PowerOfEmpty                  // ∅⁺ = ∅, and so for any power but the zeroth
	PowerOfLambda                 // Λ⁺ = Λ, and so for any power
	ZerothPower                   // r⁰ = Λ
	FirstPower                    // r¹ = r
	AnyNumber                     // r^{0,} = r*
	OneOrMore                     // r^{1,} = r⁺
	Duplicate                     // r+r = r
	StarOfStar                    // (r*)* = r*
	StarOfPlus                    // (r⁺)* = r*, and so for (rr*)* and (r^{1,n})*
	PowerOfStar                   // (r*)⁺ = r*, and so for any power but the zeroth
	PlusOfPlus                    // (r⁺)⁺ = r⁺
	PlusWithLambda                // (Λ+r)⁺ = (Λ+r)*, for any operand that holds Λ
	AdjacentStars                 // r*r* = r*
	Unrolled                      // Λ+rr* = r*, and so for r⁺, beside any alternative that holds Λ
	LambdaBesideStar              // Λ+r* = r*, for any alternative that holds Λ
	LambdaUnderStar               // (Λ+r)* = r*
	AbsorbedFactor                // (r+s)*(Λ+r) = (r+s)*, for any factor that holds Λ and lies within the star
	AbsorbedBranch                // r+(r+s)* = (r+s)*, for any alternative that lies within the star
	AbsorbedUnderStar             // (r+s+rs)* = (r+s)*, for any alternative that the others make up
	StarsInUnion                  // (r*+s*)* = (r+s)*, even if only one is starred
	StarsInConcat                 // (r*s*)* = (r+s)*, for any factors that all hold Λ
	Denesting                     // (r*s)*r* = (r+s)*
	Sliding                       // (rs)*r = r(sr)*
	CommonPrefix                  // rs+rt = r(s+t)
	CommonSuffix                  // rt+st = (r+s)t
	// Unlisted is no identity. It stands for all the remaining steps once the
	// record is full, and both its sides are r.
	Unlisted
)

func (r Rule) describe() (name, left, right string) {
	entry := [...][3]string{
		EmptyInUnion:      {"empty-in-union", "r+∅", "r"},
		EmptyInConcat:     {"empty-in-concat", "r∅", "∅"},
		LambdaInConcat:    {"lambda-in-concat", "rΛ", "r"},
		StarOfEmpty:       {"star-of-empty", "∅*", "Λ"},
		StarOfLambda:      {"star-of-lambda", "Λ*", "Λ"},
		PowerOfEmpty:      {"power-of-empty", "∅⁺", "∅"},
		PowerOfLambda:     {"power-of-lambda", "Λ⁺", "Λ"},
		ZerothPower:       {"zeroth-power", "r⁰", "Λ"},
		FirstPower:        {"first-power", "r¹", "r"},
		AnyNumber:         {"any-number", "r^{0,}", "r*"},
		OneOrMore:         {"one-or-more", "r^{1,}", "r⁺"},
		Duplicate:         {"duplicate", "r+r", "r"},
		StarOfStar:        {"star-of-star", "(r*)*", "r*"},
		StarOfPlus:        {"star-of-plus", "(r⁺)*", "r*"},
		PowerOfStar:       {"power-of-star", "(r*)⁺", "r*"},
		PlusOfPlus:        {"plus-of-plus", "(r⁺)⁺", "r⁺"},
		PlusWithLambda:    {"plus-with-lambda", "(Λ+r)⁺", "(Λ+r)*"},
		AdjacentStars:     {"adjacent-stars", "r*r*", "r*"},
		Unrolled:          {"unrolled", "Λ+rr*", "r*"},
		LambdaBesideStar:  {"lambda-beside-star", "Λ+r*", "r*"},
		LambdaUnderStar:   {"lambda-under-star", "(Λ+r)*", "r*"},
		AbsorbedFactor:    {"absorbed-factor", "(r+s)*(Λ+r)", "(r+s)*"},
		AbsorbedBranch:    {"absorbed-branch", "r+(r+s)*", "(r+s)*"},
		AbsorbedUnderStar: {"absorbed-under-star", "(r+s+rs)*", "(r+s)*"},
		StarsInUnion:      {"stars-in-union", "(r*+s*)*", "(r+s)*"},
		StarsInConcat:     {"stars-in-concat", "(r*s*)*", "(r+s)*"},
		Denesting:         {"denesting", "(r*s)*r*", "(r+s)*"},
		Sliding:           {"sliding", "(rs)*r", "r(sr)*"},
		CommonPrefix:      {"common-prefix", "rs+rt", "r(s+t)"},
		CommonSuffix:      {"common-suffix", "rt+st", "(r+s)t"},
		Unlisted:          {"unlisted", "r", "r"},
	}[min(r, Unlisted)]
	return entry[0], entry[1], entry[2]
}

// String returns a lasting name for the rule, such as "star-of-star".
func (r Rule) String() string {
	name, _, _ := r.describe()
	return name
}

// Sides returns the identity as two expressions over the symbols r, s and t.
func (r Rule) Sides() (left, right *Expr) {
	_, leftText, rightText := r.describe()
	left, _, _ = parse(leftText, nil, Options{})
	right, _, _ = parse(rightText, nil, Options{})
	return left, right
}

// Rewrite is one step of Simplify: one rule, used wherever it fits among the
// operands of one sub-expression.
type Rewrite struct {
	Rule          Rule
	Before, After *Expr // the sub-expression
	Whole         *Expr // the expression after the step
}
