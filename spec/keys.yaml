# yaml-language-server: $schema=../generated/schema/spec.schema.json
group: keys

keys:
  lang:
    section: dictionaries
    type: string
    default: <language-tag>
    short: l
    common: true
    help: language code, or several with commas between them
  master:
    section: dictionaries
    type: string
    default: <lang>
    short: d
    common: true
    help: name or path of the main dictionary
  variety: { section: dictionaries, type: list, help: "what to prefer among a language's dictionaries" }
  size: { section: dictionaries, type: string, default: "+60", help: "preferred size, from 10 to 90; +N is at least N, -N at most" }
  dict-dir: { section: dictionaries, type: string, default: "<prefix:lib/aspell>", help: folder to look in first for dictionaries }
  dict-alias: { section: dictionaries, type: list, help: "other names for dictionaries, each as NAME TARGET" }
  data-dir: { section: dictionaries, type: string, default: "<prefix:lib/aspell>", help: folder of Aspell's language data files }
  local-data-dir: { section: dictionaries, type: string, default: <actual-dict-dir>, help: folder to look in first for language data files }
  word-list-path: { section: dictionaries, type: list, help: more folders to look in for dictionaries }
  extra-dicts: { section: dictionaries, type: list, help: more dictionaries whose words are accepted }
  wordlists: { section: dictionaries, type: list, help: plain files of more words to accept }
  cache-dir: { section: dictionaries, type: string, default: "!cache", help: "folder for compiled dictionaries, or nothing for no cache" }

  home-dir: { section: personal lists, type: string, default: "<$HOME|./>", help: folder of the personal files }
  personal: { section: personal lists, type: string, default: .aspell.<actual-lang>.pws, short: p, help: file of personal words }
  repl: { section: personal lists, type: string, default: .aspell.<actual-lang>.prepl, help: file of stored replacements }
  ignore-repl: { section: personal lists, type: bool, help: do not store replacements }
  save-repl: { section: personal lists, type: bool, default: true, help: save replacements along with personal words }
  use-other-dicts: { section: personal lists, type: bool, default: true, help: "use the personal and replacement lists" }

  ignore: { section: checking, type: int, default: 1, short: W, help: accept any word of this many letters or fewer }
  ignore-case: { section: checking, type: bool, help: accept a word whatever its capitals }
  run-together: { section: checking, type: bool, short: C, short off: B, help: accept words that are joined without a space }
  run-together-limit: { section: checking, type: int, default: 2, help: most words that may be joined }
  run-together-min: { section: checking, type: int, default: 3, help: fewest letters in a joined word }
  camel-case: { section: checking, type: bool, help: accept words that are joined as in camelCase }

  sug-mode:
    section: suggestions
    type: string
    choices: [ultra, fast, normal, slow, bad-spellers]
    default: normal
    common: true
    help: how far to search for suggestions
  limit: { section: suggestions, type: int, help: "most suggestions to give, or 0 for the mode's own number" }
  sug-typo-analysis: { section: suggestions, type: bool, default: true, help: favor slips to a neighboring key }
  sug-repl-table: { section: suggestions, type: bool, default: true, help: use the dictionary's table of common confusions }
  sug-split-char: { section: suggestions, type: list, default: [" ", "-"], help: what may go between the halves of a split word }
  keyboard: { section: suggestions, type: string, default: standard, help: "layout: standard, dvorak, azerty, qwertz, none, or a .kbd file" }
  frequency-file: { section: suggestions, type: string, help: "file of WORD COUNT lines, to rank common words first" }
  language-model: { section: suggestions, type: string, help: "file that train has made, to rank words by their neighbors; none for no model at all" }

  encoding: { section: text, type: string, default: "!encoding", common: true, help: "encoding of the text that is read and written, or none for the dictionary's own" }
  normalize: { section: text, type: bool, default: true, help: "treat composed and decomposed letters, and ligatures, alike" }
  norm-form: { section: text, type: string, choices: [none, nfd, nfc, comp], default: nfc, help: Unicode form of suggestions }
  norm-strict: { section: text, type: bool, help: do not take ligatures apart }
  mode: { section: text, type: string, default: url, common: true, help: "kind of document, which chooses the filters" }
  filter: { section: text, type: list, default: [url], help: filters that hide what is not prose }

  suggest: { section: pipe, type: bool, default: true, help: give suggestions }
  reverse: { section: pipe, type: bool, help: give the likeliest suggestion last }
  guess: { section: pipe, type: bool, short: m, short off: P, help: also guess at a stem and an affix that the dictionary does not join }
  byte-offsets: { section: pipe, type: bool, help: count offsets in bytes rather than characters }
  time: { section: pipe, type: bool, help: print how long loading and suggesting take }

  conf: { section: configuration files, type: string, default: aspell.conf, help: main configuration file }
  conf-dir: { section: configuration files, type: string, default: /etc, help: folder of the main configuration file }
  per-conf: { section: configuration files, type: string, default: .aspell.conf, help: personal configuration file }
  prefix: { section: configuration files, type: string, default: /usr, help: where Aspell's files are installed }
  warn: { section: configuration files, type: bool, default: true, help: print warnings }

  language-tag: { section: derived, hidden: true, type: string, default: "!lang", help: language of the locale }
  actual-lang: { section: derived, hidden: true, type: string, default: "!actual-lang", help: language that names the personal files }
  actual-dict-dir: { section: derived, hidden: true, type: string, default: <dict-dir^master>, help: folder of the main dictionary }
  conf-path: { section: derived, hidden: true, type: string, default: <conf-dir/conf>, help: path of the main configuration file }
  per-conf-path: { section: derived, hidden: true, type: string, default: <home-dir/per-conf>, help: path of the personal configuration file }
  personal-path: { section: derived, hidden: true, type: string, default: <home-dir/personal>, help: path of the personal words }
  repl-path: { section: derived, hidden: true, type: string, default: <home-dir/repl>, help: path of the stored replacements }
  master-path: { section: derived, hidden: true, type: string, default: <dict-dir/master>, help: path that the main dictionary has in dict-dir }
  jargon: { section: derived, hidden: true, type: string, help: older name for one variety }
  spelling: { section: derived, hidden: true, type: string, help: "older name for the region: american, british or canadian" }
  module: { section: derived, hidden: true, type: string, choices: [default], default: default, help: speller module }

  module-search-order: { type: list, hidden: true, help: order of speller modules, inert: There is one module. }
  master-flags: { type: string, hidden: true, help: flags of the main dictionary, inert: Aspell itself no longer reads it. }
  norm-required: { type: bool, help: whether the language needs normalization, inert: Dictionaries are always held in composed Unicode. }
  set-prefix: { type: bool, default: true, help: take the prefix from the program's location, inert: The package finds its own files wherever it is. }
  ignore-accents: { type: bool, hidden: true, help: accept a word whatever its accents, inert: Aspell ignores it too. }
