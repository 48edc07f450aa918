package cli

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"kleene/internal/settings"
)

// flagValues keeps the text of each setting on the command line. Package
// settings reads it, so that a flag and a line in a file mean the same.
type flagValues map[string]string

// intercept takes the settings' flags over from kong's own decoders.
func (values flagValues) intercept(parser *kong.Kong) error {
	keys := settings.Keys()
	for _, flag := range parser.Model.Flags {
		if !slices.Contains(keys, flag.Name) {
			continue
		}
		if choices := settings.Choices(flag.Name); choices != nil {
			flag.Help += " [" + strings.Join(choices, ", ") + "]"
			if flag.PlaceHolder == "" {
				flag.PlaceHolder = "WORD"
			}
		}
		flag.Tag.Sep = -1 // the help would add ",..." to a list's placeholder
		flag.Mapper = kong.MapperFunc(values.keep)
	}
	return nil
}

func (values flagValues) keep(context *kong.DecodeContext, target reflect.Value) error {
	text := "true"
	if target.Kind() != reflect.Bool || context.Scan.Peek().Type == kong.FlagValueToken {
		if err := context.Scan.PopValueInto("a", &text); err != nil {
			return err
		}
	}
	name := context.Value.Name
	if earlier, repeated := values[name]; repeated && context.Value.IsSlice() {
		text = earlier + "," + text
	}
	values[name] = text
	return nil
}

func (values flagValues) layer() (settings.Layer, error) {
	var layer settings.Layer
	var failures []error
	for _, key := range settings.Keys() {
		if text, given := values[key]; given {
			if err := layer.Set(key, text, ""); err != nil {
				failures = append(failures, fmt.Errorf("--%s: %w", key, err))
			}
		}
	}
	return layer, errors.Join(failures...)
}
