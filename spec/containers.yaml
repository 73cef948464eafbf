# yaml-language-server: $schema=../generated/schema/spec.schema.json
group: containers

structs:
  string pair:
    doc: A key and its value.
    by value: true
    fields:
      key: { type: string, names: { c: first } }
      value: { type: string, names: { c: second } }

classes:
  mutable container:
    doc: A string list or a string map.
    abstract: true
    uses: [container]

  string list:
    doc: Distinct strings, in the order in which they were added.
    uses: [list(string enumeration), container, copyable]
    constructors:
      create:
        doc: An empty list.

  string map:
    doc: Strings by key, in the order in which they were added. `add` gives a key the empty string.
    uses: [list(string pair enumeration), container, copyable]
    constructors:
      create:
        doc: An empty map.
    methods:
      insert:
        doc: Gives a new key its value. False, with nothing changed, if the key has one.
        parameters: { key: string, value: string }
        returns: bool
        effect: mutates
      replace:
        doc: Gives a key its value, whether or not it has one. Always true.
        role: store
        parameters: { key: string, value: string }
        returns: bool
        effect: mutates
      lookup:
        doc: The value of a key, if it has one.
        role: lookup
        const: true
        lifetime: receiver
        parameters: { key: string }
        returns: optional string

  word list:
    doc: Words that a speller owns.
    holds: encoded string
    read only: true
    uses: [list(string enumeration)]

  string enumeration:
    doc: A cursor over strings.
    holds: encoded string
    uses: [enumeration]

  string pair enumeration:
    doc: A cursor over keys and their values.
    holds: string pair
    uses: [enumeration]
