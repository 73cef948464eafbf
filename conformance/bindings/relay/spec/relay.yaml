# A library of callbacks, failures and objects that come and go, which each language's program goes through.
library: { name: relay }

errors:
  refused: { parameters: [why], message: "Refused: {why}." }
  too long: { is a: refused }

interfaces:
  listener:
    fields: { name: string }
    methods:
      hear: { parameters: { text: string }, returns: string, posib err: true }
      trade: { parameters: { tokens: list of token }, returns: optional token }
      finish: { role: optional, returns: int }

classes:
  token:
    constructors:
      create: { parameters: { label: string } }
    methods:
      label: { returns: string, effect: pure }
      mark: { parameters: { with: string } }
  hub:
    constructors:
      create: An empty hub.
    methods:
      watch: { parameters: { listener: listener } }
      unwatch: { parameters: { listener: listener }, returns: bool }
      send: { doc: Logs what each listener answers., parameters: { text: string }, posib err: true }
      note: { parameters: { text: string } }
      log: { returns: string, effect: pure }
      mint: { parameters: { labels: list of string }, returns: map of token }
      labels: { doc: Those of the tokens that it has minted., returns: string, effect: reads }

functions:
  describe: { doc: Uses all of a listener but `hear`., parameters: { listener: listener }, returns: string, effect: reads }
  parrot: { doc: A listener of the engine's., returns: listener, effect: reads }
  parse: { parameters: { text: string }, returns: int64, posib err: true, effect: pure }
  overflow: { returns: int, effect: pure }
  crash: { posib err: true, effect: reads }
  disposed: { doc: How many tokens have been disposed of., returns: unsigned int, effect: reads }
  same: { parameters: { token: token }, returns: token, effect: reads }
  old parse: { deprecated: Use parse., parameters: { text: string }, returns: int64, effect: pure }
