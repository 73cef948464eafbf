# yaml-language-server: $schema=../generated/schema/spec.schema.json
group: documents

enums:
  verdict:
    doc: What was found of one word.
    values:
      correct: It is in a dictionary or a list.
      compound: It is several correct words, under `run-together` or `camel-case`.
      misspelled: It is not correct.

structs:
  misspelling:
    doc: A misspelled word and its place.
    fields:
      word: { type: encoded string, doc: "As it reads, with entities and accent macros decoded." }
      offset: { type: offset, doc: "Where it starts, in the units of your language's strings: bytes in C." }
      length: { type: length, doc: "Its size in the original, in the same units." }
      line: { type: unsigned int, doc: From 1. }
      column: { type: unsigned int, doc: "From 1, in characters." }

  checked word:
    doc: Any word of a document, and the verdict on it.
    fields:
      word: encoded string
      offset: offset
      length: length
      verdict: verdict

  token:
    doc: The place of a misspelling. Its length is 0 when there are no more.
    only: c
    by value: true
    fields:
      offset: offset
      length: { type: length, names: { c: len } }

classes:
  misspelling enumeration:
    doc: A cursor over misspellings.
    holds: misspelling
    uses: [enumeration]

  checked word enumeration:
    doc: A cursor over checked words.
    holds: checked word
    uses: [enumeration]

  filter:
    doc: The filters of a document checker. As in Aspell, nothing can be asked of it.
    only: c
    uses: [can have error]
    destructor: true

  document checker:
    doc: >
      Checks one document after another, each in pieces of whole lines. Filters keep their state from one
      piece to the next, so the result does not depend on how the document is cut.
    uses: [can have error]
    destructor: true

    constructors:
      create:
        doc: A checker that uses `speller` and follows its configuration.
        posib err: true
        parameters:
          speller: { type: speller, retained: true }
      for file:
        doc: >
          A checker for one file. Unless `mode` is set, the file's name and start choose the mode. In every
          mode, comments such as `spellwright:off` hide text.
        posib err: true
        parameters:
          speller: { type: speller, retained: true }
          path: { type: string, doc: Only its name counts. The file is not read. }
          start: { type: string, doc: "The file's first few kilobytes, as text." }

    methods:
      check:
        doc: >
          The misspellings of the next piece. Offsets count from the start of the piece, lines from the
          start of the document.
        effect: advances
        posib err: in c
        supersedes: [check]
        parameters:
          text: { type: encoded string, document: true }
        returns: misspelling enumeration
      list:
        doc: >
          The misspelled words of the next piece, each with a line feed after it. It is faster than `check`,
          since it finds no places. Its lines do not count toward those of a later `check`.
        effect: advances
        posib err: in c
        parameters: { text: encoded string }
        returns: encoded string
      list utf8:
        doc: As `list`, from UTF-8 to UTF-8. It is faster still, since most of the piece never becomes a string.
        effect: advances
        parameters: { text: bytes }
        returns: bytes
      check words:
        doc: Every word of the next piece, correct or not.
        effect: advances
        posib err: in c
        supersedes: [check words]
        parameters:
          text: { type: encoded string, document: true }
        returns: checked word enumeration
      reset:
        doc: Starts a new document.
        effect: advances
        supersedes: [reset, check, check words, list, list utf8, filtered, process, next misspelling]
      mode:
        doc: The name of the mode that it checks in.
        effect: reads
        returns: string
      encode:
        doc: A replacement as it must be written in this document's format, such as `R&amp;D` in HTML.
        effect: reads
        posib err: in c
        parameters: { word: encoded string }
        returns: encoded string
      encode at:
        doc: >
          As `encode`, for a known place in the last piece. That also settles what depends on the place, such
          as an apostrophe in a program's string.
        effect: reads
        posib err: in c
        parameters: { word: encoded string, offset: offset }
        returns: encoded string
      filtered:
        doc: The next piece as the filters leave it, with spaces for what they hide, and escapes decoded.
        effect: advances
        posib err: in c
        supersedes: [filtered]
        parameters: { text: encoded string }
        returns: encoded string

      process:
        doc: Takes the next piece, for `next_misspelling` to go through.
        only: c
        effect: advances
        supersedes: [process, next misspelling]
        parameters:
          text: { type: encoded string, document: true, names: { c: str } }
      next misspelling:
        doc: The next misspelling of the piece. A word that was added meanwhile is passed over.
        only: c
        effect: advances
        returns: optional token
      filter:
        doc: This checker's filters.
        only: c
        ownership: receiver
        effect: reads
        returns: filter
      text:
        doc: The piece that was last processed.
        only: c
        role: text
        effect: reads
        returns: encoded string
      encoding:
        doc: The encoding of its speller.
        only: c
        role: encoding
        effect: reads
        lifetime: receiver
        returns: string
      fallback encoding:
        doc: The fallback encoding of its speller.
        only: c
        role: fallback encoding
        effect: reads
        lifetime: receiver
        returns: optional string

  stream checker:
    doc: >
      Checks a document that comes in chunks, which may end anywhere: within a word, a line end or a character.
      Offsets and lines count from the start of the document, so the result is that of checking it whole.

    constructors:
      create:
        doc: A checker that uses `speller` and follows its configuration.
        posib err: true
        parameters:
          speller: { type: speller, retained: true }
      for file:
        doc: A checker whose mode is chosen as a document checker's is.
        posib err: true
        parameters:
          speller: { type: speller, retained: true }
          path: { type: string, doc: Only its name counts. The file is not read. }
          start: { type: string, default: "", doc: "The file's first few kilobytes, if they are at hand." }

    methods:
      write:
        doc: The misspellings of the lines that this chunk completes.
        effect: advances
        parameters: { text: string }
        returns: misspelling enumeration
      write bytes:
        doc: >
          As `write`, for bytes. They are in the encoding of their byte-order mark, or else the speller's
          `encoding` if that is set, or else UTF-8 or the language's legacy encoding. Binary data is an error.
        effect: advances
        posib err: true
        parameters: { chunk: bytes }
        returns: misspelling enumeration
      end:
        doc: The misspellings of the last line. What is written next begins a new document.
        effect: advances
        posib err: true
        returns: misspelling enumeration
      text:
        doc: The lines that were last completed.
        only: c
        role: text
        effect: reads
        returns: string
      text start:
        doc: The size of all the lines before those.
        only: c
        role: text start
        effect: reads
        returns: list of double

interfaces:
  filter text:
    doc: >
      A piece of a document, of whole lines, as a filter gets it. No change moves a character, so every
      index is also an index in the original.
    methods:
      value:
        doc: The text as it is now. What earlier filters hid is spaces. Offsets count in what it last gave.
        role: text
        returns: string
      blank:
        doc: Hides a range from the checker. Line ends stay.
        parameters: { start: offset, end: offset }
      decode:
        doc: Makes a range read as `decoded`, which must be no longer than it. A word goes on through it.
        parameters: { start: offset, end: offset, decoded: string }
