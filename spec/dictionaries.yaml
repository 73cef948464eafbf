# yaml-language-server: $schema=../generated/schema/spec.schema.json
group: dictionaries

structs:
  module info:
    doc: A speller module. There is one, named `default`.
    fields:
      name: string
      order: { type: double, names: { c: order num } }
      library folder: { type: optional string, names: { c: lib dir } }
      dictionary folders: { type: list of string, collected in: string list, names: { c: dict dirs } }
      dictionary extensions: { type: list of string, collected in: string list, names: { c: dict exts } }

  dict info:
    doc: A dictionary that can be opened.
    fields:
      name: { type: string, doc: What to give as `master`. }
      code: { type: string, doc: "Its language, and perhaps its region: `en`, `en_GB`." }
      variety:
        type: string
        doc: What tells it from others of its language and size.
        names: { c: jargon }
      size: { type: int, doc: "From 10, tiny, to 90, everything. 60 is usual." }
      size code: { type: string, doc: The size as two digits., names: { c: size str } }
      module: module info

classes:
  module info list:
    doc: The speller modules.
    holds: module info
    uses: [list(module info enumeration)]

  module info enumeration:
    doc: A cursor over speller modules.
    holds: module info
    uses: [enumeration]

  dict info list:
    doc: The dictionaries that were found.
    holds: dict info
    uses: [list(dict info enumeration)]

  dict info enumeration:
    doc: A cursor over dictionaries.
    holds: dict info
    uses: [enumeration]

functions:
  list dictionaries:
    doc: The dictionaries that a speller with this config could open, by name.
    names: { c: get $prefix dict info list }
    effect: reads
    parameters: { config: { type: config, retained: false } }
    returns: dict info list

  list modules:
    doc: The speller modules.
    names: { c: get $prefix module info list }
    effect: reads
    parameters: { config: { type: config, retained: false } }
    returns: module info list
