package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"pretty"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	ctx := context.Background()
	script := pretty.FormatOptions{Parser: pretty.Ptr("babel"), Semi: pretty.Ptr(false)}
	style := make(chan string)
	go func() { style <- must(pretty.Format(ctx, "a{b:c}", pretty.FormatOptions{Filepath: pretty.Ptr("x.css")})) }()
	fmt.Print(must(pretty.Format(ctx, "f( 1 )", script)), <-style)

	var syntax *pretty.SyntaxError
	if _, err := pretty.Format(ctx, "\nf(", script); errors.As(err, &syntax) {
		fmt.Println("line", syntax.Line)
	}

	fmt.Println(string(must(json.Marshal(must(pretty.ResolveConfig(ctx, os.Args[1]))))))
	// From Go 1.23 on, this is: for path, err := range paths.All(ctx)
	paths := must(pretty.FormatFiles(os.Args[1:]))
	paths.All(ctx)(func(path string, err error) bool {
		fmt.Println(must(path, err))
		return true
	})
}
