"""Prints, as JSON, all but the prose of each file that is named after a format. A file that does not parse is null."""

import doctest
import html.parser
import io
import json
import pathlib
import sys
import tokenize
import xml.etree.ElementTree as ElementTree

import polib
import tomllib


def python(path):
    """Its tokens, and the examples in the strings that are whole statements."""
    tokens = [t for t in tokenize.generate_tokens(io.StringIO(path.read_text()).readline) if t.type not in (tokenize.COMMENT, tokenize.NL)]
    starts = (tokenize.NEWLINE, tokenize.INDENT, tokenize.DEDENT)
    for index, token in enumerate(tokens):
        is_first = index == 0 or tokens[index - 1].type in starts
        if token.type == tokenize.STRING and is_first and tokens[index + 1].type == tokenize.NEWLINE:
            yield from (each.source + each.want for each in doctest.DocTestParser().get_examples(token.string))
        else:
            yield token.string


class Page(html.parser.HTMLParser):
    def __init__(self):
        super().__init__()
        self.parts, self.code = [], 0

    def handle_starttag(self, tag, attributes):
        self.code += tag in ("script", "style", "pre", "code", "option", "textarea")
        self.parts.append(str([tag, *((name, name in ("alt", "title") or value) for name, value in attributes)]))

    def handle_endtag(self, tag):
        self.code -= tag in ("script", "style", "pre", "code", "option", "textarea")
        self.parts.append(f"/{tag}")

    def handle_data(self, data):
        if self.code > 0:
            self.parts.append(data)


def page(path):
    parser = Page()
    parser.feed(path.read_text())
    return parser.parts


def xml(path):
    """All but the text of DocBook's paragraphs."""
    for element in ElementTree.parse(path).iter():
        tag = element.tag.split("}")[-1]
        is_prose = tag in ("para", "emphasis", "link", "quote")
        yield str([tag, element.attrib, is_prose or [element.text, *(child.tail for child in element)]])


def toml(path):
    return [str(tomllib.loads(path.read_text()))]


def po(path):
    return [str([entry.msgctxt, entry.msgid, entry.msgid_plural, entry.msgstr.count("\n"), entry.msgstr.count("%")]) for entry in polib.pofile(path)]


def attempt(read, path):
    try:
        return list(read(pathlib.Path(path)))
    except (SyntaxError, ValueError, OSError, tokenize.TokenError):
        return None


reader = {"python": python, "html": page, "xml": xml, "toml": toml, "po": po}[sys.argv[1]]
print(json.dumps([attempt(reader, path) for path in sys.argv[2:]]))
