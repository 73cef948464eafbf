/**
 * COMPOUNDRULE: compounds whose parts' flags match a small regular expression, such as English ordinals.
 * The rules run as one automaton over the word's positions, so the cost is bounded by the word's length
 * times the rules' size, however many ways there are to cut it.
 */
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { NO_NODE, ROOT } from "../dictionary/format/trie.ts";
import { type RuleStep, Trait } from "../dictionary/source.ts";
import { type Affixes, Place } from "./affixes.ts";

const UNUSABLE = Trait.NeedsAffix | Trait.Forbidden | Trait.OnlyInCapitals;

/** The steps that may come next when `step` is due: itself, and those after any that are optional. */
function stepsFrom(rule: readonly RuleStep[], step: number): number[] {
  return step < rule.length && rule[step][1] ? [step, ...stepsFrom(rule, step + 1)] : [step];
}

export class CompoundRules {
  constructor(
    private readonly dictionary: Dictionary,
    private readonly affixes: Affixes,
  ) {}

  /** The entry of the first part, if `word` matches a rule. */
  match(word: string): number | undefined {
    const { rules, minLength } = this.dictionary.grammar.compounding;
    if (!this.dictionary.summary.ruleInitials.includes(word[0])) return undefined;
    const firstParts = this.stemsAt(word, 0, word.length - minLength);
    if (firstParts.length === 0) return undefined;
    return rules.some((rule) => this.matches(word, rule)) ? firstParts[0][0] : undefined;
  }

  private matches(word: string, rule: readonly RuleStep[]): boolean {
    const { minLength } = this.dictionary.grammar.compounding;
    const after = (step: number, entry: number): number[] =>
      step < rule.length && this.dictionary.hasFlag(entry, rule[step][0])
        ? stepsFrom(rule, rule[step][1] === "*" ? step : step + 1)
        : [];
    const due = new Map([[0, new Set(stepsFrom(rule, 0))]]);
    for (let start = 0; start <= word.length - minLength; start++) {
      const steps = [...(due.get(start) ?? [])];
      if (steps.length === 0) continue;
      const parts = this.stemsAt(word, start, start === 0 ? word.length - minLength : word.length);
      // Only the last part may have affixes.
      const inflected = start > 0 ? this.affixes.analyse(word.slice(start), Place.Last) : undefined;
      if (inflected) parts.push([inflected.entry, word.length]);
      for (const [entry, end] of parts) {
        due.set(end, new Set([...(due.get(end) ?? []), ...steps.flatMap((step) => after(step, entry))]));
      }
    }
    return due.get(word.length)?.has(rule.length) ?? false;
  }

  /** The stems named by any rule that `word` has at `start`, each with its end. */
  private stemsAt(word: string, start: number, lastEnd: number): [entry: number, end: number][] {
    const { stems, grammar } = this.dictionary;
    const found: [number, number][] = [];
    for (let end = start + 1, node = ROOT; end <= lastEnd; end++) {
      node = stems.trie.descendFolded(node, word, end - 1, end);
      if (node === NO_NODE) break;
      if (end - start < grammar.compounding.minLength) continue;
      for (let entry = stems.trie.firstValue[node]; entry < stems.trie.firstValue[node + 1]; entry++) {
        const usable =
          (this.dictionary.traitsOf(entry) & (Trait.InCompoundRule | UNUSABLE)) === Trait.InCompoundRule;
        if (usable && stems.isSpelled(entry, word.slice(start, end))) found.push([entry, end]);
      }
    }
    return found;
  }
}
