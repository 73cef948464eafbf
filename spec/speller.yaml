# yaml-language-server: $schema=../generated/schema/spec.schema.json
# `pythonic` is the interface of aspell-python, and has only what suits that. What is only for C is either Aspell's way
# of doing what other languages do with lists, or tells the C library about encodings and offsets.
group: speller

structs:
  scored suggestion:
    doc: A correction, and how likely it is.
    fields:
      word: encoded string
      probability: { type: double, doc: "That this word was meant, given that the word which was typed is a misspelling." }

classes:
  speller:
    doc: >
      Checks words against a main dictionary, a personal list and a session list, and suggests
      corrections.
    names: { pythonic: Speller }
    uses: [can have error]
    destructor: true

    constructors:
      open:
        doc: Opens a speller. The options go over the user's configuration files.
        # In C the first constructor is Aspell's, which takes a config.
        except: c
        names: { pythonic: Speller }
        posib err: true
        parameters:
          options: { type: options, default: none }
      from config:
        doc: Opens a speller with a copy of `config`, over the user's configuration files.
        names: { c: new $prefix speller }
        posib err: true
        parameters: { config: { type: config, retained: false } }
      from bytes:
        doc: Opens a speller on a dictionary that is in memory, as in a browser.
        except: pythonic
        posib err: true
        parameters:
          dictionary: { type: bytes, doc: "A Hunspell `.dic`, a compiled dictionary or a plain word list." }
          affix: { type: optional bytes, default: none, doc: The `.aff` of a Hunspell dictionary. }
          options: { type: options, default: none }

    methods:
      check:
        doc: Whether a word is spelled correctly.
        role: contains
        effect: pure
        posib err: in c
        parameters: { word: encoded string }
        returns: bool
      known words:
        doc: A table of the answers of `check`, for the C library's own use. Only the built-in dictionaries have one.
        only: c
        role: known values
        effect: reads
        returns: bytes
      suggest:
        doc: Corrections for a word, the likeliest first. A stored replacement comes before all others.
        effect: reads
        posib err: in c
        parameters: { word: encoded string }
        returns: word list
      suggest in context:
        doc: >
          As `suggest`, in an order that also weighs the words around the misspelling. With no language model
          for the language, it is the order of `suggest`.
        effect: reads
        posib err: in c
        parameters:
          word: encoded string
          before: { type: encoded string, doc: "The prose before the word. Only its last few words count." }
          after: { type: encoded string, doc: The prose after it. }
        returns: word list
      suggest scored:
        doc: >
          What `suggestInContext` gives, each with its probability. They add up to less than 1, since the word that
          was meant may not be among them.
        except: pythonic
        effect: reads
        posib err: in c
        parameters:
          word: encoded string
          before: { type: encoded string, default: "", doc: The prose before the word. }
          after: { type: encoded string, default: "", doc: The prose after it. }
        returns: list of scored suggestion
      complete:
        doc: Words that begin with `prefix`, the commonest first.
        effect: reads
        posib err: in c
        parameters:
          prefix: encoded string
          limit: { type: unsigned int, default: 10 }
        returns: word list
      stem:
        doc: The dictionary entry that a word is inflected from, if the dictionary knows it by its affixes.
        effect: reads
        posib err: in c
        parameters: { word: encoded string }
        returns: optional encoded string
      guess:
        doc: Ways to read a word as an entry and an affix that the dictionary does not join, such as `cat+ly`.
        effect: reads
        posib err: in c
        parameters: { word: encoded string }
        returns: word list
      check text:
        doc: The misspellings of a whole document, read in the configured `mode`.
        effect: reads
        posib err: in c
        parameters:
          text: { type: encoded string, document: true }
        returns: misspelling enumeration

      add to personal:
        doc: Adds a word to the personal list. It reaches the file when the lists are saved.
        names: { pythonic: addtoPersonal }
        posib err: true
        parameters: { word: encoded string }
        effect: mutates
      add to session:
        doc: Accepts a word until the session is cleared.
        names: { pythonic: addtoSession }
        posib err: true
        parameters: { word: encoded string }
        effect: mutates
      add terms:
        doc: >
          Adds names and terms to the session. Unlike the words of `addToSession`, they may have digits and marks, as
          "B2Bify" and "Wi-Fi" do, and in English their possessives are added too.
        except: pythonic
        posib err: true
        parameters: { terms: list of encoded string }
        effect: mutates
      clear session:
        doc: Forgets the session's words.
        posib err: true
        supersedes: [add to session, add terms, clear session]
        effect: mutates
      store replacement:
        doc: Remembers a correction, to be suggested first from now on.
        names: { pythonic: addReplacement }
        zero on success: true
        posib err: true
        parameters:
          misspelling: { type: encoded string, names: { c: mis } }
          correction: { type: encoded string, names: { c: cor } }
        effect: mutates
      save all word lists:
        doc: >
          Saves the personal and replacement lists. Each file is merged, under a lock, with what others
          have saved meanwhile, and replaced in one step.
        names: { pythonic: saveAllwords }
        posib err: true
        effect: syncs

      personal word list:
        doc: The personal words, saved or not.
        names: { pythonic: getPersonalwordlist }
        effect: reads
        lifetime: live
        returns: word list
      session word list:
        doc: The session's words.
        names: { pythonic: getSessionwordlist }
        effect: reads
        lifetime: live
        returns: word list
      main word list:
        doc: Every form of every word of the main dictionary, but for compounds.
        names: { pythonic: getMainwordlist }
        posib err: true
        effect: reads
        lifetime: receiver
        returns: word list
      replacement list:
        doc: The stored replacements, each misspelling with its correction.
        effect: reads
        returns: string pair enumeration

      config:
        doc: This speller's live configuration.
        ownership: receiver
        effect: reads
        returns: config
      encoding:
        doc: The encoding in which C passes and gets this speller's text.
        only: [c, pythonic]
        role: encoding
        effect: reads
        lifetime: receiver
        returns: string
      fallback encoding:
        doc: While no `encoding` is set, the 8-bit one in which bytes that are not UTF-8 are read and answered.
        only: c
        role: fallback encoding
        effect: reads
        lifetime: receiver
        returns: optional string
      dictionary encoding:
        doc: The encoding that "none" stands for, which is the dictionary's 8-bit one if that is standard, or else UTF-8.
        except: pythonic
        effect: reads
        returns: string
      legacy encoding:
        doc: The 8-bit encoding in which this language's files were usually saved before UTF-8.
        effect: reads
        returns: string
      config keys:
        doc: The type, current value and description of every key.
        only: pythonic
        names: { pythonic: ConfigKeys }
        effect: reads
        returns: map of key summary
      set config key:
        doc: Changes one key, with effect at once.
        only: pythonic
        posib err: true
        parameters: { key: string, value: setting }
        effect: mutates

  model trainer:
    doc: >
      Makes a language model from text, for the key `language-model`. However much it is given, it holds only
      so many n-grams, and forgets the rarest to make room.

    constructors:
      create:
        doc: A trainer that has seen no text.

    methods:
      add:
        doc: Counts the next piece of prose, which ends where a word does. A blank line ends a sentence.
        effect: mutates
        parameters: { text: string }
      word count:
        doc: How many words it has been given.
        effect: reads
        returns: double
      model:
        doc: The bytes of the model's file. It fails if there has been no word.
        effect: reads
        posib err: true
        returns: bytes
