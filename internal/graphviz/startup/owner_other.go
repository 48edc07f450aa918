//go:build !unix

package startup

import "os"

// isOurs reports whether path is a folder: on Windows the cache and temporary
// folders are already the user's own.
func isOurs(path string, stat func(string) (os.FileInfo, error)) bool {
	info, err := stat(path)
	return err == nil && info.IsDir()
}

func isPrivate(string) bool { return true }
