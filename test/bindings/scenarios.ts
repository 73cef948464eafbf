/**
 * One table that every surface must answer alike. A step is a command and its arguments, and then its
 * answer. An error is answered as the branch of the tree that it is in, and its message.
 */
export type Step = [command: string[], answer: string];

const OK = "ok";
const open = (...settings: string[]): Step => [["open", ...settings], OK];

export const SCENARIOS: Record<string, Step[]> = {
  "checks words": [
    open("lang", "en"),
    [["check", "word"], "true"],
    [["check", "wrod"], "false"],
    [["check", "paris"], "false"],
    [["check", "wasn’t"], "true"],
    [["check", ""], "true"],
  ],
  "suggests and completes": [
    open("lang", "en", "limit", "1"),
    [["suggest", "wrld"], "world"],
    [["suggest", "Doesn’tt"], "Doesn’t"],
    [["complete", "xylophon", "1"], "xylophone"],
  ],
  "keeps a session": [
    open("lang", "en"),
    [["check", "Žižek"], "false"],
    [["session", "Žižek"], OK],
    [["check", "Žižek"], "true"],
    [["session-list"], "Žižek"],
    [["clear"], OK],
    [["check", "Žižek"], "false"],
    [["session-list"], ""],
  ],
  "saves personal words and replacements for the next speller": [
    open("lang", "en", "limit", "1"),
    [["personal", "Spellwright"], OK],
    [["personal", "frobnicate"], OK],
    [["replace", "wrod", "trod"], OK],
    [["save"], OK],
    open("lang", "en", "limit", "1"),
    [["personal-list"], "Spellwright,frobnicate"],
    [["suggest", "wrod"], "trod"],
  ],
  "changes a key on a live speller": [
    open("lang", "en"),
    [["check", "bookdesk"], "false"],
    [["set", "run-together", "true"], OK],
    [["check", "bookdesk"], "true"],
    [
      ["set", "ignore", "x"],
      'config: The value "x" is not a positive integer and is thus invalid for the key "ignore".',
    ],
    [["set", "mode", "nosuch"], 'other: Unknown mode: "nosuch".'],
    [["check", "bookdesk"], "true"],
  ],
  "reports errors": [
    [["open", "python", "2.3"], 'config: The key "python" is unknown.'],
    [["open", "master", "/no/such.rws"], 'other: The file "/no/such.rws" can not be opened for reading.'],
    open("lang", "en"),
    [
      ["personal", "two words"],
      `other: The word "two words" is invalid. The character ' ' (U+20) may not appear in the middle of a word.`,
    ],
    [["check", "word"], "true"],
  ],
};
