package format

import (
	"encoding/json"
	"errors"
	"iter"
	"strings"
)

// The functions here walk text that encoding/json has found valid. They exist
// because its decoder cannot say where a value stands.

// checkJSON reports the first syntax error, if any.
func (d *draft) checkJSON() bool {
	data := []byte(d.text)
	if json.Valid(data) {
		return true
	}
	syntax := &json.SyntaxError{}
	err := json.Unmarshal(data, &struct{}{})
	errors.As(err, &syntax)
	d.fail(max(int(syntax.Offset)-1, 0), "this is not valid JSON: "+err.Error(), "look here for a missing or extra comma, quote or bracket")
	return false
}

func skipJSONFiller(s span) span {
	i := 0
	for i < len(s.text) && (s.text[i] <= ' ' || s.text[i] == ',' || s.text[i] == ':') {
		i++
	}
	return s.from(i)
}

// cutJSONValue returns the first value of s and what follows it.
func cutJSONValue(s span) (value, rest span) {
	s = skipJSONFiller(s)
	length := quoteEnd(s.text)
	switch {
	case length > 0 || s.text == "":
	case s.text[0] == '[' || s.text[0] == '{':
		length = groupEnd(s.text)
	default:
		length = len(s.text) - len(strings.TrimLeft(s.text, "+-.0123456789Eaeflnrstu"))
	}
	return s.upTo(length), s.from(length)
}

// jsonValues yields an array's values, or an object's keys and values in turn.
func jsonValues(container span) iter.Seq[span] {
	return func(yield func(span) bool) {
		value, rest := cutJSONValue(container.upTo(len(container.text) - 1).from(1))
		for value.text != "" && yield(value) {
			value, rest = cutJSONValue(rest)
		}
	}
}

// jsonMembers yields an object's keys, decoded, and its values.
func jsonMembers(object span) iter.Seq2[span, span] {
	return func(yield func(span, span) bool) {
		var key span
		for value := range jsonValues(object) {
			if key.text == "" {
				key = value
				continue
			}
			if !yield(span{jsonString(key.text), key.at}, value) {
				return
			}
			key = span{}
		}
	}
}

func jsonString(quoted string) string {
	if strings.IndexByte(quoted, '\\') < 0 {
		return quoted[1 : len(quoted)-1]
	}
	var text string
	_ = json.Unmarshal([]byte(quoted), &text) // already found valid
	return text
}

// jsonKind names the kind of a value, for a message.
func jsonKind(value span) string {
	switch value.text[0] {
	case '"':
		return "a string"
	case '[':
		return "an array"
	case '{':
		return "an object"
	case 't', 'f', 'n':
		return value.text
	}
	return "a number"
}
