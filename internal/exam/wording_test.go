package exam

import (
	"strings"
	"testing"
)

func wantIn(t *testing.T, text string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in:\n%s", want, text)
		}
	}
}

func TestOwnTextKeepsWhatTheAnswerDependsOn(t *testing.T) {
	files := mustMake(t, problemText(`task = "words"`, `input = "a*"`, `max-length = 3`, `text = "List them."`)+
		problemText(`task = "complement"`, `input = "alphabet: a b\nstart: p\naccept: p\np a -> p"`, `text = "Negate it."`))
	wantIn(t, files["x-questions.md"], "length at most 3", "Σ = {a,b}")
	wantIn(t, files["x-key.md"], "Up to length 3")
}

func TestASecondPrimeComesOnlyAfterAFirst(t *testing.T) {
	subsets := problemText(`task = "determinize"`, `input = "a*b"`)
	if key := mustMake(t, subsets+problemText(`task = "minimize"`, `input = "a*b"`))["x-key.md"]; strings.Contains(key, "δ″") {
		t.Errorf("minimising alone has a second prime:\n%s", key)
	}
	wantIn(t, mustMake(t, problemText(`task = "convert"`, `input = "a*b"`))["x-key.md"], "δ″")
}

func TestTextIsLaTeXOnlyWhenAsked(t *testing.T) {
	asked := problemText(`task = "to-nfa"`, `input = "a"`, `title = '$t$'`, `text = 'For $\Sigma^*$.'`)
	files, warnings, err := makeExam(t, examFile(t, asked), "format=tex")
	if err != nil || strings.Contains(files["x-questions.tex"], `$\Sigma^*$`) {
		t.Errorf("plain text was taken for LaTeX: %v", err)
	}
	wantIn(t, strings.Join(warnings, ""), "x.toml:5:1:", "latex = true")

	files, warnings, err = makeExam(t, examFile(t, "latex = true\ninstructions = '\\emph{No} notes.'\n"+asked), "format=tex,md")
	if err != nil || warnings != nil {
		t.Fatal(err, warnings)
	}
	wantIn(t, files["x-questions.tex"], `For $\Sigma^*$.`, `\emph{No} notes.`, `\$}t`)
	wantIn(t, files["x-key.md"], `For $\Sigma^*$.`)
}
