# yaml-language-server: $schema=../generated/schema/spec.schema.json
group: word lists
doc: For making dictionaries. An entry is a word, and perhaps a slash and its affix flags, as in `walk/DGS`.

enums:
  munch method:
    doc: How hard `munchList` works.
    values:
      simple: One pass, in the order of the words.
      single: The entries that cover the most come first, and a stem is listed once.
      multi: A stem may be listed twice, with prefixes and with suffixes that do not combine.

structs:
  cleaned list:
    doc: The entries that are fit for a dictionary, and why the others are not.
    except: pythonic
    fields:
      entries: list of string
      warnings: list of string

classes:
  word tools:
    doc: Works on word lists with one language's affixes, sounds and alphabet.
    except: pythonic
    destructor: true

    constructors:
      create:
        doc: >
          Tools for the language that `config` selects. If it has no dictionary yet, or `local-data-dir` is
          set, the language comes from Aspell's `LANG.dat`.
        posib err: true
        parameters: { config: { type: config, retained: false } }

    methods:
      expand:
        doc: Every word that an entry stands for.
        effect: reads
        parameters:
          entry: string
          limit:
            type: unsigned int
            default: 0
            doc: If not 0, a suffix that leaves this many letters as they are stays a flag.
        returns: list of string
      munch:
        doc: Every entry that could stand for a word, whether or not its stem is a word.
        effect: reads
        parameters: { word: string }
        returns: list of string
      munch list:
        doc: Few entries that stand for just these words.
        effect: reads
        parameters:
          words: list of string
          method: { type: munch method, default: single }
          keep: { type: bool, default: false, doc: Whether a flag stays when other entries cover its words. }
        returns: list of string
      combine:
        doc: Joins neighboring entries of one word, or of a word and its capitalized form, into one with the flags of all.
        effect: reads
        parameters: { entries: list of string }
        returns: list of string
      affix file:
        doc: The language's affix rules. They are its own file, or for a compiled dictionary a listing in that format.
        effect: reads
        posib err: true
        returns: bytes
      soundslike:
        doc: The code for how a word sounds.
        effect: reads
        parameters: { word: string }
        returns: string
      clean:
        doc: Weeds a list out, as `validate-words`, `skip-invalid-words` and the keys beside them say.
        effect: reads
        posib err: true
        parameters: { entries: list of string }
        returns: cleaned list
      compile:
        doc: A compiled dictionary of the entries, for `master`, `extra-dicts` or `fromBytes`.
        effect: reads
        parameters: { entries: list of string }
        returns: bytes
      dictionary encoding:
        doc: The encoding that "none" stands for.
        effect: reads
        returns: string
      legacy encoding:
        doc: The 8-bit encoding in which this language's files were usually saved before UTF-8.
        effect: reads
        returns: string
      entries:
        doc: The entries of the main dictionary.
        effect: reads
        returns: list of string

keys:
  validate-words: { section: making dictionaries, type: bool, default: true, help: "refuse words that the language cannot have, also as personal words" }
  clean-words: { section: making dictionaries, type: bool, help: first trim what is not a letter from the ends of each word }
  skip-invalid-words: { section: making dictionaries, type: bool, default: true, help: "warn of an invalid word and go on, rather than stop" }
  validate-affixes: { section: making dictionaries, type: bool, default: true, help: refuse flags that are unknown or do not apply }
  clean-affixes: { section: making dictionaries, type: bool, default: true, help: "warn of an invalid flag and drop it, rather than stop" }
  affix-compress: { section: making dictionaries, type: bool, help: "keep flags rather than expand them; on by default where the language does" }
  affix-char: { section: making dictionaries, hidden: true, type: string, choices: ["/"], default: "/", help: what stands before an entry's flags }
  invisible-soundslike: { type: bool, help: do not store soundslike codes, inert: The compiled format decides what it stores. }
  partially-expand: { type: bool, help: expand affixes that change a word's first letters, inert: Suggestions follow affixes without it. }
