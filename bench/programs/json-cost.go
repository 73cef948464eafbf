package main

import (
	"context"
	"encoding/json"
	"fmt"
	"kit"
	"math"
	"os"
	"time"
)

func fastest(count int, job func() error) float64 {
	best := math.Inf(1)
	for round := 0; round < 20; round++ {
		start := time.Now()
		for index := 0; index < count; index++ {
			if err := job(); err != nil {
				panic(err)
			}
		}
		best = math.Min(best, time.Since(start).Seconds()/float64(count))
	}
	return best
}

func main() {
	text, _ := os.ReadFile("value.json")
	fastest(1, func() error { return kit.Hold(string(text)) })
	fmt.Println(
		fastest(1, func() error { _, err := kit.Held(); return err }),
		fastest(1, func() error { var value any; return json.Unmarshal(text, &value) }),
		fastest(100, func() error { return kit.Ping(context.Background()) }),
	)
}
