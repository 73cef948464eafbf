/** cspell's patterns: regular expressions, and names that stand for lists of them. */
import { userMessage } from "../../failure.ts";
import { compilePattern } from "../patterns.ts";
import type { Section } from "./config.ts";
import { fieldsOf, listOf, stringsOf } from "./fields.ts";

const PREDEFINED: Readonly<Record<string, RegExp>> = {
  CStyleComment: /(?<!\w:)\/\/.*|\/\*[^]*?\*\//,
  Email: /(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+/,
  EscapeCharacters: /\\[abfnrtv]/,
  Everything: /.+/,
  href: /\bhref\s*=\s*"[^"]*"/i,
  PhpHereDoc: /<<<['"]?(\w+)['"]?[^]*?^\1;/m,
  string: /(['"])(?:\\.|(?!\1)[^\\\n])*\1|`(?:\\[^]|[^\\`])*`/,
  Urls: /\b(?:https?|ftp):\/\/[^\s"]+/i,
};
/** These stand for data, and for the comments that turn checking off. `lint` has its own rules for both. */
const OURS_ALREADY = [
  ...[
    "Base64",
    "Base64MultiLine",
    "Base64SingleLine",
    "CStyleHexValue",
    "CSSHexValue",
    "CommitHash",
    "CommitHashLink",
  ],
  ...["HashStrings", "HexValues", "PublicKey", "RsaCert", "SHA", "SshRsa", "UnicodeRef", "UUID"],
  ...["Disable", "DisableBlock", "DisableLine", "DisableNext", "IgnoreInDocSetting"].map(
    (name) => `SpellChecker${name}`,
  ),
];

/** Under the flag `x`, space and comments mean nothing unless they are escaped or in a class. */
function withoutLayout(written: string): string {
  const [, source, flags = ""] = /^\/(.*)\/([a-z]*)$/s.exec(written) ?? [];
  if (!flags.includes("x")) return written;
  const bare = source.replace(
    /\\([\s#])|(\\.|\[(?:\\.|[^\\\]])*\])|\s+|#.*/g,
    (_all, escaped?: string, kept?: string) => escaped ?? kept ?? "",
  );
  return `/${bare}/${flags.replace("x", "")}`;
}

/** The expressions that a list of names and patterns comes to. One that can not be used adds to `warnings`. */
function expressionsOf(
  entries: readonly string[],
  sections: readonly Section[],
  warnings: string[],
): RegExp[] {
  const named = new Map<string, readonly string[]>([
    ...Object.entries(PREDEFINED).map(([name, pattern]) => [name.toLowerCase(), [String(pattern)]] as const),
    ...OURS_ALREADY.map((name) => [name.toLowerCase(), []] as const),
  ]);
  for (const { name, pattern } of sections.flatMap(({ fields }) => listOf(fields.patterns).map(fieldsOf)))
    if (typeof name === "string") named.set(name.toLowerCase(), stringsOf(pattern));

  // A set is walked to its end as it grows, and takes in no name twice.
  const wanted = new Set(entries);
  const patterns: RegExp[] = [];
  for (const written of wanted) {
    const list = named.get(written.toLowerCase());
    for (const each of list ?? []) wanted.add(each);
    if (list || written.trim() === "") continue;
    try {
      patterns.push(compilePattern(withoutLayout(written.trim()), "im"));
    } catch (thrown) {
      warnings.push(`${userMessage(thrown)} It is one of cspell's settings, and is left out.`);
    }
  }
  return patterns;
}

export function ignoredPatterns(sections: readonly Section[], warnings: string[]): RegExp[] {
  // cspell ignores those that we have already by default, in whatever way the settings define them.
  const entries = [...sections.flatMap(({ fields }) => stringsOf(fields.ignoreRegExpList)), ...OURS_ALREADY];
  return expressionsOf(entries, sections, warnings);
}

/** Unlike other lists, these are not merged: the last one counts. */
export function includedPatterns(sections: readonly Section[], warnings: string[]): RegExp[] {
  const lists = sections.map(({ fields }) => stringsOf(fields.includeRegExpList));
  return expressionsOf(lists.findLast((list) => list.length > 0) ?? [], sections, warnings);
}
