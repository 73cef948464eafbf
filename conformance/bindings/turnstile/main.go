package main

import (
	"context"
	"errors"
	"fmt"
	"time"
	"turnstile"
)

func report(name string, ctx context.Context, cause error, work func() error) {
	if err := turnstile.Within(ctx, work); !errors.Is(err, turnstile.ErrDeadlineExceeded) || !errors.Is(err, cause) {
		panic(fmt.Sprint(name, ": ", err))
	}
	if name != "" {
		fmt.Println(name, "is late")
	}
}

func main() {
	counter, _ := turnstile.NewCounter()
	counter.Add(1)
	ample, stop := context.WithTimeout(context.Background(), time.Hour)
	defer stop()
	change := func() error {
		return turnstile.Within(ample, func() error { return counter.AddAndHold(100, "gate") })
	}

	ctx, cancel := context.WithCancel(context.Background())
	time.AfterFunc(200*time.Millisecond, cancel)
	report("", ctx, context.Canceled, func() error { return counter.AddAndHold(100, "gate") })

	ctx, cancel = context.WithTimeout(context.Background(), 200*time.Millisecond)
	defer cancel()
	report("a change", ctx, context.DeadlineExceeded, change)

	ctx, cancel = context.WithTimeout(context.Background(), 200*time.Millisecond)
	defer cancel()
	report("an async call", ctx, context.DeadlineExceeded, func() error { return counter.Never(context.Background()) })

	turnstile.Within(ample, func() error {
		count, err := counter.Count()
		fmt.Println(count)
		return err
	})
}
