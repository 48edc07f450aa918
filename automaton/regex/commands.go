package regex

import "slices"

// commandText returns what a LaTeX command without arguments prints.
func commandText(name string) (plain string, ok bool) {
	switch name {
	case "Lambda", "varLambda", "wedge", "land", "textLambda":
		return "Λ", true
	case "lambda", "uplambda", "textlambda":
		return "λ", true
	case "epsilon", "varepsilon", "eps", "upepsilon", "upvarepsilon", "textepsilon":
		return "ε", true
	case "emptyset", "varnothing", "empty", "O", "o":
		return "∅", true
	case "phi", "varphi":
		return "φ", true
	case "Phi":
		return "Φ", true
	case "Sigma", "varSigma", "sum":
		return "Σ", true
	case "cup", "bigcup", "vee", "lor":
		return "∪", true
	case "mid", "vert", "textbar":
		return "|", true
	case "cdot", "circ", "bullet", "centerdot", "textperiodcentered":
		return "·", true
	case "ast", "star", "textasteriskcentered":
		return "*", true
	case "textsuperscript":
		return "^", true
	case "quad", "qquad", "enspace", "enskip", "thinspace", "medspace", "thickspace", "negthinspace", "space":
		return " ", true
	case "left", "right", "middle", "big", "Big", "bigg", "Bigg", "bigl", "Bigl", "biggl", "Biggl", "bigr", "Bigr",
		"biggr", "Biggr", "bigm", "Bigm", "displaystyle", "textstyle", "allowbreak", "relax":
		return "", true
	}
	if plain, ok = commandSymbol(name); ok || isFontSwitch(name) {
		return plain, true
	}
	return greekLetter(name)
}

func commandSymbol(name string) (plain string, ok bool) {
	for _, entry := range [...][2]string{
		{"lbrace", "{"}, {"rbrace", "}"}, {"lbrack", "["}, {"rbrack", "]"}, {"lparen", "("}, {"rparen", ")"},
		{"backslash", "∖"}, {"textbackslash", `\\`}, {"textdollar", `\$`}, {"textunderscore", `\_`},
		{"textasciitilde", `\~`}, {"textasciicircum", `\^`}, {"sharp", "#"}, {"textvisiblespace", "␣"},
		{"sqcup", "⊔"}, {"vdash", "⊢"}, {"dashv", "⊣"}, {"bot", "⊥"}, {"top", "⊤"}, {"Box", "□"}, {"square", "□"},
		{"langle", "⟨"}, {"rangle", "⟩"}, {"cap", "∩"}, {"bigcap", "∩"}, {"setminus", "∖"}, {"neg", "¬"},
		{"lnot", "¬"}, {"times", "×"}, {"oplus", "⊕"}, {"in", "∈"}, {"dots", "…"}, {"ldots", "…"}, {"cdots", "…"},
	} {
		if entry[0] == name {
			return entry[1], true
		}
	}
	return "", false
}

func greekLetter(name string) (plain string, ok bool) {
	i := slices.Index([]string{
		"alpha", "beta", "gamma", "delta", "zeta", "eta", "theta", "iota", "kappa", "mu", "nu", "xi", "pi", "rho",
		"sigma", "tau", "upsilon", "chi", "psi", "omega", "Gamma", "Delta", "Theta", "Xi", "Pi", "Psi", "Omega",
	}, name)
	if i < 0 {
		return "", false
	}
	return string([]rune("αβγδζηθικμνξπρστυχψωΓΔΘΞΠΨΩ")[i]), true
}

// isFontCommand reports whether a command only changes the look of its argument.
func isFontCommand(name string) bool {
	switch name {
	case "mathtt", "mathbf", "mathrm", "mathit", "mathsf", "mathnormal", "mathbin", "mathrel", "mathord", "mathop",
		"text", "texttt", "textbf", "textrm", "textit", "textsf", "textsl", "textup", "textnormal", "emph",
		"boldsymbol", "bm", "pmb", "underline", "mbox", "hbox", "ensuremath", "operatorname":
		return true
	}
	return false
}

// isFontSwitch reports whether a command changes the look of its group, as in {\tt 01}.
func isFontSwitch(name string) bool {
	switch name {
	case "tt", "bf", "rm", "it", "sf", "ttfamily", "bfseries", "itshape", "rmfamily", "sffamily":
		return true
	}
	return false
}

func isCommand(name string) bool {
	_, isSign := commandText(name)
	return len(name) > 1 && (isSign || isFontCommand(name))
}

// unknownCommand explains a backslash and letters that cannot be read.
func unknownCommand(name string) (cause, remedy string) {
	command := `\` + excerpt(name)
	switch name {
	case "overline", "bar", "complement":
		return command + " is a complement, which an expression cannot hold", combineRemedy("complement")
	case "w", "W", "s", "S", "D", "p", "P":
		return "the class " + command + " is not supported, as programs differ on what it holds", "list the symbols, as in [a-z0-9_]"
	case "b", "B", "A", "z", "Z":
		return command + " is an anchor", anchorRemedy
	case "k", "g":
		return command + backReferenceCause, backReferenceRemedy
	case "n", "t", "r":
		return command + " is only read inside quotes", `write "` + command + `"`
	}
	for end := min(len(name)-1, len("textasteriskcentered")); end > 0; end-- {
		if known := name[:end]; isCommand(known) || known == "d" {
			return "unknown command " + command, `if you mean \` + known + ", put a space after it"
		}
	}
	return "unknown command " + command, `write what it stands for; a backslash as a symbol is \\, and for set difference use kleene combine difference`
}
