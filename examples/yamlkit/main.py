import json

import yamlkit

version = yamlkit.Version.OLD
print(yamlkit.DEFAULT_INDENT, version.value, json.dumps(yamlkit.parse("on: [yes, 1.5]", version=version), separators=(",", ":")))
print(yamlkit.stringify({"a": {"b": None}}, indent=4), end="")

document = yamlkit.Document("ports: [80] # open")
path: list[yamlkit.PathStep] = [yamlkit.PathStepKey("ports"), yamlkit.PathStepIndex(1)]
document.set_in(path, 443)
document.comment = " edited"
print(document, end="")

root = document.root()
scalars: list[yamlkit.ScalarNode] = []


def collect(node: yamlkit.Node) -> bool:
    if isinstance(node, yamlkit.NodeScalar):
        scalars.append(node.value)
    return True


document.visit(collect)
assert isinstance(root, yamlkit.NodeMapping)
print(document.get_in(path), *root.value, len(scalars), document.comment.strip())

try:
    for each in yamlkit.parse_all(b"1\n---\n2\n---\n["):
        print(each.get_in([]))
except yamlkit.SyntaxError as error:
    print(error.rule, error.line + error.column)
