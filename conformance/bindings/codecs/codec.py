"""Reads each line's bytes as its type, and prints them as it writes the value again."""

import sys

from spellwright._wire import ValueReader, ValueWriter

METHODS = {"bool": "boolean", "int": "integer", "bytes": "binary", "list": "sequence", "map": "mapping"}
ITEMS = {"optional": "integer", "list": "string", "map": "integer"}

for kind, data in map(str.split, sys.stdin):
    reader, writer, method = ValueReader(bytes.fromhex(data)), ValueWriter(), METHODS.get(kind, kind)
    read, write = ([getattr(codec, ITEMS[kind])] if kind in ITEMS else [] for codec in (reader, writer))
    getattr(writer, method)(getattr(reader, method)(*read), *write)
    print(writer.data.hex())
