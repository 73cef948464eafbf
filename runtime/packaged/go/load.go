package libraryname

/*
#cgo LDFLAGS: -ldl

#include <stddef.h>

int libraryname_go_load(void *path, char *cause, size_t size);
*/
import "C"

import (
	"errors"
	"fmt"
	"path/filepath"
	"runtime"
	"strings"
	"unsafe"
)

// loadLibrary unpacks the module's own C library and loads it, in the first place where that works.
func loadLibrary() error {
	if system := runtime.GOOS + "/" + runtime.GOARCH; system != nativeSystem {
		return fmt.Errorf("this module has it for %s, and not for %s", nativeSystem, system)
	}
	var causes []string
	for _, base := range baseFolders() {
		folder, err := unpack(base)
		if err == nil {
			err = loadFrom(filepath.Join(folder, nativeLibrary))
		}
		if err == nil {
			return nil
		}
		causes = append(causes, err.Error())
	}
	return fmt.Errorf("%s. Set XDG_CACHE_HOME or TMPDIR to a folder where programs can be written and run",
		strings.Join(causes, "; "))
}

func loadFrom(path string) error {
	var cause [1024]C.char
	if C.libraryname_go_load(unsafe.Pointer(first(append([]byte(path), 0))), &cause[0], C.size_t(len(cause))) == 0 {
		return errors.New(C.GoString(&cause[0]))
	}
	return nil
}
