# yaml-language-server: $schema=../../../generated/schema/spec.schema.json
group: counting

library:
  name: tally
  doc: Counters that stop at a ceiling.
  c prefix: tally
  c error prefix: tally_failure
  host error: unreachable
  usage error: misuse

errors:
  unreachable: { message: The engine could not be reached. }
  misuse: { message: The call is invalid. }
  overflow: { parameters: [ceiling], message: "The count may not pass {ceiling}." }

enums:
  direction:
    doc: Which way to count.
    values: { up: Toward the ceiling., down: Away from it. }

structs:
  reading:
    doc: What a counter shows.
    by value: true
    fields: { count: int, full: bool }

classes:
  counter:
    doc: A number that moves in steps.
    destructor: true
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
      read:
        doc: What it shows now.
        returns: reading
        effect: pure
      error:
        doc: Why the last call failed, or NULL.
        role: error
        const: true
        returns: error

functions:
  join:
    doc: The labels, with a separator between them.
    parameters:
      labels: list of string
      separator: { type: optional string, default: none }
    returns: string
    effect: reads
