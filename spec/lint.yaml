# yaml-language-server: $schema=../generated/schema/spec.schema.json
group: lint

enums:
  finding kind:
    doc: What is wrong with a word.
    only: typescript
    values:
      misspelling: It is in no dictionary.
      doubled: It repeats the word before it.
      wrong word: It exists, but another was probably meant. Only under `real-words`.

  skip reason:
    doc: Why a document is not checked.
    only: typescript
    values:
      data: It is data, and not prose.
      language: It is mostly in another language.

structs:
  finding:
    doc: A word that is worth a person's look, and its place.
    only: typescript
    fields:
      kind: finding kind
      word: { type: string, doc: "As it reads, with entities and accent macros decoded." }
      offset: unsigned int
      length: unsigned int
      line: { type: unsigned int, doc: From 1. }
      column: { type: unsigned int, doc: "From 1, in characters." }

  correction:
    doc: An edit that puts a finding right.
    only: typescript
    fields:
      word: { type: string, doc: What the word becomes. It is empty if the word is taken out. }
      offset: unsigned int
      length: unsigned int
      text: { type: string, doc: "What goes in place of the range, in the document's format." }

  census:
    doc: A document's unknown words, in lower case, as evidence of its project's terms.
    only: typescript
    fields:
      prose: { type: list of string, doc: "Those of its prose, whose standing its findings depend on." }
      code: { type: list of string, doc: The names in its code. }
      mentions: { type: optional list of string, doc: "Those of its text that is not checked, such as a YAML value." }

interfaces:
  project terms:
    doc: What the censuses of a project's other documents say.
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
      Tells a slip from jargon, for any number of reviews. It follows the words of its speller, and the keys of
      the section `lint`.
    only: typescript

    constructors:
      create:
        doc: A linter that judges by `speller`.
        parameters:
          speller: { type: speller, retained: true }

    methods:
      accept:
        doc: Has these words pass, whatever their capitals. They are not suggested.
        parameters: { words: list of string }
      can fix:
        doc: Whether any correction in this language can be sure. That is so only for English.
        effect: reads
        returns: bool

  review:
    doc: >
      The findings of a cursor's document: its misspellings, less the data, the code and the jargon among them. It
      follows the cursor's edits, and reads again only the lines that they affect.
    only: typescript

    constructors:
      create:
        doc: A review by `linter`, which must have the same speller as `cursor`.
        posib err: true
        parameters:
          linter: { type: linter, retained: true }
          cursor: { type: document cursor, retained: true }

    methods:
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
          offset: { type: unsigned int, default: 0 }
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
        parameters: { finding: finding, word: string }
        returns: correction
      fix:
        doc: The correction that is safe to make unseen, if there is one, for a document that stands alone.
        effect: reads
        parameters: { finding: finding }
        returns: optional correction
      fix in project:
        doc: As `fix`, for a document of a project, whose other documents may have the word as a name or link to it.
        effect: reads
        parameters: { finding: finding, terms: project terms }
        returns: optional correction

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
