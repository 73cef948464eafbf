/** Adds to a project's word list, leaving what it has, and how it is saved, as it is. */
import { dirname, join } from "node:path";
import { withLock } from "../../runtime/node/lock.ts";
import { causeOf } from "../../runtime/node/system-error.ts";
import { appendToFile } from "../../runtime/node/user-file.ts";
import { canEncode, UTF8 } from "../../runtime/text/encoding.ts";
import { CommandError } from "../failure.ts";
import { counted, printable, writeToStandardError } from "../output.ts";
import { nameOf } from "./folders.ts";
import { pathOf } from "./inspector.ts";
import { isPresent, linesOf, readProjectFile, WORDS_NAME } from "./project-file.ts";
import type { Project } from "./project.ts";
import type { Run, Suspected } from "./run.ts";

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

/** How many of the likely typos that are left out are named. */
const NAMED = 10;

/** The nearest word list above a folder, or else a new one at the top of its project. */
export function wordListFor({ wordLists, root }: Project, origin: string): string {
  return wordLists.at(-1) ?? join(root ?? origin, WORDS_NAME);
}

/** `--add-to-wordlist`. A word that is a likely typo anywhere is left out. */
export async function acceptFindings(run: Run, suspected: readonly Suspected[]): Promise<void> {
  const { spellers } = run.inspector;
  const lists = new Map<string, { document: string; words: Set<string> }>();
  const typos = new Set<string>();
  await run.inspect(
    suspected,
    () => ({ suggests: false, judges: Infinity }),
    (target, excerpts) => {
      const document = pathOf(target);
      const path = wordListFor(spellers.projects.of(dirname(document)), target.origin);
      for (const { kind, word, isLikelyTypo } of excerpts) {
        if (kind !== "misspelling") continue;
        if (!lists.has(path)) lists.set(path, { document, words: new Set() });
        (isLikelyTypo ? typos : lists.get(path)?.words)?.add(word);
      }
    },
  );
  for (const [path, { document, words }] of lists) {
    run.trying(() => {
      const meant = new Set([...words].filter((word) => !typos.has(word)));
      const added = addToWordList(path, meant, spellers.contextFor(document).speller.legacyEncoding());
      writeToStandardError(`Added ${counted(added, "word")} to ${printable(nameOf(path))}.\n`);
    });
  }
  if (typos.size === 0) return;
  const named = printable([...typos].slice(0, NAMED).join(", ")) + (typos.size > NAMED ? ", ..." : "");
  writeToStandardError(
    `Left out ${counted(typos.size, "likely typo")}: ${named}. Add any that is right to the list by hand.\n`,
  );
}
