package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"
	s "sundries"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func same(got, wanted any) {
	if !reflect.DeepEqual(got, wanted) {
		panic(fmt.Sprint(got, " is not ", wanted))
	}
}

func main() {
	same(fmt.Sprint(s.Motto, s.Least, s.Half/4, s.Ready, s.PaceSlow), "a \"b\" ??/ é-9223372036854775808 0.5 true Très lent")
	ctx := context.Background()
	met := make(chan int)
	for index := 0; index < 200; index++ {
		go func() { met <- must(s.Meet(ctx, 200)) }()
	}
	for index := 0; index < 200; index++ {
		same(<-met, 1)
	}

	cancellable, cancel := context.WithCancel(ctx)
	go func() {
		for must(s.Hanging()) == 0 {
		}
		cancel()
	}()
	same(s.Hang(cancellable), context.Canceled)
	same(must(s.Hanging()), 0)

	tally := must(s.OpenTally(ctx, 1))
	must(0, tally.Add(ctx, 2))
	same(fmt.Sprint(must(s.Repack(s.ParcelTally{Value: tally})).(s.ParcelTally).Value), "tally 3")

	must(s.Count(1e9)).All()(func(number int, err error) bool { return must(number, err) < 3 })
	same(must(s.Counted()), "3 closed")
	sum := 0
	var spilled *s.SpilledError
	must(s.CountLater(5)).All(ctx)(func(number int, err error) bool {
		sum += number
		return !errors.As(err, &spilled)
	})
	same([]any{sum, spilled.Share, spilled.Full, errors.Is(spilled, s.ErrFlooded)}, []any{15, 0.5, true, true})

	term := s.TermSum{Value: s.Pair{Left: s.TermNumber{Value: 4}, Right: s.TermNothing{}}}
	same(must(s.Negate(term)), s.TermNegative{Value: term})
	same(must(s.Toggle(s.LightOn{})), s.LightOff{})
	_, err := s.Negate(nil)
	same([]bool{errors.Is(err, s.ErrInvalidCall), errors.As(err, &spilled)}, []bool{true, false})
	_, err = s.Repack(s.ParcelNote{Value: math.NaN()})
	same(errors.Is(err, s.ErrInvalidCall), true)
	order := must(s.Fill(s.Order{Ratio: s.Ptr(0.0)}))
	same([]any{*order.Ratio, *order.Label, *order.Extras.Pace}, []any{0.0, `"é"`, s.PaceFast})

	var link *s.Link
	for index := 0; index < 1000; index++ {
		link = &s.Link{Next: link}
	}
	same(must(s.Depth(*link)), 1000)
	_, err = s.Depth(s.Link{Next: link})
	same(errors.Is(err, s.ErrInvalidCall), true)
	fmt.Println("done")
}
