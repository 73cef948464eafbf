// The commands of correcting-scenarios.ts through the Go module: a line of tab-separated words in, a line out.
package main

import (
	"bufio"
	"context"
	"fmt"
	"os"
	"regexp"
	"strings"

	sw "spellwright"
)

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func each[T any](items []T, separator string, show func(int, T) string) string {
	var shown []string
	for index, item := range items {
		shown = append(shown, show(index, item))
	}
	return strings.Join(shown, separator)
}

func cut(text string, found []sw.Misspelling) string {
	return each(found, ",", func(_ int, m sw.Misspelling) string { return text[m.Offset:][:m.Length] })
}

func corrected(text string, result sw.CorrectedText) string {
	return result.Text + "|" + each(result.Corrections, ",", func(_ int, c sw.Correction) string { return text[c.Offset:][:c.Length] })
}

func allCorrected(texts []string, results []sw.CorrectedText) string {
	return each(results, ";", func(index int, result sw.CorrectedText) string { return corrected(texts[index], result) })
}

func rated(text string, probability float64) string {
	if probability > 0.7 {
		return text + ", sure"
	}
	return text + ", unsure"
}

// The methods that it says it lacks are never called.
type angles struct{ sw.CustomFilter }

func (angles) Name() (string, error)                            { return "angles", nil }
func (angles) Description() (string, error)                     { return "hides tags", nil }
func (angles) Options() (*[]sw.FilterOption, error)             { return nil, nil }
func (angles) Create(sw.FilterOptions) (sw.CustomFilter, error) { return angles{}, nil }
func (angles) HasDecode() (bool, error)                         { return false, nil }
func (angles) HasEncode() (bool, error)                         { return false, nil }
func (angles) HasSave() (bool, error)                           { return false, nil }
func (angles) HasRestore() (bool, error)                        { return false, nil }
func (angles) HasProcess() (bool, error)                        { return true, nil }

func (angles) Process(text sw.FilterText) error {
	for _, span := range regexp.MustCompile("<.*?>").FindAllStringIndex(must(text.Value()), -1) {
		check(text.Blank(span[0], span[1]))
	}
	return nil
}

var speller = must(sw.OpenSpeller(sw.Options{Lang: "en", Other: map[string]sw.Setting{"use-other-dicts": false}}))
var linter = must(sw.NewLinter(speller))

func reviewOf(text string) *sw.Review {
	cursor := must(sw.NewDocumentCursor(speller))
	check(cursor.SetText(text))
	return must(sw.NewReview(linter, cursor))
}

func answer(command string, args []string) string {
	var path *string
	if len(args) > 1 && args[1] != "" {
		path = &args[1]
	}
	switch command {
	case "check":
		return each(must(linter.Check(args[0], path)), ",", func(_ int, f sw.Finding) string { return args[0][f.Offset:][:f.Length] })
	case "correct":
		return corrected(args[0], must(linter.Correct(args[0], path)))
	case "many":
		return allCorrected(args, must(linter.CorrectMany(args, nil)))
	case "later":
		return allCorrected(args, must(linter.CorrectLater(context.Background(), args, nil)))
	case "query":
		query := must(linter.CorrectQuery(args[0]))
		return rated(query.Text, query.Confidence)
	case "scored":
		first := must(speller.SuggestScored(args[0], args[1], args[2]))[0]
		return rated(first.Word, first.Probability)
	case "terms":
		check(speller.AddTerms(args))
		return "ok"
	case "stream":
		stream := must(sw.NewStreamChecker(speller))
		var found []sw.Misspelling
		for _, chunk := range args {
			found = append(found, must(stream.Write(chunk))...)
		}
		return cut(strings.Join(args, ""), append(found, must(stream.End())...))
	case "train":
		trainer := must(sw.NewModelTrainer())
		check(trainer.Add(args[0]))
		return fmt.Sprint(must(trainer.WordCount()))
	case "project":
		vocabulary := must(sw.NewProjectVocabulary())
		for _, other := range args[1:] {
			check(vocabulary.Add(must(reviewOf(other).Census())))
		}
		review, terms := reviewOf(args[0]), must(vocabulary.Terms(nil))
		return each(must(review.Findings(terms, 0, nil)), ",", func(_ int, finding sw.Finding) string {
			if fix := must(review.FixWithTerms(finding, terms)); fix != nil {
				return args[0][fix.Offset:][:fix.Length] + ">" + fix.Word
			}
			return args[0][finding.Offset:][:finding.Length] + ">"
		})
	}
	check(sw.RegisterFilter(angles{}))
	own := must(sw.OpenSpeller(sw.Options{Lang: "en", Other: map[string]sw.Setting{"add-filter": "angles"}}))
	return cut(args[0], must(own.CheckText(args[0])))
}

func main() {
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		words := strings.Split(lines.Text(), "\t")
		fmt.Println(answer(words[0], words[1:]))
	}
}
