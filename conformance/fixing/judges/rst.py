"""Prints, as JSON, all but the prose that Sphinx finds in each file that is named, and its warnings."""

import io
import json
import pathlib
import re
import sys
import tempfile

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx

CODE = (nodes.literal, nodes.literal_block, nodes.doctest_block, nodes.math, nodes.math_block, nodes.raw, addnodes.desc_signature)


def parts(node):
    if isinstance(node, CODE):
        yield node.astext()
    elif not isinstance(node, nodes.Text):
        yield str([node.tagname, *(node.get(name) for name in ("refuri", "refid", "refname", "reftarget", "uri"))])
        # A message quotes the text that it is about.
        for child in [] if isinstance(node, nodes.system_message) else node.children:
            yield from parts(child)


with tempfile.TemporaryDirectory() as folder:
    paths = sys.argv[1:]
    for number, path in enumerate(paths):
        pathlib.Path(folder, f"{number}.rst").write_bytes(pathlib.Path(path).read_bytes())
    warnings = io.StringIO()
    settings = {"root_doc": "0", "extensions": ["sphinx.ext.doctest"]}
    app = Sphinx(folder, None, f"{folder}/out", f"{folder}/trees", "dummy", settings, None, warnings)
    app.build()
    told = re.findall(r"/(\d+)\.rst:\d*:? (\w+: [\w ]{1,20})", warnings.getvalue())
    print(json.dumps([
        [*parts(app.env.get_doctree(str(number))), *(warning for file, warning in told if file == str(number))]
        for number in range(len(paths))
    ]))
