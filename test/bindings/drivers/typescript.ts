/** The scenarios' commands, through the three surfaces that are in TypeScript. */
import * as flat from "../../../entry/flat.ts";
import { Speller, type SpellwrightError } from "../../../entry/index.ts";
import * as pythonic from "../../../entry/pythonic.ts";

type Commands = Record<string, (...args: string[]) => unknown>;

function pairs(args: string[]) {
  return args.flatMap((key, at): [string, string][] => (at % 2 ? [] : [[key, args[at + 1]]]));
}

function driver(commands: Commands, isConfigError: (error: unknown) => boolean) {
  return ([name, ...args]: string[]) => {
    try {
      return String(commands[name](...args) ?? "ok");
    } catch (error) {
      return `${isConfigError(error) ? "config" : "other"}: ${(error as Error).message}`;
    }
  };
}

export function typedDriver() {
  let speller: Speller;
  const commands: Commands = {
    open: (...args) => void (speller = Speller.open(Object.fromEntries(pairs(args))).unwrap()),
    check: (word) => speller.check(word),
    suggest: (word) => speller.suggest(word),
    complete: (prefix, limit) => speller.complete(prefix, Number(limit)),
    session: (word) => speller.addToSession(word).unwrap(),
    personal: (word) => speller.addToPersonal(word).unwrap(),
    replace: (wrong, right) => speller.storeReplacement(wrong, right).unwrap(),
    clear: () => speller.clearSession().unwrap(),
    save: () => speller.saveAllWordLists().unwrap(),
    set: (key, value) => speller.config().replace(key, value).unwrap(),
    "session-list": () => speller.sessionWordList(),
    "personal-list": () => speller.personalWordList(),
  };
  return driver(commands, (error) => (error as SpellwrightError).isA("config"));
}

export function pythonicDriver() {
  let speller: pythonic.Speller;
  const commands: Commands = {
    open: (...args) => void (speller = new pythonic.Speller(...pairs(args))),
    check: (word) => speller.has(word),
    suggest: (word) => speller.suggest(word),
    complete: (prefix, limit) => speller.complete(prefix, Number(limit)),
    session: (word) => speller.addtoSession(word),
    personal: (word) => speller.addtoPersonal(word),
    replace: (wrong, right) => speller.addReplacement(wrong, right),
    clear: () => speller.clearSession(),
    save: () => speller.saveAllwords(),
    set: (key, value) => speller.setConfigKey(key, value),
    "session-list": () => speller.getSessionwordlist(),
    "personal-list": () => speller.getPersonalwordlist(),
  };
  return driver(commands, (error) => error instanceof pythonic.AspellConfigError);
}

export function wordsOf(list: flat.Handle) {
  const enumeration = flat.aspell_word_list_elements(list);
  const words: string[] = [];
  for (let word; (word = flat.aspell_string_enumeration_next(enumeration)) !== null;) words.push(word);
  flat.delete_aspell_string_enumeration(enumeration);
  return words;
}

export function flatDriver() {
  let speller = flat.NULL;
  const done = (object: flat.Handle, succeeded: number) => {
    if (!succeeded) throw new Error(flat.aspell_error_message(object), { cause: flat.aspell_error(object) });
  };
  const commands: Commands = {
    open(...args) {
      const config = flat.new_aspell_config();
      for (const [key, value] of pairs(args)) done(config, flat.aspell_config_replace(config, key, value));
      const outcome = flat.new_aspell_speller(config);
      flat.delete_aspell_config(config);
      done(outcome, 1 - flat.aspell_error_number(outcome));
      speller = flat.to_aspell_speller(outcome);
    },
    check: (word) => flat.aspell_speller_check(speller, word) === 1,
    suggest: (word) => wordsOf(flat.aspell_speller_suggest(speller, word)),
    complete: (prefix, limit) => wordsOf(flat.aspell_speller_complete(speller, prefix, -1, Number(limit))),
    session: (word) => done(speller, flat.aspell_speller_add_to_session(speller, word)),
    personal: (word) => done(speller, flat.aspell_speller_add_to_personal(speller, word)),
    replace: (wrong, right) =>
      done(speller, flat.aspell_speller_store_replacement(speller, wrong, -1, right, -1) + 1),
    clear: () => done(speller, flat.aspell_speller_clear_session(speller)),
    save: () => done(speller, flat.aspell_speller_save_all_word_lists(speller)),
    set: (key, value) =>
      done(
        flat.aspell_speller_config(speller),
        flat.aspell_config_replace(flat.aspell_speller_config(speller), key, value),
      ),
    "session-list": () => wordsOf(flat.aspell_speller_session_word_list(speller)),
    "personal-list": () => wordsOf(flat.aspell_speller_personal_word_list(speller)),
  };
  return driver(
    commands,
    (error) => flat.aspell_error_is_a((error as Error).cause as flat.AspellError, flat.aerror_config) === 1,
  );
}
