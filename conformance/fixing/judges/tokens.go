// Prints, as JSON, the tokens of each Go program that is named, and the comments that Go's tools read.
package main

import (
	"encoding/json"
	"go/ast"
	"go/doc"
	"go/parser"
	"go/scanner"
	"go/token"
	"os"
	"strings"
)

func structure(path string) []string {
	source, err := os.ReadFile(path)
	if err != nil {
		panic(err)
	}
	var parts []string
	var lexer scanner.Scanner
	files := token.NewFileSet()
	lexer.Init(files.AddFile(path, -1, len(source)), source, nil, scanner.ScanComments)
	for _, kind, text := lexer.Scan(); kind != token.EOF; _, kind, text = lexer.Scan() {
		if kind != token.COMMENT || strings.HasPrefix(text, "//go:") || strings.HasPrefix(text, "//export") {
			parts = append(parts, kind.String()+text)
		}
	}
	file, err := parser.ParseFile(files, path, source, parser.ParseComments)
	if err != nil {
		return parts
	}
	for _, example := range doc.Examples(file) {
		parts = append(parts, example.Output)
	}
	for _, each := range file.Decls {
		if group, ok := each.(*ast.GenDecl); ok && group.Tok == token.IMPORT && len(group.Specs) == 1 {
			if group.Specs[0].(*ast.ImportSpec).Path.Value == `"C"` {
				parts = append(parts, group.Doc.Text())
			}
		}
	}
	return parts
}

func main() {
	var programs [][]string
	for _, path := range os.Args[2:] {
		programs = append(programs, structure(path))
	}
	if err := json.NewEncoder(os.Stdout).Encode(programs); err != nil {
		panic(err)
	}
}
