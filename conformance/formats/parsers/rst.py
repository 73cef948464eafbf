"""Prints, as JSON, the prose that Sphinx finds in each file that is named."""

import io
import json
import pathlib
import sys
import tempfile

from docutils import nodes
from docutils.parsers.rst.directives.admonitions import Note
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.directives import ObjectDescription as Described

NOT_PROSE = (
    nodes.literal, nodes.FixedTextElement, nodes.math, nodes.system_message, nodes.problematic,
    nodes.option_group, nodes.label, nodes.footnote_reference, nodes.citation_reference, nodes.field_name,
    addnodes.desc_signature, addnodes.productionlist, addnodes.literal_strong, addnodes.literal_emphasis,
    addnodes.manpage, addnodes.desc_inline,
)
MADE_BY_SPHINX = {"versionmodified", "pep", "rfc", "contents"}


def prose(node):
    if isinstance(node, nodes.Text):
        return node.astext()
    if isinstance(node, NOT_PROSE) or MADE_BY_SPHINX & set(node["classes"]):
        return " "
    if isinstance(node, addnodes.pending_xref) and not node.get("refexplicit") and node["reftype"] != "term":
        return " "
    if isinstance(node, nodes.image):
        return node.get("alt", "")
    return " ".join(map(prose, node.children))


with tempfile.TemporaryDirectory() as folder:
    paths = sys.argv[1:]
    for number, path in enumerate(paths):
        pathlib.Path(folder, f"{number}.rst").write_bytes(pathlib.Path(path).read_bytes())
    settings = {"root_doc": "0", "smartquotes": False, "extensions": ["sphinx.ext.doctest"]}
    app = Sphinx(folder, None, f"{folder}/out", f"{folder}/trees", "dummy", settings, None, io.StringIO())
    # Python's and Sphinx's own manuals define these in their builds.
    for name in ["deprecated-removed", "confval", "event", "opcode", "pdbcommand", "coroutinemethod", "coroutinefunction"]:
        app.add_directive(name, Described)
    for name in ["impl-detail", "availability"]:
        app.add_directive(name, Note)
    app.builder.read()
    print(json.dumps([prose(app.env.get_doctree(str(number))) for number in range(len(paths))]))
