package libraryname

/*
#include <stddef.h>
#include <stdint.h>

void *libraryname_bridge_implement(void *name, int counts_characters, void *invoke, void *release,
                                   uintptr_t data, uint64_t key);
void libraryname_bridge_return(void *call, void **objects, size_t count, void *body, size_t size);
void libraryname_go_invoke(uintptr_t key, uint32_t operation, void *arguments, size_t size, void *bundle,
                           void *call);
void libraryname_go_release(uintptr_t key);
*/
import "C"

import (
	"reflect"
	"sync"
	"unsafe"
)

// An answer runs the named method of an implementation: it reads the arguments, and writes the result.
type answer func(name string, r *reader, w *writer) error

type implementation struct {
	key      uintptr
	identity identity
	answer   answer
	holders  int
}

// A pointer that is passed twice is one object to the engine.
type identity struct {
	name    string
	pointer any
}

// C may not keep Go's pointers, so the library knows each implementation by a key.
var implementations = struct {
	sync.Mutex
	byKey      map[uintptr]*implementation
	byIdentity map[identity]*implementation
	lastKey    uintptr
}{byKey: map[uintptr]*implementation{}, byIdentity: map[identity]*implementation{}}

func enrol(name string, value any, run answer) uintptr {
	implementations.Lock()
	defer implementations.Unlock()
	who := identity{name: name}
	if reflect.TypeOf(value).Kind() == reflect.Pointer {
		who.pointer = value
	}
	found := implementations.byIdentity[who]
	if found == nil {
		implementations.lastKey++
		found = &implementation{key: implementations.lastKey, identity: who, answer: run}
		implementations.byKey[found.key] = found
	}
	if who.pointer != nil {
		implementations.byIdentity[who] = found
	}
	found.holders++
	return found.key
}

func writeImplementation(w *writer, name string, value any, run answer) {
	if value == nil {
		w.refuse("nil was passed for a " + name + ".")
	}
	if w.err != nil {
		return
	}
	key := enrol(name, value, run)
	made := newHandle(C.libraryname_bridge_implement(unsafe.Pointer(first(append([]byte(name), 0))),
		countsCharacters, C.libraryname_go_invoke, C.libraryname_go_release, C.uintptr_t(key), C.uint64_t(key)), nil)
	writeHandle(w, made)
	made.close()
}

//export libraryname_go_release
func libraryname_go_release(key C.uintptr_t) {
	implementations.Lock()
	defer implementations.Unlock()
	found := implementations.byKey[uintptr(key)]
	if found.holders--; found.holders == 0 {
		delete(implementations.byKey, found.key)
		delete(implementations.byIdentity, found.identity)
	}
}

//export libraryname_go_invoke
func libraryname_go_invoke(key C.uintptr_t, operation C.uint32_t, arguments unsafe.Pointer, size C.size_t,
	bundle, call unsafe.Pointer) {
	implementations.Lock()
	run := implementations.byKey[uintptr(key)].answer
	implementations.Unlock()

	result := &writer{data: []byte{0}}
	defer result.releaseObjects()
	reply := result
	r := &reader{data: C.GoBytes(arguments, C.int(size)), made: bundle}
	if err := guarded(func() error { return run(operationNames[operation], r, result) }); err != nil {
		reply = failureOf(err)
	} else if result.err != nil {
		reply = failureOf(result.err)
	}
	C.libraryname_bridge_return(call, first(reply.pointers), C.size_t(len(reply.pointers)),
		unsafe.Pointer(first(reply.data)), C.size_t(len(reply.data)))
}

// guarded keeps a panic from passing through C. It goes on once the call around the callback has returned.
func guarded(work func() error) (err error) {
	defer func() {
		if value := recover(); value != nil {
			err = panicked{value}
		}
	}()
	return work()
}
