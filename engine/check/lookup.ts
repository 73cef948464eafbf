/** Looks one spelling up, with just the capitals that it has: as a stem, with affixes, or as a compound. */
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { NO_ENTRY } from "../dictionary/format/stem-table.ts";
import { NO_NODE, ROOT } from "../dictionary/format/trie.ts";
import { Trait } from "../dictionary/source.ts";
import { reversed } from "../text/unicode.ts";
import { Affixes } from "./affixes.ts";
import { CompoundRules } from "./compound-rules.ts";
import { type CompoundQuery, Compounds } from "./compounds.ts";

/** The traits of the stem that was found, which may say that it is forbidden. Nothing if none was. */
export type Finding = number | undefined;

export interface Query extends CompoundQuery {
  /** Whether the word was written all in capitals, and so may find a stem's capitalised twin. */
  readonly inCapitals: boolean;
  readonly stemOnly?: boolean;
}

export function isAccepted(finding: Finding): finding is number {
  return finding !== undefined && !(finding & Trait.Forbidden);
}

export class Lookup {
  readonly affixes: Affixes;
  private readonly compounds: Compounds;
  private readonly rules: CompoundRules;

  constructor(private readonly dictionary: Dictionary) {
    this.affixes = new Affixes(dictionary);
    this.compounds = new Compounds(dictionary, this.affixes);
    this.rules = new CompoundRules(dictionary, this.affixes);
  }

  find(spelling: string, query: Query): Finding {
    const { dictionary } = this;
    const word = dictionary.grammar.mirrored ? reversed(spelling) : spelling;
    const unusable = Trait.OnlyInCompound | (query.inCapitals ? 0 : Trait.OnlyInCapitals);
    let entry: number | undefined = this.stem(word, unusable | Trait.NeedsAffix);
    if (entry === NO_ENTRY) {
      if (query.stemOnly) return undefined;
      entry = dictionary.isPlain ? undefined : this.affixes.analyse(word)?.entry;
      if (entry === undefined || dictionary.traitsOf(entry) & unusable)
        entry = this.compounds.match(word, query) ?? this.rules.match(word);
    }
    return entry === undefined ? undefined : dictionary.traitsOf(entry);
  }

  /** Of a word's homonyms, only the first can forbid it. */
  private stem(word: string, unusable: number): number {
    const { dictionary } = this;
    const { stems } = dictionary;
    const node = stems.trie.descendFolded(ROOT, word);
    if (node === NO_NODE) return NO_ENTRY;
    const first = stems.find(word, undefined, node);
    if (
      first === NO_ENTRY ||
      dictionary.traitsOf(first) & Trait.Forbidden ||
      !(dictionary.traitsOf(first) & unusable)
    )
      return first;
    return stems.find(word, (entry) => !(dictionary.traitsOf(entry) & unusable), node);
  }
}
