# yaml-language-server: $schema=../generated/schema/spec.schema.json
library:
  name: pretty
  doc: Formats source code, through the npm package `prettier`.

errors:
  syntax:
    message: "{line}:{column}: {reason}"
    parameters:
      reason: string
      line: int
      column: int

enums:
  trailing comma:
    doc: Where the last item of a list gets a comma.
    values: [all, es5, none]

structs:
  format options:
    fields:
      parser: { type: optional string, doc: "Its name, such as `babel`." }
      filepath: { type: optional string, doc: A file name by which the parser is chosen. }
      print width: { type: int, default: 80 }
      semi: { type: bool, default: true, doc: Whether statements end in a semicolon. }
      trailing comma: { type: trailing comma, default: all }

functions:
  format:
    doc: The source, laid out anew.
    parameters:
      source: string
      options: format options
    returns: string
    async: true
    posib err: true
    effect: reads
  resolve config:
    doc: The settings that apply to a file, if it has any.
    parameters:
      path: string
    returns: optional json
    async: true
    effect: reads
  format files:
    doc: Formats one file after the other in its place, and gives the path of each that is finished.
    parameters:
      paths: list of string
    returns: iterator of string
    async: true
    posib err: true
    effect: syncs
