package main

import (
	"errors"
	"fmt"
	"strings"
	"sync"

	"relay"
)

var errMine = errors.New("mine")

type ear struct{ hub *relay.Hub }

func (*ear) Name() (string, error)    { return "ear", nil }
func (*ear) HasFinish() (bool, error) { return false, nil }
func (*ear) Finish() (int, error)     { return 0, nil }

func (*ear) Trade(tokens []*relay.Token) (*relay.Token, error) { return tokens[1], nil }

func (e *ear) Hear(text string) (string, error) {
	switch text {
	case "refuse":
		return "", &relay.Error{Kind: relay.ErrRefused, Message: "Refused: no."}
	case "throw":
		return "", errMine
	case "panic":
		panic(errMine)
	}
	return "heard-" + text, e.hub.Note("(" + must(e.hub.Log()) + ")")
}

func must[T any](value T, err error) T {
	demand(err == nil)
	return value
}

func errorOf[T any](_ T, err error) error { return err }

func demand(truth bool) {
	if !truth {
		panic("a demand is not met")
	}
}

func main() {
	hub := must(relay.NewHub())
	listener := &ear{hub}
	demand(hub.Watch(listener) == nil && hub.Send("a") == nil)
	fmt.Println(must(hub.Log()))
	err := hub.Send("refuse")
	fmt.Println(errors.Is(err, relay.ErrRefused), err)
	fmt.Println(errors.Is(hub.Send("throw"), errMine))
	func() {
		defer func() { demand(recover() == errMine) }()
		_ = hub.Send("panic")
	}()
	fmt.Println(must(relay.Describe(listener)))
	parrot := must(relay.Parrot())
	fmt.Println(must(parrot.Hear("ab")), must(relay.Describe(parrot)))
	fmt.Println(must(hub.Unwatch(listener)), must(hub.Unwatch(listener)))
	demand(must(hub.Mint([]string{"p", "q"}))["q"].Mark("!") == nil)
	fmt.Println(must(hub.Labels()))
	fmt.Println(must(relay.Parse("-9223372036854775808")), errors.Is(errorOf(relay.Parse(strings.Repeat("1", 20))), relay.ErrRefused))
	var bug *relay.Error
	demand(errors.As(errorOf(relay.Overflow()), &bug) && errors.Is(relay.Crash(), relay.ErrEngineBug))
	fmt.Println(bug.Kind, strings.Contains(bug.Message, "4294967301"))

	token := must(relay.NewToken("t"))
	again, before := must(relay.Same(token)), must(relay.Disposed())
	token.Close()
	fmt.Println(must(again.Label()), must(relay.Disposed())-before)
	again.Close()
	fmt.Println(must(relay.Disposed()) - before)
	demand(errors.Is(errorOf(again.Label()), relay.ErrInvalidCall) && errors.Is(hub.Watch(nil), relay.ErrInvalidCall))

	// An object may be closed while other goroutines use it.
	var group sync.WaitGroup
	for worker := 0; worker < 4; worker++ {
		group.Add(1)
		go func() {
			defer group.Done()
			for round := 0; round < 300; round++ {
				_, err := hub.Log()
				demand(err == nil || errors.Is(err, relay.ErrInvalidCall))
				if _ = hub.Note(""); round == 200 {
					hub.Close()
				}
			}
		}()
	}
	group.Wait()
}
