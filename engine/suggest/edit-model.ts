/**
 * What each slip costs: −ln P(typed | intended), in tenths. Slips of one letter are a dense table. Longer
 * ones, such as "f" for "ph", are rules in a trie: what was typed, backwards, and then what was intended.
 * A search walks the intended side in step with the dictionary, and stops where it can afford no rule.
 */
import { fromCodeUnits, toCodeUnits } from "../../runtime/text/code-units.ts";
import type { Container, Sections } from "../dictionary/format/container.ts";
import { buildTrie } from "../dictionary/format/trie-builder.ts";
import { ROOT, Trie } from "../dictionary/format/trie.ts";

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
const DEAREST = 255;

/** In a rule's key, what comes between the typed side and the intended one. */
export const END_OF_TYPED = 1;
export const FLOOR_ROW = 32;

/** The rules' trie, and what is known of each of its nodes. */
interface Rules {
  readonly rules: Trie;
  /** The cost of the rule that ends here, or 0. */
  readonly cost: Uint8Array;
  /** The least cost of any rule at or beneath it. */
  readonly floor: Uint8Array;
  /**
   * A row for each node, with the floor of its child for each label's low bits. So one load, with no
   * lookup and no branch that is hard to predict, tells that a letter leads to no affordable rule.
   */
  readonly nextFloor: Uint8Array;
}

function compileRules(edits: readonly Edit[]): Rules {
  const keyOf = ({ typed, intended }: Edit): string =>
    typed.split("").reverse().join("") + String.fromCharCode(END_OF_TYPED) + intended;
  const { trie, keyOfValue } = buildTrie(edits.map(keyOf));
  const { length } = trie.labels;
  const [cost, floor, nextFloor] = [
    new Uint8Array(length),
    new Uint8Array(length),
    new Uint8Array(length * FLOOR_ROW).fill(DEAREST),
  ];
  for (let node = length - 1; node >= ROOT; node--) {
    for (let value = trie.firstValue[node]; value < trie.firstValue[node + 1]; value++)
      cost[node] = Math.min(cost[node] || Infinity, edits[keyOfValue[value]].cost);
    floor[node] = cost[node] || DEAREST;
    for (let child = trie.firstChild[node]; child < trie.firstChild[node + 1]; child++) {
      floor[node] = Math.min(floor[node], floor[child]);
      const place = node * FLOOR_ROW + (trie.labels[child] % FLOOR_ROW);
      nextFloor[place] = Math.min(nextFloor[place], floor[child]);
    }
  }
  return { rules: trie, cost, floor, nextFloor };
}

export class EditModel implements Rules {
  readonly rules: Trie;
  readonly cost: Uint8Array;
  readonly floor: Uint8Array;
  readonly nextFloor: Uint8Array;
  /** Symbols in a row of `single`. */
  readonly width: number;
  /** For each typed symbol, the least that it costs as a wrong letter. */
  readonly cheapest: Uint8Array;
  readonly symbols = new Uint8Array(0x10000).fill(UNKNOWN);

  private constructor(
    private readonly letters: string,
    /** By the typed symbol, then the intended one. */
    readonly single: Uint8Array,
    readonly swap: number,
    readonly atStart: number,
    { rules, cost, floor, nextFloor }: Rules,
  ) {
    [this.rules, this.cost, this.floor, this.nextFloor] = [rules, cost, floor, nextFloor];
    const width = (this.width = FIRST_LETTER + letters.length);
    this.cheapest = new Uint8Array(width).map((_, row) =>
      Math.min(...single.subarray(row * width + UNKNOWN, (row + 1) * width)),
    );
    for (let at = 0; at < letters.length; at++) this.symbols[letters.charCodeAt(at)] = FIRST_LETTER + at;
  }

  /** Where several edits name one slip of a single letter, the last decides. */
  static of(alphabet: string, base: BaseCosts, edits: readonly Edit[]): EditModel {
    const letters = [...new Set(alphabet.split(""))].slice(0, MAX_LETTERS).join("");
    const isSingle = ({ typed, intended }: Edit): boolean =>
      [typed, intended].every((side) => side.length <= 1 && letters.includes(side));
    const width = FIRST_LETTER + letters.length;
    const single = new Uint8Array(width * width).map((_, at) =>
      at < width ? base.omission : at % width === NOTHING ? base.extraLetter : base.wrongLetter,
    );
    for (const edit of edits.filter(isSingle)) single[placeOf(edit, letters)] = edit.cost;
    return new EditModel(
      letters,
      single,
      base.swap,
      base.atStart,
      compileRules(edits.filter((edit) => !isSingle(edit))),
    );
  }

  static from(container: Container): EditModel {
    const [swap, atStart] = container.u8("edits.base");
    return new EditModel(
      fromCodeUnits(container.u16("edits.letters")),
      container.u8("edits.single"),
      swap,
      atStart,
      {
        rules: Trie.from(container, "edits"),
        cost: container.u8("edits.cost"),
        floor: container.u8("edits.floor"),
        nextFloor: container.u8("edits.nextFloor"),
      },
    );
  }

  sections(): Sections {
    return {
      ...this.rules.sections("edits"),
      "edits.base": Uint8Array.of(this.swap, this.atStart),
      "edits.letters": toCodeUnits(this.letters),
      "edits.single": this.single,
      "edits.cost": this.cost,
      "edits.floor": this.floor,
      "edits.nextFloor": this.nextFloor,
    };
  }

  /** A copy in which these slips of one letter cost no more than is given. */
  cheapened(edits: readonly Edit[]): EditModel {
    const { letters } = this;
    const single = this.single.slice();
    for (const edit of edits.filter(
      ({ typed, intended }) => letters.includes(typed) && letters.includes(intended),
    )) {
      single[placeOf(edit, letters)] = Math.min(single[placeOf(edit, letters)], edit.cost);
    }
    return new EditModel(letters, single, this.swap, this.atStart, this);
  }

  symbolOf(unit: number): number {
    return this.symbols[unit];
  }
}

function placeOf({ typed, intended }: Edit, letters: string): number {
  const symbol = (side: string): number => (side ? FIRST_LETTER + letters.indexOf(side) : NOTHING);
  return symbol(typed) * (FIRST_LETTER + letters.length) + symbol(intended);
}
