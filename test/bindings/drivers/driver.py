"""The scenarios' commands through the Python module that is named: tab-separated words in, a line out."""

import sys

import aspell
import spellwright

if sys.argv[1] == "aspell":
    config_error, any_error = aspell.AspellConfigError, aspell.AspellSpellerError
    COMMANDS = {
        "open": lambda _, *args: aspell.Speller(*zip(args[::2], args[1::2])),
        "session": aspell.Speller.addtoSession,
        "personal": aspell.Speller.addtoPersonal,
        "replace": aspell.Speller.addReplacement,
        "clear": aspell.Speller.clearSession,
        "save": aspell.Speller.saveAllwords,
        "set": aspell.Speller.setConfigKey,
        "session-list": aspell.Speller.getSessionwordlist,
        "personal-list": aspell.Speller.getPersonalwordlist,
    }
else:
    config_error, any_error = spellwright.ConfigError, spellwright.SpellwrightError
    COMMANDS = {
        "open": lambda _, *args: spellwright.Speller(**dict(zip(args[::2], args[1::2]))),
        "session": spellwright.Speller.add_to_session,
        "personal": spellwright.Speller.add_to_personal,
        "replace": spellwright.Speller.store_replacement,
        "clear": spellwright.Speller.clear_session,
        "save": spellwright.Speller.save_all_word_lists,
        "set": lambda speller, key, value: speller.config().replace(key, value),
        "session-list": spellwright.Speller.session_word_list,
        "personal-list": spellwright.Speller.personal_word_list,
    }
COMMANDS["check"] = lambda speller, word: word in speller
COMMANDS["suggest"] = lambda speller, word: speller.suggest(word)
COMMANDS["complete"] = lambda speller, prefix, limit: speller.complete(prefix, int(limit))

current = None
for line in sys.stdin:
    command, *arguments = line.rstrip("\n").split("\t")
    try:
        result = COMMANDS[command](current, *arguments)
    except (config_error, any_error) as error:
        print("config:" if isinstance(error, config_error) else "other:", error)
        continue
    if command == "open":
        current, result = result, None
    print("ok" if result is None else ",".join(result) if isinstance(result, list) else str(result).lower())
