/**
 * What each slip costs: −ln P(typed | intended), in tenths. Slips of one letter are a dense table. Longer
 * ones, such as "f" for "ph", are rules in a trie of what was typed, the cheapest first, so that a search
 * can stop at the first that it cannot afford.
 */
import { fromCodeUnits, toCodeUnits } from "../../runtime/text/code-units.ts";
import type { Container, Sections } from "../dictionary/format/container.ts";
import { buildTrie } from "../dictionary/format/trie-builder.ts";
import { Trie } from "../dictionary/format/trie.ts";

/** What was typed may begin and end with these, to tie a rule to the word's edges. */
export const WORD_START = "^";
export const WORD_END = "$";

/** In lower case. One side may be empty. */
export interface Edit {
  readonly typed: string;
  readonly intended: string;
  readonly cost: number;
}

/** The costs of the slips that no edit names. */
export interface BaseCosts {
  readonly wrongLetter: number;
  readonly omission: number;
  readonly extraLetter: number;
  readonly swap: number;
  /** Added to any of those at the first letter, which people seldom get wrong. */
  readonly atStart: number;
}

/** The symbols of no letter, and of any letter that the model does not know. */
export const NOTHING = 0;
const UNKNOWN = 1;
const FIRST_LETTER = 2;
const MAX_LETTERS = 126;

/** The rules of one typed side, grouped by the symbol of the first letter that they intend, the cheapest first. */
export interface RuleGroups {
  /** The group of a symbol is `rules` from `start[symbol]` to `start[symbol + 1]`. */
  readonly start: Uint32Array;
  readonly rules: Uint32Array;
}

export class EditModel {
  /** Symbols in a row of `single`. */
  readonly width: number;
  private readonly symbols = new Uint8Array(0x10000).fill(UNKNOWN);
  private readonly groups = new Map<number, RuleGroups>();

  private constructor(
    private readonly letters: string,
    /** By the typed symbol, then the intended one. */
    readonly single: Uint8Array,
    readonly swap: number,
    readonly atStart: number,
    readonly rules: Trie,
    readonly ruleCost: Uint8Array,
    /** Rule r intends the letters from `intendedStart[r]` to `intendedStart[r + 1]`. */
    readonly intendedStart: Uint32Array,
    readonly intended: Uint16Array,
  ) {
    this.width = FIRST_LETTER + letters.length;
    for (let at = 0; at < letters.length; at++) this.symbols[letters.charCodeAt(at)] = FIRST_LETTER + at;
  }

  /** Where several edits name one slip of a single letter, the last decides. */
  static of(alphabet: string, base: BaseCosts, edits: readonly Edit[]): EditModel {
    const letters = [...new Set(alphabet.split(""))].slice(0, MAX_LETTERS).join("");
    const isSingle = ({ typed, intended }: Edit): boolean =>
      [typed, intended].every((side) => side.length <= 1 && letters.includes(side));
    const rules = edits.filter((edit) => !isSingle(edit)).sort((a, b) => a.cost - b.cost);
    const { trie, keyOfValue } = buildTrie(rules.map(({ typed }) => typed));
    const ordered = Array.from(keyOfValue, (index) => rules[index]);
    const starts = new Uint32Array(ordered.length + 1);
    ordered.forEach(({ intended }, rule) => (starts[rule + 1] = starts[rule] + intended.length));

    const width = FIRST_LETTER + letters.length;
    const single = new Uint8Array(width * width).map((_, at) =>
      at < width ? base.omission : at % width === NOTHING ? base.extraLetter : base.wrongLetter,
    );
    const costs = Uint8Array.from(ordered, ({ cost }) => cost);
    const model = new EditModel(
      letters,
      single,
      base.swap,
      base.atStart,
      trie,
      costs,
      starts,
      toCodeUnits(ordered.map(({ intended }) => intended).join("")),
    );
    for (const edit of edits.filter(isSingle)) single[model.placeOf(edit)] = edit.cost;
    return model;
  }

  static from(container: Container): EditModel {
    const [swap, atStart] = container.u8("edits.base");
    return new EditModel(
      fromCodeUnits(container.u16("edits.letters")),
      container.u8("edits.single"),
      swap,
      atStart,
      Trie.from(container, "edits"),
      container.u8("edits.cost"),
      container.u32("edits.intendedStart"),
      container.u16("edits.intended"),
    );
  }

  sections(): Sections {
    return {
      ...this.rules.sections("edits"),
      "edits.base": Uint8Array.of(this.swap, this.atStart),
      "edits.letters": toCodeUnits(this.letters),
      "edits.single": this.single,
      "edits.cost": this.ruleCost,
      "edits.intendedStart": this.intendedStart,
      "edits.intended": this.intended,
    };
  }

  /** A copy in which these slips of one letter cost no more than is given. */
  cheapened(edits: readonly Edit[]): EditModel {
    const single = this.single.slice();
    for (const edit of edits) {
      const place = this.placeOf(edit);
      if (this.letters.includes(edit.typed) && this.letters.includes(edit.intended))
        single[place] = Math.min(single[place], edit.cost);
    }
    return new EditModel(
      this.letters,
      single,
      this.swap,
      this.atStart,
      this.rules,
      this.ruleCost,
      this.intendedStart,
      this.intended,
    );
  }

  symbolOf(unit: number): number {
    return this.symbols[unit];
  }

  /**
   * The rules at a node of `rules`. A common letter has hundreds, and most nodes of a dictionary have one or
   * two children, so a search looks only at the groups of those.
   */
  groupsAt(node: number): RuleGroups {
    let groups = this.groups.get(node);
    if (!groups) this.groups.set(node, (groups = this.grouped(node)));
    return groups;
  }

  private grouped(node: number): RuleGroups {
    const { intended, intendedStart, width } = this;
    const [first, end] = [this.rules.firstValue[node], this.rules.firstValue[node + 1]];
    const symbols = new Uint8Array(end - first);
    const start = new Uint32Array(width + 1);
    for (let rule = first; rule < end; rule++) {
      const letter = intendedStart[rule];
      start[
        (symbols[rule - first] = letter < intendedStart[rule + 1] ? this.symbols[intended[letter]] : NOTHING)
      ]++;
    }
    for (let symbol = 1; symbol <= width; symbol++) start[symbol] += start[symbol - 1];
    const rules = new Uint32Array(end - first);
    for (let rule = end - 1; rule >= first; rule--) rules[--start[symbols[rule - first]]] = rule;
    return { start, rules };
  }

  private placeOf({ typed, intended }: Edit): number {
    const symbol = (side: string): number => (side ? this.symbolOf(side.charCodeAt(0)) : NOTHING);
    return symbol(typed) * this.width + symbol(intended);
  }
}
