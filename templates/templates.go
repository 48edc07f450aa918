// Package templates holds the text of kleene's tables and worked solutions.
//
// Files named *.tex.tmpl and *.md.tmpl say how a table, a heading or a whole
// document looks in LaTeX and in Markdown. The others hold the wording, once
// for both. docs/templates.md describes them.
package templates

import (
	"embed"
	"io/fs"
)

//go:embed *.tmpl
var files embed.FS

// FS returns the built-in templates.
func FS() fs.FS { return files }
