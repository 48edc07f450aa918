// Package graphviz runs the embedded Graphviz. It is safe to call from many goroutines.
package graphviz

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/emicklei/dot"
	"github.com/goccy/go-graphviz/cgraph"
	"github.com/goccy/go-graphviz/gvc"

	"kleene/internal/graphviz/startup"
)

func init() { startup.Finish() }

// Engine is one of Graphviz's layout programs.
type Engine uint8

// The engines.
const (
	Dot Engine = iota
	Neato
	Circo
)

func (e Engine) String() string { return [...]string{"dot", "neato", "circo"}[e] }

// The library is one instance for the whole process, so its users take turns.
var (
	turn    sync.Mutex
	library = sync.OnceValues(func() (*gvc.Context, error) { return gvc.NewWithPlugins(context.Background()) })
)

// Lay returns where an engine puts the nodes and edges of a graph.
func Lay(graph *dot.Graph, engine Engine) (*Layout, error) {
	plain, err := run([]byte(graph.String()), engine)
	if err != nil {
		return nil, fmt.Errorf("the embedded Graphviz's %s failed: %w", engine, err)
	}
	return parsePlain(plain)
}

func run(source []byte, engine Engine) (plain string, err error) {
	turn.Lock()
	defer turn.Unlock()
	gv, err := library()
	if err != nil {
		return "", err
	}
	graph, err := cgraph.ParseBytes(source)
	if err != nil {
		return "", err
	}
	if graph == nil {
		return "", errors.New("it read no graph")
	}
	defer func() { err = errors.Join(err, graph.Close()) }()
	ctx := context.Background()
	if err := gv.Layout(ctx, graph, engine.String()); err != nil {
		return "", err
	}
	var out bytes.Buffer
	err = errors.Join(gv.RenderData(ctx, graph, "plain", &out), gv.FreeLayout(ctx, graph))
	return out.String(), err
}
