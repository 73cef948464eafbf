/**
 * The stems of a compiled dictionary. The trie's keys are in lower case, so "Polish" and "polish" share a
 * node, and each of its values, an *entry*, has a spelling, a flag set and a rarity.
 *
 * Rarity is −ln(probability), in tenths. A node's is that of all the words beneath it together, which
 * lets a search weigh a prefix before it knows the word.
 */
import { capitalise, isUpper, lower, lowerUnit, upperUnit } from "../../text/casing.ts";
import type { Container, Section, Sections } from "./container.ts";
import type { Strings, StringsBuilder } from "./strings.ts";
import { buildTrie } from "./trie-builder.ts";
import { NO_NODE, ROOT, Trie } from "./trie.ts";

export const NO_ENTRY = -1;
export const MAX_RARITY = 255;
export const RARITY_UNITS = 10;

/** An entry's spelling is its key, its key capitalised, or string number `spelling − SPELLED_OUT`. */
const AS_KEY = 0;
const CAPITALISED = 1;
const SPELLED_OUT = 2;

function spellingKind(stem: string): number {
  for (let at = 1; at < stem.length; at++) if (isUpper(stem.charCodeAt(at))) return SPELLED_OUT;
  const first = stem.charCodeAt(0);
  if (!isUpper(first)) return AS_KEY;
  return upperUnit(lowerUnit(first)) === first ? CAPITALISED : SPELLED_OUT;
}

export interface StemColumns {
  readonly stems: readonly string[];
  readonly flagSets: readonly number[];
  /** How often the stem at an index occurs, in any unit. */
  readonly countOf: (index: number) => number;
}

export function stemSections(
  { stems, flagSets, countOf }: StemColumns,
  strings: StringsBuilder,
): { sections: Sections; trie: Trie; stemOfEntry: Uint32Array } {
  const { trie, keyOfValue } = buildTrie(stems, lowerUnit);
  const counts = new Float32Array(keyOfValue.length).map((_, entry) => countOf(keyOfValue[entry]));
  const beneath = new Float32Array(trie.labels.length);
  for (let node = beneath.length - 1; node >= ROOT; node--) {
    for (let entry = trie.firstValue[node]; entry < trie.firstValue[node + 1]; entry++)
      beneath[node] += counts[entry];
    for (let child = trie.firstChild[node]; child < trie.firstChild[node + 1]; child++)
      beneath[node] += beneath[child];
  }
  const rarities = (of: Float32Array): Uint8Array =>
    new Uint8Array(of.length).map((_, at) =>
      Math.min(MAX_RARITY, Math.round(-RARITY_UNITS * Math.log(of[at] / (beneath[ROOT] || 1)))),
    );
  const spellingOf = (index: number): number => {
    const kind = spellingKind(stems[index]);
    return kind === SPELLED_OUT ? SPELLED_OUT + strings.numberOf(stems[index]) : kind;
  };
  const sections = {
    ...trie.sections("stems"),
    "stems.nodeRarity": rarities(beneath),
    "stems.rarity": rarities(counts),
    "stems.flagSet": keyOfValue.map((index) => flagSets[index]),
    "stems.spelling": keyOfValue.map(spellingOf),
  };
  return { sections, trie, stemOfEntry: keyOfValue };
}

export class StemTable {
  readonly trie: Trie;
  readonly rarity: Uint8Array;
  readonly flagSet: Section;
  private readonly spelling: Section;
  private nodeRarities: Uint8Array | undefined;

  constructor(
    private readonly container: Container,
    private readonly strings: Strings,
  ) {
    this.trie = Trie.from(container, "stems");
    this.rarity = container.u8("stems.rarity");
    this.flagSet = container.numbers("stems.flagSet");
    this.spelling = container.numbers("stems.spelling");
  }

  /** Only suggestions need it, so checking does not read it. */
  get nodeRarity(): Uint8Array {
    return (this.nodeRarities ??= this.container.u8("stems.nodeRarity"));
  }

  /** Whether an entry at `stem`'s node has just its capitals. */
  isSpelled(entry: number, stem: string): boolean {
    const spelling = this.spelling[entry];
    return spelling < SPELLED_OUT
      ? spellingKind(stem) === spelling
      : this.strings.at(spelling - SPELLED_OUT) === stem;
  }

  /** The spelling of an entry whose node has the given key. */
  spell(entry: number, key = this.trie.keyOf(this.trie.nodeOfValue(entry))): string {
    const spelling = this.spelling[entry];
    return spelling === AS_KEY
      ? key
      : spelling === CAPITALISED
        ? capitalise(key)
        : this.strings.at(spelling - SPELLED_OUT);
  }

  /** The first entry that is spelled exactly `stem` and passes `test`. */
  find(stem: string, test?: (entry: number) => boolean, node = this.trie.descendFolded(ROOT, stem)): number {
    if (node === NO_NODE) return NO_ENTRY;
    for (let entry = this.trie.firstValue[node]; entry < this.trie.firstValue[node + 1]; entry++) {
      if (this.isSpelled(entry, stem) && (!test || test(entry))) return entry;
    }
    return NO_ENTRY;
  }

  /** For a word with no capital but its first letter: an entry that is spelled so, or in lower case. */
  findUsual(word: string): number {
    const { trie } = this;
    const first = word.charCodeAt(0);
    let node = trie.child(ROOT, lowerUnit(first));
    for (let at = 1; at < word.length && node !== NO_NODE; at++) node = trie.child(node, word.charCodeAt(at));
    if (node === NO_NODE) return NO_ENTRY;
    const allowed = isUpper(first) ? CAPITALISED : AS_KEY;
    for (let entry = trie.firstValue[node]; entry < trie.firstValue[node + 1]; entry++)
      if (this.spelling[entry] <= allowed) return entry;
    return NO_ENTRY;
  }

  /** The rarity of a word whatever its capitals, if it is here. */
  rarityOf(word: string): number | undefined {
    const node = this.trie.descend(ROOT, lower(word));
    if (node === NO_NODE || !this.trie.hasValues(node)) return undefined;
    return Math.min(...this.rarity.subarray(this.trie.firstValue[node], this.trie.firstValue[node + 1]));
  }
}
