package libraryname

/*
void *libraryname_bridge_begin_deadline(double seconds);
void libraryname_bridge_expire_deadline(void *scope);
void libraryname_bridge_end_deadline(void *scope);
*/
import "C"

import (
	"context"
	"errors"
	"math"
	"runtime"
	"time"
)

// within runs work, whose calls on this goroutine fail once ctx is done. The library keeps a deadline for each thread.
func within(ctx context.Context, work func() error) error {
	if ctx == nil {
		return &Error{Kind: usageError, Message: "nil was passed for a context."}
	}
	if ctx.Done() == nil {
		return work()
	}
	if err := openLibrary(); err != nil {
		return err
	}
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	scope := C.libraryname_bridge_begin_deadline(C.double(secondsLeft(ctx)))
	if scope == nil {
		return &Error{Kind: hostError, Message: "Out of memory."}
	}
	defer C.libraryname_bridge_end_deadline(scope)
	defer whenDone(ctx, func() { C.libraryname_bridge_expire_deadline(scope) })()

	err := work()
	var late *Error
	if errors.As(err, &late) && late.Kind == deadlineError && late.Cause == nil {
		// The library may notice the deadline before the context's own timer does.
		if late.Cause = ctx.Err(); late.Cause == nil {
			late.Cause = context.DeadlineExceeded
		}
	}
	return err
}

func secondsLeft(ctx context.Context) float64 {
	if ctx.Err() != nil {
		return 0
	}
	if deadline, ok := ctx.Deadline(); ok {
		return time.Until(deadline).Seconds()
	}
	return math.Inf(1)
}

// whenDone runs action once ctx is done, unless stop has returned by then.
func whenDone(ctx context.Context, action func()) (stop func()) {
	stopping, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		select {
		case <-ctx.Done():
			action()
		case <-stopping:
		}
	}()
	return func() {
		close(stopping)
		<-stopped
	}
}
