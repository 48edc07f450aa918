package format

import "testing"

func TestMarkdown(t *testing.T) {
	const rows = "|---|:-:|---|\n| → p | {p,q} | p |\n| *q | ∅ | q |\n"
	checkReadings(t, "m.md", []reading{
		{"in a page", "# Title\n\nNote: some words | and a bar.\n\n| | a | b |\n" + rows + "\nMore words.", smallTable, ""},
		{"no outer bars", "State | a | b\n--- | --- | ---\n->p | p, q | p\n\\*q | - | q", smallTable, ""},
		{"emphasis", "| **δ** | `a` | *b* |\n|-|-|-|\n| **&rarr;p** | `{p,q}` | p |\n| **\\*q** | | q |", smallTable, ""},
		{"mathematics", "| $\\delta$ | $a$ | $b$ |\n|-|-|-|\n| $\\to p$ | $\\{p,q\\}$ | $p$ |\n| $*q$ | $\\emptyset$ | $q$ |", smallTable, ""},
		{"marks in prose", "- **Start state:** p\n- Final: {q}.\n\n| | a | b |\n|-|-|-|\n| p | p,q | p |\n| q | | q |", smallTable, ""},
		{"two headers", "| State | Input | |\n|-|-|-|\n| | a | b |\n| → p | {p,q} | p |\n| *q | ∅ | q |", smallTable, ""},
		{"names with their sets", "| S | δ(S,0) | accepts |\n|-|-|-|\n| → I {A} | II {A,B} | |\n| II {A,B} | II | yes |", "0 | I II | I | II | I 0 II; II 0 II", ""},
		{"a row for each move", "| From | Reading | To |\n|-|-|-|\n| → p | ab,a\\* | q |\n| \\* q | – | – |", "a b | p q | p | q | p ab q; p a* q", ""},
		{"block of code", "Words.\n\n```\n" + ends + "p a -> q\n```\nMore.", oneMove, ""},
	})
	checkMistakes(t, "m.md", []mistake{
		{"two tables", "| | a | b |\n" + rows + "\n| | a | b |\n" + rows, "m.md:6:1: this is the second of 2 tables"},
		{"line in a block", "Words.\n```\n" + ends + "p a -> q\np q\n```", "m.md:6:1:"},
		{"header only", "| | a |\n|-|-|", "no rows"},
	})
}
