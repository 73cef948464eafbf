# yaml-language-server: $schema=../generated/schema/spec.schema.json
group: editors

enums:
  spell action:
    doc: What to do about a misspelling.
    values:
      replace: Put the replacement in its place.
      replace all: Do so here, and wherever this session meets the word again.
      ignore: Leave it.
      ignore all: Leave it, and add it to the speller's session list.
      add: Leave it, and add it to the personal list.
      stop: End the check here, and keep the corrections.
      cancel: End the check here, and drop the corrections.

  spell outcome:
    doc: How a check ended.
    values:
      finished: It reached the end.
      stopped: It was stopped, with its corrections kept.
      cancelled: It was cancelled, with its corrections dropped.

functions:
  fit replacement:
    doc: >
      A replacement as it is written before some text. The dot that ends an abbreviation is left out before one that
      ends the sentence. The cursor, the session and a review do this themselves.
    effect: reads
    lifetime: call
    parameters:
      replacement: string
      after: { type: string, doc: What follows the word. Only its first character counts. }
    returns: string

classes:
  document cursor:
    doc: >
      A place in a document that is being edited, which moves from one misspelling to the next. It reads
      the document in its speller's `mode`, and after an edit checks again only the lines that the edit
      affects.
    uses: [can have error]
    destructor: true

    constructors:
      create:
        doc: A cursor in an empty document. It follows the words and the configuration of `speller`.
        parameters:
          speller: { type: speller, retained: true }
      for file:
        doc: A cursor in an empty document, whose mode is chosen as a document checker's is.
        posib err: true
        parameters:
          speller: { type: speller, retained: true }
          path: { type: string, doc: Only its name counts. The file is not read. }
          start: { type: string, doc: "The file's first few kilobytes, as text." }

    methods:
      set text:
        doc: Takes a new document, and goes to its start.
        effect: advances
        posib err: in c
        supersedes: [set text, edit, update, move to, next, previous, skip, replace, replace all]
        parameters: { text: encoded string }
      edit:
        doc: >
          Puts `text`, as it is, in place of a range. The cursor keeps its place in the text around it. If
          the edit touches the current word, `next` looks at that word again.
        effect: advances
        posib err: true
        parameters: { offset: offset, length: length, text: encoded string }
      update:
        doc: Like `edit`, for an editor that knows only the whole new text.
        effect: advances
        posib err: in c
        parameters: { text: encoded string }
      text:
        doc: The document, with every edit and replacement.
        role: text
        effect: reads
        returns: encoded string

      next:
        doc: >
          Goes to the first misspelling after the current one, or else to the first that ends after the
          position. If there is none, it goes to the end.
        effect: advances
        returns: optional misspelling
      previous:
        doc: Goes to the last misspelling that starts before the position. If there is none, it goes to the start.
        effect: advances
        returns: optional misspelling
      current:
        doc: The misspelling that the cursor is on, unless it has since been edited or become correct.
        effect: reads
        returns: optional misspelling
      skip:
        doc: Goes to the end of the current misspelling, and no further.
        effect: advances
      move to:
        doc: Goes to any place. The filters are there in the state that the text before it puts them in.
        effect: advances
        posib err: true
        parameters: { offset: offset }
      position:
        doc: Where the cursor is. On a misspelling, that is its start.
        effect: reads
        returns: offset

      misspellings:
        doc: Every misspelling of the document. The cursor does not move.
        effect: reads
        returns: misspelling enumeration
      misspellings in:
        doc: The misspellings that overlap a range, such as the part that is on the screen.
        effect: reads
        parameters: { offset: offset, length: length }
        returns: misspelling enumeration
      suggestions:
        doc: Corrections for the current misspelling, the likeliest in its context first. None if there is no such word.
        effect: reads
        returns: word list
      prose:
        doc: >
          A range as the filters leave it, with spaces for what they hide and U+FFFC where code begins. It is the
          context that `suggestInContext` takes.
        effect: reads
        parameters: { offset: offset, length: length }
        returns: encoded string

      replace:
        doc: >
          Replaces the current misspelling and goes to the end of the replacement. Returns that as it was
          written, in the document's format.
        effect: advances
        posib err: true
        parameters: { replacement: encoded string }
        returns: encoded string
      replace all:
        doc: Like `replace`, and also for each later misspelling of just the same letters. Returns how many in all.
        effect: advances
        posib err: true
        parameters: { replacement: encoded string }
        returns: unsigned int
      add to personal:
        doc: Adds a word to its speller's personal list.
        posib err: true
        parameters: { word: encoded string }
        effect: mutates
      add to session:
        doc: Adds a word to its speller's session list.
        posib err: true
        parameters: { word: encoded string }
        effect: mutates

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

  dictionary manager:
    doc: >
      Keeps the spellers of an application in step. A personal word, a session word or a replacement that
      one of them is given is known to all that have the same language, and to those that join later.
    uses: [can have error]
    destructor: true

    constructors:
      create:
        doc: A manager without spellers.

    methods:
      add speller:
        doc: >
          Lets a speller join, bringing its session words and whatever it has not saved. It can be in only
          one manager.
        posib err: true
        parameters:
          speller: { type: speller, retained: true }
        effect: mutates
      remove speller:
        doc: Lets a speller leave, with the words that it has learned. False if it was not here.
        parameters: { speller: { type: speller, retained: false } }
        returns: bool
        effect: mutates
      speller count:
        doc: The number of spellers that are here.
        effect: reads
        returns: unsigned int
      save all word lists:
        doc: >
          Saves the lists of every speller, and of those that left with something unsaved. If a file
          fails, the rest are still saved, and the first error is returned.
        posib err: true
        effect: syncs

  spell session:
    doc: >
      Goes through a text, a list or a word, tells of each misspelling, and does what it is answered. It
      has one task at a time.
    uses: [can have error]
    destructor: true

    events:
      ready: The session can check. It is the first event of all, and the answer to `start`.
      misspelling:
        doc: A word is misspelled. Call `answer` before the task goes on, or the word is ignored.
        fields:
          word: { type: encoded string, doc: "As it reads, with entities and accent macros decoded." }
          offset: { type: offset, doc: "Where it starts in the session's `text`, which has the corrections so far." }
          length: { type: length, doc: Its size there. }
          line: { type: unsigned int, doc: From 1. }
          column: { type: unsigned int, doc: "From 1, in characters." }
          index: { type: unsigned int, doc: "Which word of a list it is, from 0." }
          suggestions: { type: word list, doc: The likeliest in its context first. }
      corrected:
        doc: A word was replaced, after an answer or because of an earlier `replace all`.
        fields:
          word: { type: encoded string, doc: As it read. }
          offset: { type: offset, doc: Where the replacement starts in the session's `text`. }
          index: { type: unsigned int, doc: "Which word of a list it is, from 0." }
          original: { type: encoded string, doc: The text that was taken out. }
          replacement: { type: encoded string, doc: "The text that was put in, in the document's format." }
      progress:
        doc: The check has passed a multiple of the progress resolution, or reached the end.
        fields:
          percent: { type: unsigned int, doc: From 1 to 100. }
      done:
        doc: The check is over.
        fields:
          outcome: spell outcome
          text: { type: encoded string, doc: "The corrected text or word, or the original if the check was cancelled." }
          position: { type: offset, doc: "How far in `text` the check came: its end, or the start of the word that it ended on." }
          words: { type: word list, doc: "The corrected list, or the original if the check was cancelled." }
          index: { type: unsigned int, doc: "How far in `words` the check came." }
      death: The session is closed, and its speller's lists are saved. It is the last event of all.

    constructors:
      create:
        doc: A session that checks with `speller`.
        parameters:
          speller: { type: speller, retained: true }

    methods:
      start:
        doc: Loads what suggestions need, so that the first misspelling does not wait. The first check does this if nothing has.
        async until: ready
        effect: advances
        posib err: true
      check text:
        doc: Checks a document, read in the speller's `mode`.
        async until: done
        effect: advances
        posib err: true
        parameters: { text: encoded string }
      check list:
        doc: Checks each word of a list as it stands, with no filter.
        async until: done
        effect: advances
        posib err: true
        parameters: { words: list of encoded string }
      check word:
        doc: Checks one word, as a list of one.
        async until: done
        effect: advances
        posib err: true
        parameters: { word: encoded string }
      answer:
        doc: >
          Answers the `misspelling` event that came last. If it fails, the word can be answered again. A
          replacement is also stored, to be suggested first from now on.
        posib err: true
        parameters:
          action: spell action
          replacement: { type: encoded string, default: "", doc: For the two actions that replace. }
        effect: mutates
      set progress resolution:
        doc: Sets how many percent lie between `progress` events, from 1 to 100. At first it is 10.
        effect: advances
        posib err: true
        parameters: { percent: unsigned int }
      text:
        doc: The text of the latest check, with the corrections so far. For a list, the word that it has come to.
        role: text
        effect: reads
        returns: encoded string
      shut down:
        doc: Saves the speller's lists and closes the session. If saving fails, the session stays open.
        async until: death
        effect: syncs
        posib err: true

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
