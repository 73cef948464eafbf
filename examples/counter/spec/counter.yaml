# yaml-language-server: $schema=../generated/schema/spec.schema.json
library:
  name: tally
  doc: Counters that stop at a ceiling.

errors:
  overflow: { parameters: [ceiling], message: "The count may not pass {ceiling}." }

enums:
  direction:
    doc: Which way to count.
    values: { up: Toward the ceiling., down: Away from it. }

structs:
  reading:
    doc: What a counter shows.
    fields: { count: int, full: bool }

classes:
  counter:
    doc: A number that moves in steps.
    constructors:
      create:
        doc: A counter at zero.
        parameters: { ceiling: int }
    methods:
      step:
        doc: Moves the count, and gives the new one.
        parameters:
          direction: { type: direction, default: up }
          size: { type: unsigned int, default: 1 }
        returns: int
        posib err: true
        effect: mutates
      read:
        doc: What it shows now.
        returns: reading
        effect: pure
      watch:
        doc: Tells `watcher` of each step from now on.
        parameters: { watcher: watcher }
        effect: mutates

interfaces:
  watcher:
    doc: Is told what a counter does.
    methods:
      moved: { doc: The count has changed., parameters: { reading: reading } }

functions:
  join:
    doc: The labels, with a separator between them.
    parameters:
      labels: list of string
      separator: { type: optional string, default: none }
    returns: string
    effect: reads
