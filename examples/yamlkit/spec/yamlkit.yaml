# yaml-language-server: $schema=../generated/schema/spec.schema.json
library:
  name: yamlkit
  doc: Reads, edits and writes YAML, through the npm package `yaml`.

constants:
  default indent: { type: int, value: 2, doc: How far a nested block is moved in. }

errors:
  yaml error:
    message: The YAML could not be used.
  syntax:
    is a: yaml error
    message: "{reason} ({rule}) at {line}:{column}"
    parameters:
      reason: string
      rule: { type: string, doc: The parser's code for the fault. }
      line: int
      column: int

enums:
  version:
    doc: A release of the YAML standard.
    values:
      old: { text: "1.1", doc: In it `yes` is true. }
      new: { text: "1.2" }

variants:
  path step:
    doc: One step from a collection to a value in it.
    cases:
      key: string
      index: int
  node:
    doc: A part of a document.
    cases:
      scalar: scalar node
      mapping: map of node
      sequence: list of node
      alias: { type: string, doc: The name of its anchor. }
      empty: null

structs:
  parse options:
    fields:
      version: { type: version, default: new }
      merge: { type: bool, default: false, doc: Whether `<<` merges mappings. }
      max alias count: { type: int, default: 100 }
  stringify options:
    fields:
      indent: { type: int, default: 2 }
      line width: { type: int, default: 80 }
  scalar node:
    fields:
      value: json
      comment: optional string

interfaces:
  visitor:
    methods:
      visit:
        doc: Says whether to go on.
        parameters: { node: node }
        returns: bool

functions:
  parse:
    doc: The value of a text with one document.
    parameters:
      text: string
      options: { type: parse options, default: {} }
    returns: json
    posib err: true
    effect: reads
  stringify:
    doc: The YAML for a value.
    parameters:
      value: json
      options: { type: stringify options, default: {} }
    returns: string
    effect: reads
  parse all:
    doc: Each document of a stream, up to the first that is wrong.
    parameters: { data: bytes }
    returns: iterator of document
    posib err: true
    effect: reads

classes:
  document:
    doc: A document that keeps its comments when it is changed.
    constructors:
      parse:
        parameters:
          text: string
          options: { type: parse options, default: {} }
        posib err: true
        effect: reads
    properties:
      comment: { type: optional string, doc: The comment at its end. }
    methods:
      get in:
        doc: The value at a path, or null.
        parameters: { path: list of path step }
        returns: json
        effect: reads
      set in:
        parameters: { path: list of path step, value: json }
        effect: mutates
      root:
        returns: node
        effect: reads
      visit:
        doc: Shows the visitor each node, from the root down.
        parameters: { visitor: visitor }
        effect: reads
      to string:
        returns: string
        role: display
        effect: reads
