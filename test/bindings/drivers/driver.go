// The scenarios' commands through the Go module: a line of tab-separated words in, a line out.
package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"

	"spellwright"
)

var speller *spellwright.Speller

func joined(words []string, err error) (string, error) {
	return strings.Join(words, ","), err
}

func answer(command string, args []string) (text string, err error) {
	switch command {
	case "open":
		options := spellwright.Options{Other: map[string]spellwright.Setting{}}
		for at := 0; at < len(args); at += 2 {
			options.Other[args[at]] = args[at+1]
		}
		speller.Close()
		speller, err = spellwright.OpenSpeller(options)
	case "check":
		correct, err := speller.Check(args[0])
		return strconv.FormatBool(correct), err
	case "suggest":
		return joined(speller.Suggest(args[0]))
	case "complete":
		limit, _ := strconv.Atoi(args[1])
		return joined(speller.Complete(args[0], limit))
	case "session-list":
		return joined(speller.SessionWordList())
	case "personal-list":
		return joined(speller.PersonalWordList())
	case "session":
		err = speller.AddToSession(args[0])
	case "personal":
		err = speller.AddToPersonal(args[0])
	case "replace":
		err = speller.StoreReplacement(args[0], args[1])
	case "clear":
		err = speller.ClearSession()
	case "save":
		err = speller.SaveAllWordLists()
	case "set":
		config, _ := speller.Config()
		err = config.Replace(args[0], args[1])
	}
	return "ok", err
}

func main() {
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		words := strings.Split(lines.Text(), "\t")
		switch text, err := answer(words[0], words[1:]); {
		case errors.Is(err, spellwright.ErrConfig):
			fmt.Println("config:", err)
		case err != nil:
			fmt.Println("other:", err)
		default:
			fmt.Println(text)
		}
	}
}
