//go:build unix

package startup

import (
	"os"
	"syscall"
)

// isOurs reports whether path is a folder that belongs to this user.
func isOurs(path string, stat func(string) (os.FileInfo, error)) bool {
	info, err := stat(path)
	if err != nil || !info.IsDir() {
		return false
	}
	system, ok := info.Sys().(*syscall.Stat_t)
	return ok && int(system.Uid) == os.Geteuid()
}

// isPrivate reports whether only its owner can write in a folder.
func isPrivate(path string) bool {
	info, err := os.Lstat(path)
	return err == nil && info.Mode().Perm()&0o022 == 0
}
