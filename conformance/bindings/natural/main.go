package main

import (
	"fmt"

	"spellwright"
)

type printer struct{}

func (printer) Saw(word string) error {
	_, err := fmt.Println(word)
	return err
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	bit := map[bool]int{true: 1}
	speller := must(spellwright.OpenSpeller(spellwright.Options{Lang: "en", StatsWindow: spellwright.Ptr(3)}))
	stats := must(spellwright.NewStats(speller, spellwright.StatsOptions{Top: 1, Label: "notes"}))
	defer stats.Close()
	must(0, stats.Watch(printer{}))
	must(0, stats.Feed([]byte("a wrod a")))
	report := must(stats.Report())
	fmt.Println(*report.Title, bit[report.Worst == nil], report.Counts["a"], report.Scores[0], bit[report.Grade == spellwright.GradeBad], report.Total, len(report.Digest))
	fmt.Println(len(must(stats.Dump())), must(stats.Lengths())[1], must(stats.Top())[0], bit[*must(stats.Maybe(spellwright.Ptr(1)))], bit[must(stats.Maybe(nil)) == nil])
	fmt.Println(must(must(stats.Spellers())[1].Suggest("wrld"))[0], must(must(stats.Find()).Suggest("wrld"))[0])
	_, err := spellwright.ParseSize("")
	fmt.Println(must(spellwright.ParseSize("12")), err, stats.Feed(nil))
}
