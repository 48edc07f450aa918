package picture

import (
	"fmt"
	"image/color"

	"kleene/render"
)

// Options says how a figure is drawn. The zero value gives the defaults.
type Options struct {
	Theme Theme
	// DPI is a PNG's pixels to the inch; 0 means DefaultDPI.
	DPI int
	// Standalone makes TikZ a whole document, not a fragment for \input.
	Standalone bool
}

// Theme is the kind of page that a figure is meant for.
type Theme uint8

// The themes. SVG and TikZ fragments let the page show through; PNG and a dark
// PDF bring their own, since a viewer's might hide the ink.
const (
	Light Theme = iota
	Dark
)

// palette is a theme's colours.
type palette struct {
	page, ink, faint, mark, markFill color.RGBA
}

func (t Theme) palette() palette {
	if t == Dark {
		return palette{page: rgb(0x0d1117), ink: rgb(0xf0f0f0), faint: rgb(0xaaaaaa), mark: rgb(0x79c0ff), markFill: rgb(0x1b3a5c)}
	}
	return palette{page: rgb(0xffffff), ink: rgb(0x000000), faint: rgb(0x666666), mark: rgb(0x0050b4), markFill: rgb(0xdbe9fb)}
}

func rgb(hex uint32) color.RGBA {
	return color.RGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}

func hex(c color.RGBA) string { return fmt.Sprintf("%02x%02x%02x", c.R, c.G, c.B) }

// pen is a way to draw lines.
type pen struct {
	colour color.RGBA
	width  float64
	dotted bool
}

// The measures of lines, in points. A marked line is twice as thick as others,
// so that it stands out in black and white too.
const (
	markedWidth = 1.3
	dottedWidth = 0.8
	groupWidth  = 0.4
	dotLength   = 0.8
	dotGap      = 1.4
)

func (p palette) pen(look render.Look) pen {
	switch look {
	case render.Marked:
		return pen{colour: p.mark, width: markedWidth}
	case render.Dotted:
		return pen{colour: p.faint, width: dottedWidth, dotted: true}
	default:
		return pen{colour: p.ink, width: render.LineWidth}
	}
}
