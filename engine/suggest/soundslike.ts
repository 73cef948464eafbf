/**
 * Soundslike codes from a table of rules, in the language that Aspell's manual gives for `_phonet.dat` and
 * that Hunspell's PHONE shares. Words that sound alike get the same code, or nearly.
 *
 * A rule is LETTERS, then in this order and each optional: (a set of which one must follow), dashes for
 * letters that are matched but not used up, `<` to read the replacement again, a priority digit, `^` for
 * a word's start (`^^`: and the rest is a new word), `$` for its end.
 */
import type { PhoneticTable } from "../dictionary/source.ts";
import { upper } from "../text/casing.ts";
import { withoutAccents } from "../text/unicode.ts";

interface Rule {
  readonly letters: string;
  readonly set: string;
  /** How many letters it matches, and how many of those it leaves to be read again. */
  readonly length: number;
  readonly unused: number;
  readonly rereads: boolean;
  readonly priority: number;
  readonly atStart: boolean;
  readonly restarts: boolean;
  readonly atEnd: boolean;
  readonly code: string;
}

const RULE = /^(.[^(<^$\d-]*)(?:\(([^)]*)\))?([-<]*)(\d?)(\^*)(\$?)$/;
const USUAL_PRIORITY = 5;
const SEPARATORS = " '-.";

function parseRule(pattern: string, code: string): Rule | undefined {
  const [, letters, set = "", marks, priority, start, end] = RULE.exec(pattern) ?? [];
  if (!letters) return undefined;
  const length = letters.length + (set ? 1 : 0);
  return {
    letters,
    set,
    length,
    unused: Math.min(length - 1, marks.replaceAll("<", "").length),
    rereads: marks.includes("<"),
    priority: priority ? Number(priority) : USUAL_PRIORITY,
    atStart: start !== "",
    restarts: start.length > 1,
    atEnd: end !== "",
    code,
  };
}

function matches(rule: Rule, word: string, at: number): boolean {
  const end = at + rule.length;
  if (end > word.length) return false;
  for (let i = 1; i < rule.letters.length; i++)
    if (word.charCodeAt(at + i) !== rule.letters.charCodeAt(i)) return false;
  if (rule.set && !rule.set.includes(word[end - 1])) return false;
  if (rule.atStart && at > 0 && !SEPARATORS.includes(word[at - 1])) return false;
  return !rule.atEnd || end === word.length || SEPARATORS.includes(word[end]);
}

export class Soundslike {
  private readonly byLetter = new Map<number, Rule[]>();

  constructor(private readonly table: PhoneticTable) {
    for (const [pattern, code] of table.rules) {
      const rule = parseRule(pattern, code);
      const letter = pattern.charCodeAt(0);
      if (rule) this.byLetter.set(letter, [...(this.byLetter.get(letter) ?? []), rule]);
    }
  }

  of(spelling: string): string {
    let word = upper(this.table.removesAccents ? withoutAccents(spelling) : spelling);
    let result = "";
    let last = "";
    let mayReread = true;
    // A rule such as "L< LL" would read its own letters for ever. So less must be left each time that one rereads.
    let leftAtReread = Infinity;
    for (let at = 0; at < word.length;) {
      const rule = this.ruleAt(word, at);
      const used = rule ? rule.length - rule.unused : 1;
      if (rule?.rereads && mayReread && word.length - at < leftAtReread) {
        leftAtReread = word.length - at;
        word = word.slice(0, at) + rule.code + word.slice(at + used);
        mayReread = false;
        continue;
      }
      const code = rule?.code ?? "";
      for (let i = 0; i < code.length; i++)
        if (!this.table.collapses || code[i] !== last) result += last = code[i];
      mayReread = true;
      at += used;
      if (rule?.restarts) [word, at] = [word.slice(at), 0];
    }
    return result;
  }

  private ruleAt(word: string, at: number): Rule | undefined {
    const rules = this.byLetter.get(word.charCodeAt(at));
    if (rules)
      for (const rule of rules) if (matches(rule, word, at) && !this.givesWay(rule, word, at)) return rule;
    return undefined;
  }

  /** A rule gives way to one, of no lower priority, that starts at its last letter and goes on from there. */
  private givesWay(rule: Rule, word: string, at: number): boolean {
    if (!this.table.followsUp || rule.length === 1 || rule.unused > 0) return false;
    const last = at + rule.length - 1;
    const followers = this.byLetter.get(word.charCodeAt(last)) ?? [];
    return followers.some(
      (next) =>
        next.length > 1 && !next.atStart && next.priority >= rule.priority && matches(next, word, last),
    );
  }
}
