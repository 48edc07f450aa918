package startup

import "os"

// cache is a folder under which the library keeps its machine code.
type cache string

// noCache can hold no folder, so the library compiles itself without a cache.
const noCache = cache(os.DevNull)

// codeSize is more than the machine code takes on any processor.
const codeSize = 12 << 20

func (c cache) codeFolder() string { return string(c) + separator + "go-graphviz" }
func (c cache) sealFile() string   { return string(c) + separator + "graphviz.seal" }

// prepare makes c if need be, and reports whether the library can safely use it.
func (c cache) prepare() bool {
	_ = os.Mkdir(string(c), 0o700) // usually it is there already
	if !isOurs(string(c), os.Lstat) || !isPrivate(string(c)) {
		return false
	}
	if sealed, err := os.ReadFile(c.sealFile()); err == nil && len(sealed) > 0 && string(sealed) == listing(c.codeFolder()) {
		return c.hasRoom(0)
	}
	// The library would panic at code that was cut short or changed, or at a full disk.
	discard(c.codeFolder())
	return c.hasRoom(codeSize)
}

// seal records the code that the library has just started from.
func (c cache) seal() {
	if c == noCache {
		return
	}
	now := listing(c.codeFolder())
	if sealed, _ := os.ReadFile(c.sealFile()); string(sealed) != now {
		_ = os.WriteFile(c.sealFile(), []byte(now), 0o600) // without it the next run only starts slowly
	}
}

func (c cache) hasRoom(size int) bool {
	probe, err := os.CreateTemp(string(c), "probe")
	if err != nil {
		return false
	}
	defer os.Remove(probe.Name())
	_, err = probe.Write(make([]byte, size))
	return probe.Close() == nil && err == nil
}

// listing describes the finished files under a folder.
func listing(folder string) string {
	text := ""
	eachFinished(folder, func(path string, info os.FileInfo) {
		text += path + " " + decimal(info.Size()) + " " + decimal(info.ModTime().UnixNano()) + " " + info.Mode().String() + "\n"
	})
	return text
}

// discard leaves folders and unfinished files, since another process may be about to use them.
func discard(folder string) {
	eachFinished(folder, func(path string, _ os.FileInfo) { _ = os.Remove(path) })
}

func eachFinished(folder string, visit func(path string, info os.FileInfo)) {
	const unfinished = ".tmp"
	entries, _ := os.ReadDir(folder) // a missing folder has none
	for _, entry := range entries {
		path := folder + separator + entry.Name()
		if entry.IsDir() {
			eachFinished(path, visit)
		} else if info, err := entry.Info(); err == nil && path[len(path)-len(unfinished):] != unfinished {
			visit(path, info)
		}
	}
}
