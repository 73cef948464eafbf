package libraryname

// #cgo LDFLAGS: -L${SRCDIR}/../lib -Wl,-rpath,${SRCDIR}/../lib -llibraryname
import "C"

// In a prefix the program is linked with the C library, which the system has therefore loaded.
func loadLibrary() error {
	return nil
}
