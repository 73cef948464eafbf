package libraryname

/*
#include <stddef.h>
#include <stdint.h>

void *libraryname_bridge_start(uint32_t operation, int counts_characters, void **objects, size_t count,
                               void *body, size_t size, void *completion, uintptr_t data);
size_t libraryname_bridge_collect(void *task, void **message, void **made);
void libraryname_bridge_cancel(void *task);
void libraryname_bridge_delete_task(void *task);
void libraryname_go_complete(void *task, uintptr_t data);
*/
import "C"

import (
	"context"
	"runtime/cgo"
	"unsafe"
)

// sendAsync makes an asynchronous call. It holds no thread while it waits, and cancels the call when ctx is done.
func sendAsync(ctx context.Context, w *writer) (*reader, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	settled := make(chan struct{})
	waiter := cgo.NewHandle(settled)
	task := C.libraryname_bridge_start(C.uint32_t(w.operation), countsCharacters, first(w.pointers),
		C.size_t(len(w.pointers)), unsafe.Pointer(first(w.data)), C.size_t(len(w.data)),
		C.libraryname_go_complete, C.uintptr_t(waiter))
	if task == nil {
		waiter.Delete()
		return nil, &Error{Kind: hostError, Message: "Out of memory."}
	}
	defer C.libraryname_bridge_delete_task(task)
	select {
	case <-settled:
		var message, made unsafe.Pointer
		size := C.libraryname_bridge_collect(task, &message, &made)
		return readReply(message, size, made)
	case <-ctx.Done():
		C.libraryname_bridge_cancel(task)
		return nil, ctx.Err()
	}
}

//export libraryname_go_complete
func libraryname_go_complete(_ unsafe.Pointer, data C.uintptr_t) {
	waiter := cgo.Handle(data)
	close(waiter.Value().(chan struct{}))
	waiter.Delete()
}

// allItems is the loop over an iterator's batches. It ends with the first error, and then closes the iterator.
func allItems[T any](next func() ([]T, error), stop func() error) func(func(T, error) bool) {
	return func(yield func(T, error) bool) {
		defer stop()
		for {
			batch, err := next()
			if err != nil {
				var none T
				yield(none, err)
			}
			if len(batch) == 0 {
				return
			}
			for _, item := range batch {
				if !yield(item, nil) {
					return
				}
			}
		}
	}
}
