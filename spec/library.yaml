# yaml-language-server: $schema=../generated/schema/spec.schema.json
group: library

library:
  name: spellwright
  doc: >
    A spell checker with Aspell's object model. Start at `Speller.open`. Whatever can fail returns a
    `Result`, whose error must be handled.
  c prefix: aspell
  c error prefix: aerror
  host error: engine unavailable
  usage error: invalid call
  side by side: true
  pythonic:
    module: aspell
    exceptions:
      AspellConfigError: { error: config, doc: A configuration key or its value is wrong. }
      AspellModuleError: { error: pipe, doc: The engine could not be started or reached. }
      AspellSpellerError: { doc: "Any other error of the speller, such as a missing dictionary." }

structs:
  type id:
    doc: Declared by Aspell's header, and used by none of its functions.
    only: c
    union: true
    fields:
      num: unsigned int
      str: { type: char, count: 4 }

functions:
  version string:
    doc: The version of Aspell that this library stands in for, and then its own.
    returns: string
    effect: reads

  reset cache:
    doc: >
      Forgets the dictionaries that spellers share, so that the next one reads its files again. Open
      spellers are not affected. False if there is no cache of that name.
    parameters:
      which:
        type: optional string
        default: none
        doc: "`dictionary`, `language`, `keyboard`, `encode` or `decode`. All of them when omitted."
    returns: bool
    effect: syncs
