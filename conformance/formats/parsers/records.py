"""Prints, as JSON, the prose in each file that is named after a format: po, pot, bibtex or ipynb."""

import io
import json
import re
import sys
import tokenize

import nbformat
import polib
from pybtex import errors
from pybtex.database.input.bibtex import Parser

FIELDS = """title subtitle titleaddon shorttitle booktitle booksubtitle maintitle eventtitle journal journaltitle
series chapter edition type howpublished note addendum abstract annote annotation keywords""".split()
DISPLAYED_MATH = re.compile(r"^\$\$.*?\$\$|^\\begin\{([a-z*]+)\}.*?\\end\{\1\}", re.M | re.S)


def message(text):
    return re.sub(r"%(\(\w+\))?[\d.]*[a-z]|\{\w*\}|</?[a-z]+( [^<>]*)?>|&\w+;", " ", text)


def po(path):
    entries = [entry for entry in polib.pofile(path) if not entry.obsolete]
    return "\n".join(message(text) for entry in entries for text in [entry.msgstr, *entry.msgstr_plural.values()])


def pot(path):
    entries = [entry for entry in polib.pofile(path) if not entry.obsolete]
    return "\n".join(message(text) for entry in entries for text in [entry.msgid, entry.msgid_plural])


class Abbreviations(dict):
    """One is written once, however often it is used, so its uses stand for nothing."""

    def __getitem__(self, name):
        return " "


def bibtex(path):
    """Each value on its own, and still in TeX."""
    errors.set_strict_mode(False)
    parser = Parser(encoding="utf-8")
    parser.macros = Abbreviations()
    entries = parser.parse_file(path).entries.values()
    fields = [value for entry in entries for name, value in entry.fields.items() if name.lower() in FIELDS]
    values = [re.sub(r"(?<![\w\\}])\{([A-Z]+)\}(?=[a-z])", r"\1", value) for value in [*parser.macros.values(), *fields]]
    return "\n\n".join(value.replace("%", " ") for value in values)


def comments(source):
    try:
        tokens = list(tokenize.generate_tokens(io.StringIO(source).readline))
    except (tokenize.TokenError, SyntaxError):
        return ""
    return "\n".join(token.string.lstrip("# ") for token in tokens if token.type == tokenize.COMMENT)


def ipynb(path):
    """The Markdown of each cell, with a form feed between them. Comments are given as Markdown too."""
    cells = nbformat.read(path, as_version=4).cells
    return "\f".join(
        re.sub(DISPLAYED_MATH, "", cell.source) if cell.cell_type == "markdown" else comments(cell.source)
        for cell in cells
        if cell.cell_type != "raw"
    )


read = {"po": po, "pot": pot, "bibtex": bibtex, "ipynb": ipynb}[sys.argv[1]]
print(json.dumps([read(path) for path in sys.argv[2:]]))
