"""Corrects each line of standard input, one at a time or all at once, and prints the seconds and the count of corrections."""

import sys
import time

import spellwright

texts = sys.stdin.read().splitlines()
linter = spellwright.Linter(spellwright.Speller(lang="en_US", use_other_dicts=False))
started = time.perf_counter()
corrected = linter.correct_many(texts) if sys.argv[1] == "many" else [linter.correct(text) for text in texts]
print(time.perf_counter() - started, sum(len(each.corrections) for each in corrected))
