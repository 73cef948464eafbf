/** Adds to a project's word list, leaving what it has, and how it is saved, as it is. */
import { withLock } from "../../runtime/node/lock.ts";
import { causeOf } from "../../runtime/node/system-error.ts";
import { appendToFile } from "../../runtime/node/user-file.ts";
import { canEncode, UTF8 } from "../../runtime/text/encoding.ts";
import { CommandError } from "../failure.ts";
import { nameOf } from "./folders.ts";
import { isPresent, linesOf, readProjectFile } from "./project-file.ts";

/** A word in lower case stands for its capitalised forms too. */
function isImplied(word: string, words: ReadonlySet<string>): boolean {
  const lower = word.toLowerCase();
  const forms = [lower.toUpperCase(), lower.replace(/^./u, (first) => first.toUpperCase())];
  return word !== lower && words.has(lower) && forms.includes(word);
}

/** Gives the number of words that it added. */
export function addToWordList(path: string, words: ReadonlySet<string>, legacy?: string): number {
  let added: string[] = [];
  const append = (): void => {
    const old = isPresent(path) ? readProjectFile(path, legacy) : undefined;
    const { text = "", encoding = UTF8 } = old ?? {};
    const listed = new Set(old && linesOf(old));
    added = [...words]
      .filter((word) => !listed.has(word) && !isImplied(word, words))
      .sort(new Intl.Collator("en").compare);
    if (added.length === 0) return;
    const lacking = added.find((word) => !canEncode(encoding, word));
    if (lacking)
      throw new Error(`It is in ${encoding.name}, which can not hold "${lacking}". Save it as UTF-8.`);
    const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    const gap = /(?:^\ufeff?|[\r\n])$/.test(text) ? "" : lineEnd;
    appendToFile(path, encoding.encode(gap + added.join(lineEnd) + lineEnd));
  };
  try {
    withLock(path, append);
  } catch (thrown) {
    throw new CommandError(`The file "${nameOf(path)}" can not be written. ${causeOf(thrown)}`);
  }
  return added.length;
}
