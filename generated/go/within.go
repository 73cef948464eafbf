// Code generated from the spec. DO NOT EDIT.
// Automatically generated file. Change the spec and regenerate.

package spellwright

import "context"

// Within runs work. Once ctx is done, a call that work makes on this goroutine fails and leaves
// its objects as they were. errors.Is matches the error that Within then returns with
// ErrDeadlineExceeded, and with the context's.
func Within(ctx context.Context, work func() error) error {
	return within(ctx, work)
}
