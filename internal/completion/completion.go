// Package completion writes shell scripts that complete a kong command line.
//
// The scripts list every word, so a key press starts no process, and file names
// are left to the shell, which knows how to quote them.
package completion

import (
	"embed"
	"io"
	"strings"
	"text/template"

	"github.com/alecthomas/kong"
)

// Shell is bash, zsh or fish.
type Shell string

//go:embed *.tmpl
var scripts embed.FS

type program struct {
	Flags    []flag // those of every command
	Commands []command
}

type command struct {
	Name, Help string
	Flags      []flag
	// First lists the words that the first operand can be, if it is a choice.
	First   []string
	Folders bool
}

type flag struct {
	Name, Short, Help         string
	Choices                   []string
	HasValue, IsList, Folders bool
}

// Write writes the script for a shell. choices lists the words for a flag or an
// operand whose tags do not.
func Write(w io.Writer, shell Shell, model *kong.Application, choices func(*kong.Value) []string) error {
	wordsFor := func(value *kong.Value) []string {
		if value.Enum != "" {
			return value.EnumSlice()
		}
		return choices(value)
	}
	p := program{Flags: flagsOf(model.Node, wordsFor)}
	for _, node := range model.Children {
		c := command{Name: node.Name, Help: firstSentence(node.Help), Flags: flagsOf(node, wordsFor)}
		if len(node.Positional) > 0 {
			c.First, c.Folders = wordsFor(node.Positional[0]), node.Positional[0].Name == "dir"
		}
		p.Commands = append(p.Commands, c)
	}
	script, err := template.New("").Funcs(template.FuncMap{
		"words": func(list []string) string { return strings.Join(list, " ") },
		"zsh":   strings.NewReplacer(`'`, `'\''`, `\`, `\\`, "[", `\[`, "]", `\]`, ":", `\:`).Replace,
		"fish":  strings.NewReplacer(`'`, `\'`, `\`, `\\`).Replace,
	}).ParseFS(scripts, "*.tmpl")
	if err != nil {
		return err
	}
	return script.ExecuteTemplate(w, string(shell)+".tmpl", p)
}

func flagsOf(node *kong.Node, wordsFor func(*kong.Value) []string) []flag {
	var flags []flag
	for _, each := range node.Flags {
		f := flag{
			Name: each.Name, Help: firstSentence(each.Help), Choices: wordsFor(each.Value),
			HasValue: !each.IsBool(), IsList: each.IsSlice(), Folders: each.PlaceHolder == "DIR",
		}
		if each.Short != 0 {
			f.Short = string(each.Short)
		}
		flags = append(flags, f)
	}
	return flags
}

func firstSentence(help string) string {
	sentence, _, _ := strings.Cut(help, ". ")
	return strings.TrimSuffix(sentence, ".")
}
