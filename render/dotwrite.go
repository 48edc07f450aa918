package render

import (
	"bufio"
	"bytes"
	"io"
	"slices"

	"github.com/emicklei/dot"
)

func (g *dotGraph) write(w io.Writer) error {
	lines := dotLines{w: bufio.NewWriter(w)}
	g.root.Write(&lines)
	return lines.close()
}

// stream writes a graph that has no edges yet, and the edges a batch at a
// time, since the library takes some 500 bytes to hold each.
func (g *dotGraph) stream(w io.Writer) error {
	const batchSize = 4096
	lines := dotLines{w: bufio.NewWriter(w)}
	g.root.Write(&lines)
	for edges := range slices.Chunk(g.diagram.Edges, batchSize) {
		batch := dot.NewGraph(dot.Directed)
		for _, edge := range edges {
			g.addEdge(batch, edge)
		}
		batch.Write(&lines)
	}
	return lines.close()
}

// dotLines takes the library's output, which comes a token at a time, and gives
// each statement a line. Graphs that are written in turn become one.
type dotLines struct {
	// w keeps the first error, which the library would drop, until it is flushed.
	w               *bufio.Writer
	depth           int
	opened, midLine bool
}

func (l *dotLines) Write(token []byte) (int, error) {
	switch {
	case string(token) == "\t":
	case string(token) == "\n":
		l.endLine()
	case string(token) == ";":
		l.add(token)
		l.endLine()
	case string(token) == "}":
		if l.depth--; l.depth > 0 {
			l.add(token)
		}
	case bytes.HasSuffix(token, []byte(" {")):
		if l.depth > 0 || !l.opened {
			l.add(token)
		}
		l.depth, l.opened = l.depth+1, true
	default:
		l.add(token)
	}
	return len(token), nil
}

func (l *dotLines) add(token []byte) {
	if !l.midLine {
		for range l.depth {
			_ = l.w.WriteByte('\t')
		}
		l.midLine = true
	}
	_, _ = l.w.Write(token)
}

func (l *dotLines) endLine() {
	if l.midLine {
		_ = l.w.WriteByte('\n')
		l.midLine = false
	}
}

func (l *dotLines) close() error {
	_, _ = l.w.WriteString("}\n")
	return l.w.Flush()
}
