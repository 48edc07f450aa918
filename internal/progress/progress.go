// Package progress shows on a terminal that slow work is still going on.
package progress

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"golang.org/x/term"
)

// Line is a status line that is redrawn in place. A nil Line shows nothing.
type Line struct {
	terminal        io.Writer
	delay, interval time.Duration
}

// New returns a Line on w, or nil unless w is a terminal, to keep logs clean.
func New(w io.Writer) *Line {
	file, ok := w.(*os.File)
	if !ok || !term.IsTerminal(int(file.Fd())) || os.Getenv("TERM") == "dumb" {
		return nil
	}
	return &Line{terminal: w, delay: time.Second, interval: 200 * time.Millisecond}
}

// Start shows the task and its running time once it has taken a second. The
// function that it returns wipes the line.
func (l *Line) Start(task string) (stop func()) {
	return l.Watch(func() string { return task })
}

// Watch is Start for a task whose description changes. It calls describe from
// another goroutine.
func (l *Line) Watch(describe func() string) (stop func()) {
	if l == nil {
		return func() {}
	}
	began, done := time.Now(), make(chan struct{})
	var drawing sync.WaitGroup
	drawing.Go(func() {
		width := 0
		for wait := l.delay; ; wait = l.interval {
			select {
			case <-done:
				if width > 0 {
					fmt.Fprintf(l.terminal, "\r%*s\r", width, "")
				}
				return
			case <-time.After(wait):
				text := fmt.Sprintf("%s… %.0f s", describe(), time.Since(began).Seconds())
				width = max(width, len([]rune(text)))
				fmt.Fprintf(l.terminal, "\r%-*s", width, text)
			}
		}
	})
	return sync.OnceFunc(func() {
		close(done)
		drawing.Wait()
	})
}
