// threads MEASURE FILE [SPELLERS]: what goroutines with a speller each get done. It prints seconds.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"spellwright"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// All are opened by one goroutine, as a server fills its pool.
func open(count int) (spellers []*spellwright.Speller) {
	for len(spellers) < count {
		spellers = append(spellers, must(spellwright.OpenSpeller(spellwright.Options{Lang: "en"})))
	}
	return spellers
}

func suggestFor(span time.Duration, spellers []*spellwright.Speller, words []string, next *atomic.Int64) float64 {
	var group sync.WaitGroup
	start, first := time.Now(), next.Load()
	for _, speller := range spellers {
		group.Add(1)
		go func(speller *spellwright.Speller) {
			defer group.Done()
			for time.Since(start) < span {
				must(speller.Suggest(words[int(next.Add(1))%len(words)]))
			}
		}(speller)
	}
	group.Wait()
	return time.Since(start).Seconds() / float64(next.Load()-first)
}

// The time for each suggestion: in the first two seconds, in which hosts start and warm up, and in the next two.
func suggesting(words []string, count int) {
	spellers, next := open(count), &atomic.Int64{}
	fmt.Println(suggestFor(2*time.Second, spellers, words, next), suggestFor(2*time.Second, spellers, words, next))
}

// The time of a large check, and that of the slowest short call on another speller meanwhile.
func stall(spellers []*spellwright.Speller, text string) (large, slowest float64) {
	done := make(chan float64)
	go func() {
		start := time.Now()
		must(spellers[0].CheckText(text))
		done <- time.Since(start).Seconds()
	}()
	for {
		select {
		case large = <-done:
			return large, slowest
		case <-time.After(time.Millisecond):
		}
		start := time.Now()
		must(spellers[1].Stem("walking"))
		if took := time.Since(start).Seconds(); took > slowest {
			slowest = took
		}
	}
}

// How long after its deadline a large check fails, and how long the next call then takes.
func deadline(text string) {
	const limit = 50 * time.Millisecond
	speller := open(1)[0]
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	start := time.Now()
	err := spellwright.Within(ctx, func() error {
		_, err := speller.CheckText(text)
		return err
	})
	late := time.Now()
	if !errors.Is(err, spellwright.ErrDeadlineExceeded) {
		panic(err)
	}
	must(speller.Stem("walking"))
	fmt.Println((late.Sub(start) - limit).Seconds(), time.Since(late).Seconds())
}

func main() {
	text := string(must(os.ReadFile(os.Args[2])))
	switch os.Args[1] {
	case "suggest":
		suggesting(strings.Fields(text), must(strconv.Atoi(os.Args[3])))
	case "stall":
		spellers := open(2)
		firstLarge, firstShort := stall(spellers, text)
		large, short := stall(spellers, text)
		fmt.Println(firstLarge, firstShort, large, short)
	case "deadline":
		deadline(text)
	}
}
