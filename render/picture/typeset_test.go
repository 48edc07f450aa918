package picture

import (
	"math"
	"slices"
	"testing"

	"kleene/render"
)

func TestMeasureAgreesWithTeX(t *testing.T) {
	// Each want is what pdflatex reports for the formula in an 11pt article.
	for _, test := range []struct {
		formula string
		text    render.Text
		want    render.Extent
	}{
		{`q_0`, render.Text{{Text: "q"}, low("0")}, render.Extent{Width: 9.6, Height: 4.7, Depth: 2.1}},
		{`a,b`, render.Text{{Text: "a"}, comma(), {Text: "b"}}, render.Extent{Width: 15.4, Height: 7.6, Depth: 2.1}},
		{`\Lambda`, render.Text{{Text: "Λ"}}, render.Extent{Width: 7.6, Height: 7.5, Depth: 0.0}},
		{`\mathrm{VIII}`, render.Text{{Text: "VIII", Style: render.Upright}}, render.Extent{Width: 20.7, Height: 7.5, Depth: 0.0}},
		{`\mathit{coin}`, render.Text{{Text: "coin", Style: render.Italic}}, render.Extent{Width: 20.4, Height: 7.2, Depth: 0.0}},
		{`(a+b)^*`, render.Text{{Text: "(a"}, {Text: "+", Style: render.Operator}, {Text: "b)"}, high("*")}, render.Extent{Width: 37.1, Height: 8.2, Depth: 2.7}},
		{`f_1`, render.Text{{Text: "f"}, low("1")}, render.Extent{Width: 10.1, Height: 7.6, Depth: 2.1}},
		{`\{q_0,q_{12}\}`, render.Text{{Text: "{q"}, low("0"), comma(), {Text: "q"}, low("12"), {Text: "}"}}, render.Extent{Width: 39.3, Height: 8.2, Depth: 2.7}},
		{`\varepsilon`, render.Text{{Text: "ε"}}, render.Extent{Width: 5.1, Height: 4.7, Depth: 0.0}},
		{`q_0'`, render.Text{{Text: "q"}, low("0"), high("′")}, render.Extent{Width: 9.6, Height: 8.4, Depth: 2.8}},
	} {
		got := Measure(test.text)
		if max(math.Abs(got.Width-test.want.Width), math.Abs(got.Height-test.want.Height), math.Abs(got.Depth-test.want.Depth)) > 0.8 {
			t.Errorf("%s measures %v, and in TeX %v", test.formula, got, test.want)
		}
	}
}

func low(text string) render.Span  { return render.Span{Text: text, Script: render.Subscript} }
func high(text string) render.Span { return render.Span{Text: text, Script: render.Superscript} }
func comma() render.Span           { return render.Span{Text: ",", Style: render.Separator} }

func TestMissingNamesOnlyWhatNoFontHas(t *testing.T) {
	diagram := &render.Diagram{
		Nodes:  []render.Node{{Label: render.Text{{Text: "Жук é∅Σ∪λϵ±× ␣"}}}, {Label: render.Text{{Text: "猫e\u0301\t", Style: render.Italic}}}},
		Edges:  []render.Edge{{Label: render.Text{{Text: "猫🙂"}}}},
		Groups: []render.Group{{Label: render.Text{{Text: "\u200b", Style: render.Upright}}}},
	}
	if got, want := Missing(diagram), []rune("\t\u200b猫🙂"); !slices.Equal(got, want) {
		t.Errorf("missing %q, want %q", got, want)
	}
	if box := Measure(render.Text{{Text: "猫"}}); box.Width < 5 || box.Height < 5 {
		t.Errorf("a missing character takes no room: %v", box)
	}
}
