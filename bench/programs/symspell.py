"""Reads each query of standard input with symspellpy, and prints the readings and their times as JSON."""

import json
import sys
import time
from importlib.resources import files
from typing import Callable

from symspellpy import SymSpell

speller = SymSpell(max_dictionary_edit_distance=2, prefix_length=7)
speller.load_dictionary(str(files("symspellpy") / "frequency_dictionary_en_82_765.txt"), 0, 1)
speller.load_bigram_dictionary(str(files("symspellpy") / "frequency_bigramdictionary_en_243_342.txt"), 0, 2)
queries = sys.stdin.read().splitlines()


def timed(read: Callable[[str], str]) -> dict[str, object]:
    started = time.perf_counter()
    readings = [read(query) for query in queries]
    return {"readings": readings, "seconds": time.perf_counter() - started}


ways: dict[str, Callable[[str], str]] = {
    "lookup_compound": lambda query: speller.lookup_compound(query, max_edit_distance=2)[0].term,
    "word_segmentation": lambda query: speller.word_segmentation(query, max_edit_distance=0).corrected_string,
}
print(json.dumps({name: timed(read) for name, read in ways.items()}))
