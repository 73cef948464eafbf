/** The entries of cspell's word lists: words, words with digits or hyphens, parts of compounds, and forbidden words. */

const PLAIN = /^[\p{L}\p{M}]+(?:'(?!s$)[\p{L}\p{M}]+)*$/u;
/** Words that are tied together, as in `e-mail`, `node.js` and `utf8_decode`. */
export const JOINED = /[\p{L}\p{M}\d_]+(?:['’.-][\p{L}\p{M}\d_]+)*/gu;
/** No entry that is looked for is longer. */
export const LONGEST = 64;

/** An entry may go on with the words to suggest in its place. */
function partsOf(entry: string): [word: string, suggestions: string[]] {
  const [word, suggestions = ""] = entry
    .replace(/#.*/, "")
    .normalize("NFC")
    .replaceAll("’", "'")
    .split(/:|->/);
  return [word.trim(), suggestions.split(",").flatMap((each) => each.trim() || [])];
}

function withoutAccents(word: string): string {
  return word.normalize("NFD").replace(/\p{M}/gu, "");
}

function lists(forms: ReadonlySet<string>, written: string): boolean {
  const form = written.normalize("NFC").replaceAll("’", "'");
  return forms.has(form) || forms.has(form.toLowerCase());
}

function isCompound(word: string, parts: ReadonlySet<string>): boolean {
  // The places where a part can begin. A set is walked to its end as it grows.
  const starts = new Set([0]);
  for (const start of starts) {
    if (start > 0 && lists(parts, `+${word.slice(start)}`)) return true;
    for (let end = start + 1; end < word.length; end++)
      if (lists(parts, `${start > 0 ? "+" : ""}${word.slice(start, end)}+`)) starts.add(end);
  }
  return false;
}

export class CspellWords {
  /** Those that pass whatever their capitals, and wherever they stand. The linter takes these. */
  readonly plain = new Set<string>();
  /** The others that pass: in lower case, unless their capitals count. */
  private readonly others = new Set<string>();
  /** The parts of compounds, with `+` where another must be joined. Only those of one dictionary go together. */
  private readonly parts = new Map<string, Set<string>>();
  private readonly ignored = new Set<string>();
  /** With their suggestions. One in lower case stands for any capitals. */
  private readonly forbidden = new Map<string, readonly string[]>();

  constructor(private readonly isCaseSensitive: boolean) {}

  get hasOthers(): boolean {
    return this.others.size + this.parts.size > 0;
  }

  get hasForbidden(): boolean {
    return this.forbidden.size > 0;
  }

  add(entry: string, dictionary: string): void {
    const [marked] = partsOf(entry);
    if (marked.startsWith("!")) return this.forbid(entry.replace("!", ""));
    const [, mark, before, word, after] = /^([~=]?)([*+]?)(.*?)([*+]?)$/s.exec(marked) ?? [];
    const keepsCase = this.isCaseSensitive && mark !== "~";
    const forms = keepsCase
      ? [word, word.toUpperCase()]
      : [word, withoutAccents(word)].map((each) => each.toLowerCase());
    // A star is a plus that may be left out.
    const [starts, ends] = [before, after].map((sign) => (sign === "*" ? ["", "+"] : [sign]));
    for (const form of new Set(
      starts.flatMap((start) => ends.flatMap((end) => forms.map((each) => start + each + end))),
    )) {
      if (PLAIN.test(form) && form === form.toLowerCase()) this.plain.add(form);
      else if (/^\+|\+$/.test(form))
        this.parts.set(dictionary, (this.parts.get(dictionary) ?? new Set<string>()).add(form));
      else this.others.add(form);
    }
  }

  /** It passes even if it is forbidden. */
  ignore(entry: string, dictionary: string): void {
    this.add(entry, dictionary);
    this.ignored.add(partsOf(entry)[0].toLowerCase());
  }

  forbid(entry: string): void {
    const [word, suggestions] = partsOf(entry);
    if (word.startsWith("!")) this.ignored.add(word.slice(1).toLowerCase());
    else if (word) this.forbidden.set(word, suggestions);
  }

  /** What to write for a word that is forbidden, which may be nothing. Absent for any other word. */
  replacementsFor(written: string): readonly string[] | undefined {
    const word = written.normalize("NFC").replaceAll("’", "'");
    const lower = word.toLowerCase();
    return this.ignored.has(lower) ? undefined : (this.forbidden.get(word) ?? this.forbidden.get(lower));
  }

  /** Whether a word that is not among the plain ones passes, alone or with the text that it is tied to. */
  passes(word: string, before: string, after: string): boolean {
    if (word.length > LONGEST) return false;
    const starts = ["", ...Array.from(before.matchAll(/(?<![\p{L}\p{M}])(?=(\S+)$)/gu), ([, rest]) => rest)];
    const tail = /^\S*/.exec(after)?.[0] ?? "";
    const ends = Array.from(tail.matchAll(/(?![\p{L}\p{M}])/gu), ({ index }) => tail.slice(0, index));
    return (
      starts.some((start) => ends.some((end) => lists(this.others, start + word + end))) ||
      lists(this.others, word.replace(/['’]s$/, "")) ||
      [...this.parts.values()].some((parts) => isCompound(word, parts))
    );
  }
}
