# yaml-language-server: $schema=../generated/schema/spec.schema.json
group: lint

enums:
  finding kind:
    doc: What is wrong with a word.
    values:
      misspelling: It is in no dictionary.
      doubled: It repeats the word before it.
      wrong word: It exists, but another was probably meant. Only under `real-words`.

  skip reason:
    doc: Why a document is not checked.
    values:
      data: It is data, and not prose.
      language: It is mostly in another language.

structs:
  finding:
    doc: A word that is worth a person's look, and its place.
    fields:
      kind: finding kind
      word: { type: encoded string, doc: "As it reads, with entities and accent macros decoded." }
      offset: offset
      length: length
      line: { type: unsigned int, doc: From 1. }
      column: { type: unsigned int, doc: "From 1, in characters." }

  correction:
    doc: An edit that puts a finding right.
    fields:
      word: { type: encoded string, doc: What the word becomes. It is empty if the word is taken out. }
      offset: offset
      length: length
      text: { type: encoded string, doc: "What goes in place of the range, in the document's format." }

  corrected text:
    doc: A text with its sure corrections made.
    fields:
      text: encoded string
      corrections: { type: list of correction, doc: "In order, with their places in the text as it was given." }

  corrected query:
    doc: The best reading of a query.
    fields:
      text: encoded string
      confidence: { type: double, doc: "From 0 to 1: how likely it is that this very text was meant." }

  census:
    doc: A document's unknown words, in lower case, as evidence of its project's terms.
    fields:
      prose: { type: list of string, doc: "Those of its prose, whose standing its findings depend on." }
      code: { type: list of string, doc: The names in its code. }
      mentions: { type: optional list of string, doc: "Those of its text that is not checked, such as a YAML value." }

  term count:
    doc: What the other documents of a project say of one term.
    fields:
      term: string
      files: { type: unsigned int, doc: How many have it in their prose. }
      is name: { type: bool, doc: Whether any has it in its code. }
      is mentioned: { type: bool, doc: Whether any has it among its mentions. }

interfaces:
  project terms:
    doc: What the censuses of a project's other documents say. A project vocabulary gives one.
    methods:
      files with:
        doc: How many of them have the term in their prose. From nine on, the number makes no difference.
        parameters: { term: string }
        returns: unsigned int
      is name:
        doc: Whether any has it in its code.
        parameters: { term: string }
        returns: bool
      is mentioned:
        doc: Whether any has it among its mentions. That vouches for a word unless it is a likely typo.
        role: optional
        parameters: { term: string }
        returns: bool
      refers to:
        doc: Whether the review of any of them says so. It is asked only before a heading is fixed.
        role: optional
        parameters: { words: string }
        returns: bool

classes:
  linter:
    doc: >
      Finds and corrects the slips of texts, and tells them from jargon. It follows the words of its speller, and the
      keys of the section `lint`.
    uses: [can have error]

    constructors:
      create:
        doc: A linter that judges by `speller`.
        parameters:
          speller: { type: speller, retained: true }

    methods:
      accept:
        doc: >
          Has these words pass, whatever their capitals, and their possessives too. They are not suggested. Of one with
          digits or hyphens, each run of letters passes by itself.
        effect: mutates
        parameters: { words: list of string }
      can fix:
        doc: Whether any correction in this language can be sure. That is so only for English.
        effect: reads
        returns: bool
      check:
        doc: The findings of a text that stands alone.
        effect: reads
        posib err: in c
        parameters:
          text: { type: encoded string, document: true }
          path:
            type: optional string
            default: none
            doc: A file's name, which chooses the mode. The file is not read. Without one it is the speller's mode.
        returns: list of finding
      correct:
        doc: Makes the corrections that are safe to make unseen, as `lint --fix` does.
        effect: reads
        posib err: in c
        parameters:
          text: { type: encoded string, document: true }
          path: { type: optional string, default: none, doc: As for `check`. }
        returns: corrected text
      correct query:
        doc: >
          The best reading of a search query or a line of OCR. It joins, splits and mends words, and leaves names
          alone. Unless `can fix`, it gives the text as it is, with a confidence of 0.
        effect: reads
        posib err: in c
        parameters: { text: encoded string }
        returns: corrected query
      check many:
        doc: As `check`, for each of many texts.
        effect: reads
        posib err: in c
        parameters:
          texts: { type: list of encoded string, document: true }
          path: { type: optional string, default: none, doc: It chooses the mode of them all. }
        returns: list of list of finding
      correct many:
        doc: As `correct`, for each of many texts.
        effect: reads
        posib err: in c
        parameters:
          texts: { type: list of encoded string, document: true }
          path: { type: optional string, default: none, doc: It chooses the mode of them all. }
        returns: list of corrected text
      correct queries:
        doc: As `correctQuery`, for each of many texts.
        effect: reads
        posib err: in c
        parameters: { texts: list of encoded string }
        returns: list of corrected query
      check later:
        doc: As `checkMany`, but other calls go on between one text and the next. It refuses a registered filter.
        async: true
        effect: reads
        posib err: true
        parameters:
          texts: { type: list of encoded string, document: true }
          path: { type: optional string, default: none, doc: It chooses the mode of them all. }
        returns: list of list of finding
      correct later:
        doc: As `correctMany`, but other calls go on between one text and the next. It refuses a registered filter.
        async: true
        effect: reads
        posib err: true
        parameters:
          texts: { type: list of encoded string, document: true }
          path: { type: optional string, default: none, doc: It chooses the mode of them all. }
        returns: list of corrected text
      correct queries later:
        doc: As `correctQueries`, but other calls go on between one text and the next.
        async: true
        effect: reads
        posib err: in c
        parameters: { texts: list of encoded string }
        returns: list of corrected query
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

  review:
    doc: >
      The findings of a cursor's document: its misspellings, less the data, the code and the jargon among them. It
      follows the cursor's edits, and reads again only the lines that they affect.

    constructors:
      create:
        doc: A review by `linter`, which must have the same speller as `cursor`.
        posib err: true
        parameters:
          linter: { type: linter, retained: true }
          cursor: { type: document cursor, retained: true }

    methods:
      text:
        doc: The text of the cursor's document, in which the findings have their places.
        role: text
        effect: reads
        returns: encoded string
      skip reason:
        doc: Why the document has no findings and no census, if that is so.
        effect: reads
        returns: optional skip reason
      ignores:
        doc: Whether a comment of the document, such as `spellwright:ignore WORD`, accepts this word.
        effect: reads
        parameters: { word: string }
        returns: bool
      census:
        doc: What the document adds to the terms of its project.
        effect: reads
        returns: census
      suspect count:
        doc: How many findings there could be, before the project's terms and the keys have ruled any out.
        effect: reads
        returns: unsigned int
      findings:
        doc: The findings, in order, from the first that starts at `offset` or after it.
        effect: reads
        parameters:
          terms: { type: optional project terms, default: none }
          offset: { type: offset, default: 0 }
          limit: { type: optional unsigned int, default: none, doc: The most to give. }
        returns: list of finding
      refers to:
        doc: Whether these words stand anywhere but in the document's prose, as they do in a link to a heading.
        effect: reads
        parameters: { words: string }
        returns: bool
      is likely typo:
        doc: Whether `report typos` would have this finding.
        effect: reads
        parameters: { finding: finding }
        returns: bool
      corrections:
        doc: The ways to put a finding right, the likeliest in its context first.
        effect: reads
        parameters: { finding: finding }
        returns: list of correction
      correction to:
        doc: The edit that puts a word of your choice in a finding's place, written as that place needs.
        effect: reads
        parameters: { finding: finding, word: encoded string }
        returns: correction
      fix:
        doc: The correction that is safe to make unseen, if there is one.
        effect: reads
        parameters:
          finding: finding
          terms:
            type: optional project terms
            default: none
            doc: Those of its project, whose other documents may have the word as a name, or link to it.
        returns: optional correction
      encoding:
        doc: The encoding of its speller. For text that is not UTF-8, the key `encoding` must be set.
        only: c
        role: encoding
        effect: reads
        lifetime: receiver
        returns: string

  project vocabulary:
    doc: The censuses of a project's documents, summed, from which the project's own terms are known.

    constructors:
      create:
        doc: The vocabulary of no document.
      from counts:
        doc: The part of another vocabulary that its `counts` gave, as in another thread.
        parameters: { counts: list of term count }

    methods:
      add:
        doc: Counts one more document.
        effect: mutates
        parameters: { census: census }
      remove:
        doc: Takes back a census that was added, as when its document has changed.
        effect: mutates
        parameters: { census: census }
      terms:
        doc: What a review takes. It follows later changes of the vocabulary.
        effect: reads
        parameters:
          own:
            type: optional census
            default: none
            doc: That of the document under review, if it was added. A document does not vouch for itself.
        returns: project terms
      counts:
        doc: All that the findings of one document depend on, as plain data.
        effect: reads
        parameters:
          prose: { type: list of string, doc: That of its census. }
          is added: { type: bool, doc: "Whether its census was added, and so must not count for it." }
        returns: list of term count
      unsettled:
        doc: Those of these terms whose findings a further document could change.
        effect: reads
        parameters: { terms: list of string }
        returns: list of string

  term search:
    doc: A quick way to pass over the documents whose censuses cannot have any of some terms.

    constructors:
      create:
        doc: A search for terms of a census's prose.
        parameters: { terms: list of string }

    methods:
      matches:
        doc: Whether a document may bear on any of them. It is never false of one that does.
        effect: reads
        parameters: { text: string }
        returns: bool

keys:
  report: { section: lint, type: string, choices: [all, typos], default: all, help: "every unknown word of prose, or only the likely typos" }
  doubled-words: { section: lint, type: bool, default: true, help: "report a word that is written twice, in English" }
  real-words: { section: lint, type: bool, help: "report wrong words that exist, such as their for there, in English" }
  skip-data: { section: lint, type: bool, default: true, help: "pass over hashes, encoded data and letters that are tied to digits" }
  skip-code-words: { section: lint, type: bool, default: true, help: "pass over file names, options, acronyms and words that are shaped like code" }
  skip-technical: { section: lint, type: bool, default: true, help: "pass over the vocabulary of software, and rarer words of English" }
  skip-project-terms: { section: lint, type: bool, default: true, help: "pass over the project's identifiers, and words that three of its files have" }
  skip-data-files: { section: lint, type: bool, default: true, help: pass over a file that is data }
  skip-foreign-files: { section: lint, type: bool, default: true, help: pass over a file that is mostly in another language }
