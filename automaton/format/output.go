package format

import (
	"bufio"
	"io"
)

// output is a buffered file whose first error is kept for flush to return.
type output struct{ buffer *bufio.Writer }

func newOutput(w io.Writer) output {
	const bufferSize = 64 << 10
	return output{bufio.NewWriterSize(w, bufferSize)}
}

func (out output) put(texts ...string) {
	for _, text := range texts {
		_, _ = out.buffer.WriteString(text)
	}
}

func (out output) flush() error { return out.buffer.Flush() }
