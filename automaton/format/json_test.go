package format

import (
	"strings"
	"testing"
)

func TestJSON(t *testing.T) {
	const marked = `{"start":["p"],"accept":["q"],`
	checkReadings(t, "m.json", []reading{
		{"whole", `{"version":1,"alphabet":["a"],"states":["I","II"],"start":["I"],"accept":["II"],
			"transitions":[["I","a","II"],["II","","II"]],"members":{"I":["q0"],"II":["q1","q2"]}}`, "a | I II | I | II | I a II; II Λ II", ""},
		{"least", marked + `"transitions":[["p","\u0061","q"]]}`, oneMove, ""},
		{"symbol before notation", marked + `"alphabet":["ε","a,b"],"transitions":[["p","ε","q"],["p","a,b","q"]]}`, `ε a,b | p q | p | q | p "ε" q; p "a,b" q`, ""},
		{"expression", `{"regex":"(a+b)*"}`, "regex (a+b)*", ""},
	})
	checkMistakes(t, "m.json", []mistake{
		{"syntax", "{\n\"start\":[\"p\",]}", "m.json:2:14: this is not valid JSON"},
		{"unknown key", "{\n \"transition\":[]}", "m.json:2:2: unknown key \"transition\"\n"},
		{"repeated key", marked + `"start":[]}`, "given twice"},
		{"newer version", `{"stack":[],"version":2}`, "reads version 1"},
		{"version as text", `{"version":"1"}`, "must be a number"},
		{"not an object", `[1]`, "must be an object, not an array"},
		{"string for a list", `{"start":"p"}`, `1:10: "start" must be an array, not a string`},
		{"number for a name", `{"start":[0]}`, "must be a string, not a number"},
		{"null", `{"start":["p"],"accept":null}`, "not null"},
		{"short transition", marked + `"transitions":[["p","q"]]}`, "has 2 items"},
		{"unknown state", marked + `"states":["p","q"],"transitions":[["p","a","r"]]}`, `unknown state "r"`},
		{"unknown symbol", marked + `"alphabet":["a"],"transitions":[["p","b","q"]]}`, "not in the alphabet"},
		{"unknown member", marked + `"members":{"r":[]}}`, `unknown state "r"`},
		{"no start", `{"states":["p"]}`, "no start state"},
		{"deep", strings.Repeat("[", 2_000_000), "exceeded max depth"},
	})
}
