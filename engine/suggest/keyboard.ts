/** Which keys are next to each other: a built-in layout, a dictionary's KEY rows, or an Aspell `.kbd` file. */
import { errors } from "../../generated/typescript/errors.ts";
import { forEachSetting } from "../config/settings-file.ts";
import type { Settings } from "../config/settings.ts";
import { decodeFile, type FileBytes, readIfPresent } from "../files.ts";
import { hasFolder, join } from "../paths.ts";
import { lower } from "../text/casing.ts";

/** Pairs of neighbours, each as two lower-case letters, in both orders. */
export type Keyboard = ReadonlySet<string>;

// spellwright:off
/** Each row is half a key to the right of the one above it. */
const LAYOUTS = new Map([
  ["standard", ["qwertyuiop", "asdfghjkl", "zxcvbnm"]],
  ["qwertz", ["qwertzuiopü", "asdfghjklöä", "yxcvbnm"]],
  ["azerty", ["azertyuiop", "qsdfghjklmù", "wxcvbn"]],
  ["dvorak", ["',.pyfgcrl", "aoeuidhtns", ";qjkxbmwvz"]],
  ["none", []],
]);
// spellwright:on

/** The Cyrillic keys are on the same board as the standard ones. */
const CYRILLIC = ["йцукенгшщзхъ", "фывапролджэ", "ячсмитьбю"];

function bothWays(pairs: readonly string[]): Keyboard {
  return new Set(pairs.filter((pair) => pair.length === 2).flatMap((pair) => [pair, pair[1] + pair[0]]));
}

function sideBySide(rows: readonly string[]): string[] {
  return rows.flatMap((row) => row.split("").map((_, at) => lower(row.slice(at, at + 2))));
}

function touching(rows: readonly string[]): string[] {
  const slanting = rows
    .slice(1)
    .flatMap((row, above) =>
      row.split("").flatMap((key, at) => [key + rows[above].charAt(at), key + rows[above].charAt(at + 1)]),
    );
  return [...sideBySide(rows), ...slanting];
}

export function keyboardOfRows(rows: readonly string[]): Keyboard {
  return bothWays(sideBySide(rows));
}

export function builtInKeyboard(name: string): Keyboard | undefined {
  const rows = LAYOUTS.get(name);
  return rows && bothWays([...touching(rows), ...(name === "standard" ? touching(CYRILLIC) : [])]);
}

function parseKeyboard(file: FileBytes): Keyboard {
  const pairs: string[] = [];
  const lettersOfKey = new Map<string, string[]>();
  forEachSetting(decodeFile(file), file.path, ({ name, value }) => {
    const letters = lower(value).split(/\s+/);
    if (name === "key") lettersOfKey.set(letters[0], letters);
    else if (name.length === 2 && !value) pairs.push(name);
    else
      throw errors
        .badFileFormat({ file: file.path })
        .because('Each line is two neighbouring keys, or "key" and the letters of one key.');
  });
  const on = (key: string): string[] => lettersOfKey.get(key) ?? [key];
  return bothWays(
    pairs.flatMap((pair) => on(pair[0]).flatMap((left) => on(pair[1]).map((right) => left + right))),
  );
}

/** The keyboard that the settings name. */
export function chosenKeyboard(settings: Settings): Keyboard {
  const name = settings.text("keyboard");
  const builtIn = builtInKeyboard(name);
  if (builtIn) return builtIn;
  const fileName = name.endsWith(".kbd") ? name : `${name}.kbd`;
  const folders = hasFolder(name) ? [""] : [settings.text("local-data-dir"), settings.text("data-dir"), ""];
  for (const folder of folders) {
    const file = readIfPresent(settings.platform, join(folder, fileName));
    if (file) return parseKeyboard(file);
  }
  throw errors
    .cantReadFile({ file: join(folders[0], fileName) })
    .because(`The built-in keyboards are ${[...LAYOUTS.keys()].join(", ")}.`);
}
