package libraryname

// The program has the C library, its host and Node within it, and unpacks them in a folder of its user's alone. The
// folder is named for its contents, and each file is renamed into place when it is whole. So processes that start at
// once need no lock, and a file that has been cleaned away is put back.

import (
	"compress/gzip"
	"embed"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
)

//go:embed native
var packed embed.FS

// A nativeFile is in packed, under its place in nativeFiles.
type nativeFile struct {
	path string
	size int64
	mode fs.FileMode
}

func isOurs(status fs.FileInfo) bool {
	return int(status.Sys().(*syscall.Stat_t).Uid) == os.Geteuid()
}

// baseFolders gives the user's cache, and then the folder for temporary files.
func baseFolders() []string {
	// The environment of such a program is another user's.
	if os.Getuid() != os.Geteuid() || os.Getgid() != os.Getegid() {
		return []string{"/tmp"}
	}
	cache, err := os.UserCacheDir()
	if err != nil || !filepath.IsAbs(cache) {
		return []string{os.TempDir()}
	}
	// Under sudo the home may be another user's.
	for folder := cache; folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
		if status, err := os.Stat(folder); err == nil {
			if isOurs(status) {
				return []string{cache, os.TempDir()}
			}
			break
		}
	}
	return []string{os.TempDir()}
}

func privateFolder(base string) (string, error) {
	folder, err := filepath.Abs(filepath.Join(base, fmt.Sprintf("libraryname-native-%d", os.Geteuid())))
	if err == nil {
		err = os.MkdirAll(folder, 0o700)
	}
	if err != nil {
		return "", err
	}
	if status, err := os.Lstat(folder); err != nil || !status.IsDir() || !isOurs(status) || status.Mode()&0o077 != 0 {
		return "", fmt.Errorf("%s is not a folder of this user's alone", folder)
	}
	return folder, nil
}

// unpack gives the folder, within base, that has all the files.
func unpack(base string) (string, error) {
	private, err := privateFolder(base)
	if err != nil {
		return "", err
	}
	folder := filepath.Join(private, nativeFolder)
	for place, file := range nativeFiles {
		path := filepath.Join(folder, file.path)
		if status, err := os.Stat(path); err == nil && status.Size() == file.size {
			continue
		}
		if err := unpackFile(place, path, file.mode); err != nil {
			return "", err
		}
	}
	return folder, nil
}

func unpackFile(place int, path string, mode fs.FileMode) error {
	source, err := packed.Open(fmt.Sprintf("native/%d.gz", place))
	if err != nil {
		return err
	}
	defer source.Close()
	contents, err := gzip.NewReader(source)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	temporary, err := os.CreateTemp(filepath.Dir(path), ".unpacking-")
	if err != nil {
		return err
	}
	defer os.Remove(temporary.Name())
	_, err = io.Copy(temporary, contents)
	for _, next := range []error{temporary.Chmod(mode), temporary.Sync(), temporary.Close()} {
		if err == nil {
			err = next
		}
	}
	if err != nil {
		return err
	}
	return os.Rename(temporary.Name(), path)
}
