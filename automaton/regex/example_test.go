package regex_test

import (
	"fmt"

	"kleene/automaton/regex"
)

func ExampleParse() {
	e, _, _ := regex.Parse(`$\{0,1\}^* \cup \varepsilon$`, regex.Options{})
	fmt.Println(e)
	fmt.Println(e.Format(regex.Signs{Lambda: "ε", Union: "|"}))

	_, _, err := regex.Parse("a+b+", regex.Options{})
	fmt.Println(err != nil)
	// Output:
	// (0+1)*+Λ
	// (0|1)*|ε
	// true
}

func ExampleSimplify() {
	e, _, _ := regex.Parse("Λ+1*(011)*(1*(011)*)*", regex.Options{})
	_, steps := regex.Simplify(e)
	for _, step := range steps {
		left, right := step.Rule.Sides()
		fmt.Printf("%s, by %s = %s\n", step.Whole, left, right)
	}
	// Output:
	// (1*(011)*)*, by Λ+rr* = r*
	// (1+011)*, by (r*s*)* = (r+s)*
}
