library: { name: sundries }

constants:
  motto: { type: string, value: "a \"b\" ??/ é" }
  least: { type: int64, value: -9223372036854775808 }
  half: { type: double, value: 2 }
  ready: { type: bool, value: true }

errors:
  spilled:
    parameters: { count: int, share: double, full: bool, path: string }
    message: "{count} spilled."
  flooded: { is a: spilled, parameters: { code: int } }

enums:
  pace: { values: { slow: { text: Très lent }, fast: {} } }

variants:
  term: { cases: { number: int64, negative: term, sum: pair, kind: optional list of pace, nothing: null } }
  light: { cases: { on: null, off: null } }
  parcel: { cases: { tally: tally, order: order, note: json, notes: map of optional json } }

structs:
  pair: { fields: { left: term, right: term } }
  link: { fields: { next: optional link } }
  extras: { fields: { pace: { type: pace, default: fast }, tags: { type: list of string, default: [] } } }
  order:
    fields:
      ratio: { type: double, default: 1 }
      title: string
      label: { type: string, default: "\"é\"" }
      big: { type: uint64, default: 18446744073709551615 }
      extras: { type: extras, default: {} }
      marks: { type: map of int, default: {} }
  oddity: { fields: { title: string, constructor: optional string, value of: optional int } }

functions:
  meet:
    doc: Ends once that many calls are under way.
    parameters: { count: int }
    returns: int
    async: true
    effect: reads
  hang: { async: true, effect: reads }
  hanging: { doc: How many of those have not been cancelled., returns: int, effect: reads }
  open tally: { parameters: { start: int }, returns: tally, async: true, effect: reads }
  count: { doc: It fails at its end., parameters: { limit: int }, returns: iterator of int, effect: reads }
  count later: { parameters: { limit: int }, returns: iterator of int, async: true, posib err: true, effect: reads }
  counted: { doc: "How far the last count got, and whether it was closed.", returns: string, effect: reads }
  negate: { parameters: { term: term }, returns: term, effect: reads }
  evaluate: { parameters: { term: term }, returns: int64, effect: reads }
  toggle: { parameters: { light: light }, returns: light, effect: reads }
  repack: { parameters: { parcel: parcel }, returns: parcel, effect: reads }
  fill: { parameters: { order: order }, returns: order, effect: reads }
  depth: { parameters: { link: link }, returns: int, effect: reads, except: typescript }
  oddity: { returns: oddity, effect: reads }
  append: { parameters: { path: string } }
  shipped: { doc: "What a file, a worker and an external package say.", returns: string, async: true, effect: reads }
  say: { parameters: { text: string }, effect: reads }
  crash: { effect: reads }
  spin: { doc: Writes the host's process number there and never ends., parameters: { path: string }, effect: reads }
  die: { doc: Appends to the file and then ends the host., parameters: { path: string } }

classes:
  tally:
    properties:
      total: { type: int, read only: true }
      tags: list of string
    methods:
      add: { parameters: { amount: int }, async: true, effect: mutates }
      log: { parameters: { path: string } }
      describe: { returns: string, role: display, effect: reads }
