package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"yamlkit"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	version := yamlkit.VersionOld
	value := must(yamlkit.Parse("on: [yes, 1.5]", yamlkit.ParseOptions{Version: &version}))
	fmt.Println(yamlkit.DefaultIndent, version, string(must(json.Marshal(value))))
	fmt.Print(must(yamlkit.Stringify(map[string]any{"a": map[string]any{"b": nil}}, yamlkit.StringifyOptions{Indent: yamlkit.Ptr(4)})))

	document := must(yamlkit.ParseDocument("ports: [80] # open", yamlkit.ParseOptions{}))
	defer document.Close()
	path := []yamlkit.PathStep{yamlkit.PathStepKey{Value: "ports"}, yamlkit.PathStepIndex{Value: 1}}
	must(0, document.SetIn(path, 443))
	must(0, document.SetComment(yamlkit.Ptr(" edited")))
	fmt.Print(document)

	scalars := 0
	must(0, document.Visit(yamlkit.VisitorFunc(func(node yamlkit.Node) (bool, error) {
		if _, ok := node.(yamlkit.NodeScalar); ok {
			scalars++
		}
		return true, nil
	})))
	for key := range must(document.Root()).(yamlkit.NodeMapping).Value {
		fmt.Printf("%v %s %d%s\n", must(document.GetIn(path)), key, scalars, *must(document.Comment()))
	}

	// From Go 1.23 on, this is: for each, err := range documents.All()
	documents := must(yamlkit.ParseAll([]byte("1\n---\n2\n---\n[")))
	documents.All()(func(each *yamlkit.Document, err error) bool {
		var syntax *yamlkit.SyntaxError
		if errors.As(err, &syntax) {
			fmt.Println(syntax.Rule, syntax.Line+syntax.Column)
		} else {
			fmt.Println(must(each.GetIn(nil)))
		}
		return true
	})
}
