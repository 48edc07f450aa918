// Package picture draws a placed figure as SVG, PDF, PNG or TikZ.
//
// The first three paint one list of shapes, with text set as TeX would set it
// in outlines of Latin Modern, so they need no font or program to be installed.
// The same figure gives the same bytes on every machine.
package picture
