// Package startup gives the embedded Graphviz a safe place for its cache.
//
// That library compiles itself while the program starts, keeps the machine code
// in the temporary folder, and panics if it cannot read or write it there. In a
// shared folder the first user would lock out the rest, or choose the code that
// they run. So this package points the temporary folder at a private one, until
// Finish is called.
//
// It must be initialised before the library. Go initialises packages in order
// of import path as their imports become ready, so it may import only os and
// what os imports: the library also waits for path/filepath, which sorts later.
package startup

import (
	"os"
	"runtime"
)

const separator = string(os.PathSeparator)

// Finish gives the process its own temporary folder back, once the library has started.
func Finish() { detour.undo() }

var detour = redirect()

// redirection remembers what the temporary folder was.
type redirection struct {
	variable, before string
	wasSet           bool
	cache            cache
}

func redirect() redirection {
	r := redirection{variable: "TMPDIR", cache: findCache()}
	if runtime.GOOS == "windows" {
		r.variable = "TMP"
	}
	r.before, r.wasSet = os.LookupEnv(r.variable)
	// Setenv fails only for a name or a path with a zero byte, which these cannot have.
	_ = os.Setenv(r.variable, string(r.cache))
	return r
}

func (r redirection) undo() {
	if r.wasSet {
		_ = os.Setenv(r.variable, r.before)
	} else {
		_ = os.Unsetenv(r.variable)
	}
	r.cache.seal()
}

// findCache returns the first usable of the user's cache folder and one of
// their own in the temporary folder.
func findCache() cache {
	if base, err := os.UserCacheDir(); err == nil {
		_ = os.Mkdir(base, 0o700) // usually it is there already
		if c := cache(base + separator + "kleene"); isOurs(base, os.Stat) && c.prepare() {
			return c
		}
	}
	if c := cache(os.TempDir() + separator + "kleene-cache-" + decimal(int64(os.Getuid()))); c.prepare() {
		return c
	}
	return noCache
}

// decimal stands in for strconv, which may not be imported here.
func decimal(n int64) string {
	digits := ""
	for rest := uint64(n); rest > 0 || digits == ""; rest /= 10 {
		digits = string(rune('0'+rest%10)) + digits
	}
	return digits
}
