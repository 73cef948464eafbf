import { ValueSet } from "../../../runtime/value-set.ts";
import type { Alphabet } from "../../text/alphabet.ts";
import { converter } from "../../text/conversions.ts";
import type { Grammar, Hints } from "../source.ts";
import { AffixTable } from "./affix-table.ts";
import { type Container, jsonSection, type Sections } from "./container.ts";
import { FlagTable } from "./flag-table.ts";
import { StemTable } from "./stem-table.ts";
import { Strings } from "./strings.ts";
import type { Ties } from "./ties.ts";

/** The one small section that is parsed when a dictionary is opened. */
export interface Summary {
  readonly grammar: Grammar;
  readonly alphabet: Alphabet;
  /** The characters of its words, the commonest first. */
  readonly letters: string;
  /** Whether no stem takes an affix. It may still have affix rules, for the word-list tools. */
  readonly isPlain: boolean;
  readonly hasFrequencies: boolean;
  /** The first letters of the stems that a COMPOUNDRULE names. */
  readonly ruleInitials: string;
  /** Whether any stem has a space in it. */
  readonly hasWordPairs: boolean;
  /** The flags that affixes pass on. Only a suffix with one of them can follow another. */
  readonly continuedFlags: readonly number[];
  readonly ties?: Ties;
}

/** The spellings that a built-in dictionary accepts. It accepts no other, unless that matches `undecided`. */
export interface RightWords {
  readonly set: ValueSet;
  readonly undecided: RegExp;
}

const RIGHT_WORDS = "rightWords";
const UNDECIDED = "rightWords.undecided";

export function rightWordSections({ set, undecided }: RightWords): Sections {
  return { [RIGHT_WORDS]: set.units, [UNDECIDED]: jsonSection(undecided.source) };
}

export function isOfRightWords(section: string): boolean {
  return section.startsWith(RIGHT_WORDS);
}

/** A compiled dictionary: views of its buffer. It never changes, so any number of spellers can share it. */
export class Dictionary {
  readonly summary: Summary;
  readonly grammar: Grammar;
  readonly isPlain: boolean;
  readonly flags: FlagTable;
  readonly prefixes: AffixTable;
  readonly suffixes: AffixTable;
  readonly rightWords: RightWords | undefined;
  private readonly strings: Strings;
  private readStems: StemTable | undefined;
  private parsedHints: Hints | undefined;
  private readonly converters: Partial<Record<"in" | "out", (word: string) => string>> = {};

  constructor(readonly container: Container) {
    const strings = (this.strings = new Strings(container));
    this.summary = container.json("summary") as Summary;
    this.grammar = this.summary.grammar;
    this.isPlain = this.summary.isPlain;
    this.flags = new FlagTable(container);
    this.prefixes = new AffixTable(container, "prefix", strings);
    this.suffixes = new AffixTable(container, "suffix", strings);
    this.rightWords = container.has(RIGHT_WORDS)
      ? {
          set: new ValueSet(container.u32(RIGHT_WORDS)),
          undecided: new RegExp(container.json(UNDECIDED) as string),
        }
      : undefined;
  }

  /** They are most of the file, and with `rightWords` most texts are checked without them. */
  get stems(): StemTable {
    return (this.readStems ??= new StemTable(this.container, this.strings));
  }

  get hints(): Hints {
    return (this.parsedHints ??= this.container.json("hints") as Hints);
  }

  /** `word` after ICONV, or in the internal spelling of one of Aspell's character sets. */
  converted(word: string): string {
    return (this.converters.in ??= converter(this.grammar.inputConversions))(word);
  }

  /** A word of Unicode as the dictionary lists it. Only Aspell's character sets list words in another way. */
  listed(word: string): string {
    return this.grammar.repertoire ? this.converted(word) : word;
  }

  /** The opposite of `listed`. */
  written(listed: string): string {
    if (!this.grammar.repertoire) return listed;
    return (this.converters.out ??= converter(this.hints.outputConversions))(listed);
  }

  traitsOf(entry: number): number {
    return this.flags.traits[this.stems.flagSet[entry]];
  }

  hasFlag(entry: number, flag: number): boolean {
    return this.flags.has(this.stems.flagSet[entry], flag);
  }
}
