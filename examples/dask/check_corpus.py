"""Counts the misspellings of a corpus on Dask.

    python check_corpus.py "corpus/*.txt" [SCHEDULER]

Every worker needs the Spellwright wheel. With no scheduler's address, it starts a cluster on this machine.
"""

import sys
from collections.abc import Iterable

import dask.bag
from distributed import Client, LocalCluster

import spellwright


def misspellings(lines: Iterable[str]) -> list[str]:
    """Runs on a worker, once for each block of the corpus."""
    with spellwright.Speller.open(lang="en") as speller:
        return [found.word for found in speller.check_text("".join(lines))]


def main(pattern: str, scheduler: str | None = None) -> None:
    with Client(scheduler or LocalCluster(n_workers=2, host="127.0.0.1", dashboard_address=None)):
        words = dask.bag.read_text(pattern, blocksize="16MB").map_partitions(misspellings)
        for word, count in words.frequencies().topk(20, key=1).compute():
            print(count, word)


if __name__ == "__main__":
    main(*sys.argv[1:])
