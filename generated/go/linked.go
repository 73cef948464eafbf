// Code generated from the spec. DO NOT EDIT.
// Automatically generated file. Change the spec and regenerate.

package spellwright

// #cgo LDFLAGS: -L${SRCDIR}/../lib -Wl,-rpath,${SRCDIR}/../lib -lspellwright
import "C"

// In a prefix the program is linked with the C library, which the system has therefore loaded.
func loadLibrary() error {
	return nil
}
