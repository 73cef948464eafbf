/**
 * The prefix or the suffix rules of a compiled dictionary, a column for each field. The trie has what the
 * rules append, read inwards from the word's edge, so one walk finds every rule that a word might end or
 * begin with. The rules of a node are sorted by what they strip.
 */
import type { AffixRule } from "../source.ts";
import { Condition } from "./condition.ts";
import type { Container, Sections } from "./container.ts";
import type { Strings, StringsBuilder } from "./strings.ts";
import { buildTrie } from "./trie-builder.ts";
import { Trie } from "./trie.ts";

export type Side = "prefix" | "suffix";

export const NO_RULE = -1;

/** The sections, and the rules in the order that numbers them there. */
export function affixSections(
  side: Side,
  written: readonly AffixRule[],
  strings: StringsBuilder,
): { sections: Sections; rules: AffixRule[] } {
  const byStrip = written.toSorted((a, b) => strings.numberOf(a.strip) - strings.numberOf(b.strip));
  const { trie, keyOfValue } = buildTrie(
    byStrip.map(({ append }) => (side === "prefix" ? append : append.split("").reverse().join(""))),
  );
  const rules = Array.from(keyOfValue, (index) => byStrip[index]);
  const sections = {
    ...trie.sections(side),
    [`${side}.flag`]: Uint16Array.from(rules, (rule) => rule.flag),
    [`${side}.crosses`]: Uint8Array.from(rules, (rule) => Number(rule.crosses)),
    [`${side}.strip`]: Uint32Array.from(rules, (rule) => strings.numberOf(rule.strip)),
    [`${side}.append`]: Uint32Array.from(rules, (rule) => strings.numberOf(rule.append)),
    [`${side}.condition`]: Uint32Array.from(rules, (rule) => strings.numberOf(rule.condition)),
    [`${side}.continuation`]: Uint32Array.from(rules, (rule) => rule.continuation),
  };
  return { sections, rules };
}

export class AffixTable {
  readonly trie: Trie;
  readonly flag: Uint16Array;
  readonly crosses: Uint8Array;
  readonly strip: Uint32Array;
  readonly continuation: Uint32Array;
  private readonly append: Uint32Array;
  private readonly condition: Uint32Array;
  private readonly conditions = new Map<number, Condition>();
  private byFlag: Map<number, number[]> | undefined;

  constructor(
    container: Container,
    readonly side: Side,
    private readonly strings: Strings,
  ) {
    this.trie = Trie.from(container, side);
    this.flag = container.u16(`${side}.flag`);
    this.crosses = container.u8(`${side}.crosses`);
    this.strip = container.u32(`${side}.strip`);
    this.append = container.u32(`${side}.append`);
    this.condition = container.u32(`${side}.condition`);
    this.continuation = container.u32(`${side}.continuation`);
  }

  get size(): number {
    return this.flag.length;
  }

  stripOf(rule: number): string {
    return this.strings.at(this.strip[rule]);
  }

  appendOf(rule: number): string {
    return this.strings.at(this.append[rule]);
  }

  conditionOf(rule: number): string {
    return this.strings.at(this.condition[rule]);
  }

  /** Whether `stem` meets the rule's condition. */
  suits(rule: number, stem: string): boolean {
    const condition = this.condition[rule];
    if (condition === 0) return true;
    let parsed = this.conditions.get(condition);
    if (!parsed) this.conditions.set(condition, (parsed = new Condition(this.conditionOf(rule))));
    return this.side === "prefix" ? parsed.matchesStart(stem) : parsed.matchesEnd(stem);
  }

  /** `stem` with the rule's affix, if the rule applies to it. */
  apply(rule: number, stem: string, stripsWholeWords = false): string | undefined {
    const strip = this.stripOf(rule);
    const kept = stem.length - strip.length;
    if (kept < (stripsWholeWords ? 0 : 1)) return undefined;
    const isPrefix = this.side === "prefix";
    if (!(isPrefix ? stem.startsWith(strip) : stem.endsWith(strip)) || !this.suits(rule, stem))
      return undefined;
    return isPrefix
      ? this.appendOf(rule) + stem.slice(strip.length)
      : stem.slice(0, kept) + this.appendOf(rule);
  }

  rulesOf(flag: number): readonly number[] {
    if (!this.byFlag) {
      const byFlag = (this.byFlag = new Map<number, number[]>());
      this.flag.forEach((each, rule) => byFlag.get(each)?.push(rule) ?? byFlag.set(each, [rule]));
    }
    return this.byFlag.get(flag) ?? [];
  }
}
