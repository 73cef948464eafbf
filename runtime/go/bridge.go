package libraryname

/*
#include <stddef.h>
#include <stdint.h>

const char *libraryname_bridge_operation_name(uint32_t number);
const char *libraryname_bridge_error_codes(uint32_t index);
void libraryname_bridge_free(void *message);
void libraryname_bridge_delete(void *object);
void *libraryname_bridge_take(void *bundle, uint32_t place);
size_t libraryname_bridge_call(uint32_t operation, int counts_characters, void **objects, size_t count,
                               void *body, size_t size, void **message, void **made);
*/
import "C"

import (
	"context"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"unsafe"
)

// Offsets count bytes, as Go's strings do.
const countsCharacters = 0

// The library is asked for its numbers, so that a program keeps working when the library is upgraded.
var (
	operationNames   []string
	operationNumbers map[string]uint32
)

var (
	opening sync.Mutex
	isOpen  atomic.Bool
)

// openLibrary must succeed before any of the library's functions is called. After a failure it tries again.
func openLibrary() error {
	if isOpen.Load() {
		return nil
	}
	opening.Lock()
	defer opening.Unlock()
	if isOpen.Load() {
		return nil
	}
	if err := loadLibrary(); err != nil {
		return &Error{Kind: hostError, Message: "The C library could not be loaded: " + err.Error() + "."}
	}
	operationNames, operationNumbers = listOperations()
	isOpen.Store(true)
	return nil
}

func listOperations() (names []string, numbers map[string]uint32) {
	numbers = map[string]uint32{}
	for number := uint32(0); ; number++ {
		name := C.libraryname_bridge_operation_name(C.uint32_t(number))
		if name == nil {
			return names, numbers
		}
		names = append(names, C.GoString(name))
		numbers[names[number]] = number
	}
}

// errorCodes gives the code of the library's error with that index, and then those of its ancestors.
func errorCodes(index uint32) []string {
	return strings.Fields(C.GoString(C.libraryname_bridge_error_codes(C.uint32_t(index))))
}

// A handle is one of the library's objects. It is freed once it is closed and no call is using it.
type handle struct {
	mutex   sync.Mutex
	pointer unsafe.Pointer
	owner   *handle
	users   int
	closed  bool
}

func newHandle(pointer unsafe.Pointer, owner *handle) *handle {
	made := &handle{pointer: pointer, owner: owner}
	runtime.SetFinalizer(made, (*handle).close)
	return made
}

func (h *handle) acquire() bool {
	if h == nil || h.owner != nil && !h.owner.acquire() {
		return false
	}
	h.mutex.Lock()
	open := !h.closed
	h.users++
	h.mutex.Unlock()
	if !open {
		h.release()
	}
	return open
}

func (h *handle) release() {
	h.mutex.Lock()
	h.users--
	var unused unsafe.Pointer
	if h.closed && h.users == 0 {
		unused, h.pointer = h.pointer, nil
	}
	h.mutex.Unlock()
	if h.owner != nil {
		h.owner.release()
	} else if unused != nil {
		C.libraryname_bridge_delete(unused)
	}
}

func (h *handle) close() {
	if h.acquire() {
		h.mutex.Lock()
		h.closed = true
		h.mutex.Unlock()
		h.release()
	}
}

func takeFromBundle(bundle unsafe.Pointer, place uint32) unsafe.Pointer {
	return C.libraryname_bridge_take(bundle, C.uint32_t(place))
}

func first[T any](items []T) *T {
	if len(items) == 0 {
		return nil
	}
	return &items[0]
}

func newCall(name string) *writer {
	if err := openLibrary(); err != nil {
		return &writer{err: err}
	}
	return &writer{operation: operationNumbers[name]}
}

func newAsyncCall(ctx context.Context, name string) *writer {
	w := newCall(name)
	if w.ctx = ctx; ctx == nil {
		w.refuse("nil was passed for a context.")
	}
	return w
}

// send makes a call. What that makes, an object or a bundle of them, is the reader's.
func send(w *writer) (*reader, error) {
	defer w.releaseObjects()
	if w.err != nil {
		return nil, w.err
	}
	if w.ctx != nil {
		return sendAsync(w.ctx, w)
	}
	var message, made unsafe.Pointer
	size := C.libraryname_bridge_call(C.uint32_t(w.operation), countsCharacters, first(w.pointers),
		C.size_t(len(w.pointers)), unsafe.Pointer(first(w.data)), C.size_t(len(w.data)), &message, &made)
	return readReply(message, size, made)
}

func readReply(message unsafe.Pointer, size C.size_t, made unsafe.Pointer) (*reader, error) {
	r := &reader{data: C.GoBytes(message, C.int(size)), made: made}
	C.libraryname_bridge_free(message)
	if !readBool(r) && r.err == nil {
		return r, nil
	}
	C.libraryname_bridge_delete(made)
	return nil, readError(r)
}

func finishEmpty(w *writer) error {
	_, err := send(w)
	return err
}

func finish[T any](w *writer, read func(*reader) T) (T, error) {
	var none T
	r, err := send(w)
	if err != nil {
		return none, err
	}
	value := read(r)
	if r.made != nil {
		C.libraryname_bridge_delete(r.made)
	}
	if r.err != nil {
		return none, r.err
	}
	return value, nil
}

// finishObject is for a call whose whole result is an object. With an owner, that is only lent.
func finishObject[T any](w *writer, wrap func(*handle) T, owner *handle) (T, error) {
	r, err := send(w)
	if err != nil {
		var none T
		return none, err
	}
	return wrap(newHandle(r.made, owner)), nil
}
