"""Corrects a corpus on Dask, a line at a time, and prints the commonest corrections.

    python correct_corpus.py "corpus/*.txt" "corrected/*.txt" [SCHEDULER]

Every worker needs the Spellwright wheel. With no scheduler's address, it starts a cluster on this machine.
"""

import sys
from collections.abc import Iterable

import dask.bag
from distributed import Client, LocalCluster

import spellwright


def correct(lines: Iterable[str]) -> list[spellwright.CorrectedText]:
    """Runs on a worker, once for each block of the corpus."""
    with spellwright.Speller(lang="en", use_other_dicts=False) as speller, spellwright.Linter(speller) as linter:
        return linter.correct_many(list(lines))


def main(pattern: str, output: str, scheduler: str | None = None) -> None:
    with Client(scheduler or LocalCluster(n_workers=2, host="127.0.0.1", dashboard_address=None)):
        lines = dask.bag.read_text(pattern, blocksize="16MB").map_partitions(correct)
        written = lines.map(lambda line: line.text.removesuffix("\n")).to_textfiles(output, last_endline=True, compute=False)
        words = lines.map(lambda line: [each.word for each in line.corrections]).flatten()
        commonest, _ = dask.compute(words.frequencies().topk(20, key=1), written)
        for word, count in commonest:
            print(count, word)


if __name__ == "__main__":
    main(*sys.argv[1:])
