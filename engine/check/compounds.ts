/**
 * Compounds by flags: a word is cut into a head and a tail, the head must be a word that may lead, and
 * the tail either one that may end a compound or, again, a head and a tail.
 *
 * There are exponentially many ways to cut a word, so each tail's outcome is remembered and the whole
 * search has a budget. Start reading at `split`.
 */
import { NO_RULE } from "../dictionary/format/affix-table.ts";
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { NO_ENTRY } from "../dictionary/format/stem-table.ts";
import { Trait } from "../dictionary/source.ts";
import { type Affixes, type Analysis, bare, Place } from "./affixes.ts";
import { CompoundSizes, EMPTY, type Size } from "./compound-size.ts";
import { type Joint, Joints } from "./joints.ts";

/** Heads that one word may try. Real words need a few dozen. */
const BUDGET = 1500;

/** A part that is forbidden spoils every reading of the text that it was found in. */
const SPOILED = Symbol("spoiled");

/** Hungarian marks with these flags the words and suffixes that may stand before a hyphen. */
const HYPHENATING_STEMS = Array.from("FGH", (letter) => letter.charCodeAt(0));
const HYPHENATING_SUFFIXES = Array.from("x%", (letter) => letter.charCodeAt(0));

export interface CompoundQuery {
  /** Whether the word was written with a capital, which FORCEUCASE asks for. */
  readonly hasCapital: boolean;
  /** Traits that no part may have. */
  readonly barred: number;
}

export class Compounds {
  private readonly sizes: CompoundSizes;
  private readonly joints: Joints;
  /** The traits that the dictionary has a flag for. */
  private readonly declared: number;
  private readonly rewrites: boolean;

  private query: CompoundQuery = { hasCapital: false, barred: 0 };
  private budget = 0;
  private readonly outcomes = new Map<string, number>();

  constructor(
    private readonly dictionary: Dictionary,
    private readonly affixes: Affixes,
  ) {
    this.sizes = new CompoundSizes(dictionary);
    this.joints = new Joints(dictionary, affixes);
    this.declared = dictionary.grammar.traits.reduce((all, [, trait]) => all | trait, 0);
    this.rewrites = dictionary.grammar.compounding.patterns.some((pattern) => pattern.replacement);
  }

  /** The entry of the first part, if `word` is a compound. */
  match(word: string, query: CompoundQuery): number | undefined {
    if (!(this.declared & (Trait.CompoundAnywhere | Trait.CompoundBegin))) return undefined;
    this.query = query;
    this.budget = BUDGET;
    if (this.outcomes.size > 0) this.outcomes.clear();
    let first = this.split(word, EMPTY);
    // Hungarian relaxes its rules for what stands before a hyphen, and lets it have five more parts.
    if (first === NO_ENTRY && this.sizes.isHungarian && word.endsWith("-"))
      first = this.split(word.slice(0, -1), { words: -5, syllables: 0 }, true);
    return first === NO_ENTRY ? undefined : first;
  }

  /** The entry of the first of two or more parts that make up `text`, after parts of the given size. */
  private split(text: string, size: Size, beforeHyphen = false): number {
    const { minLength } = this.dictionary.grammar.compounding;
    for (let at = minLength; at <= text.length - minLength && this.budget > 0; at++) {
      const plain: Joint = { head: text.slice(0, at), tail: text.slice(at) };
      for (const joint of this.rewrites ? [plain, ...this.joints.rewritten(text, at)] : [plain]) {
        this.budget--;
        const head = beforeHyphen
          ? this.headBeforeHyphen(joint.head)
          : this.head(joint.head, size.words === 0);
        if (head === SPOILED) return NO_ENTRY;
        if (!head || (!joint.pattern && !this.joints.lettersMayMeet(text, at))) continue;
        const outcome = this.follow(text, joint, head, this.sizes.after(size, joint.head, head));
        if (outcome) return outcome === SPOILED ? NO_ENTRY : head.entry;
      }
    }
    return NO_ENTRY;
  }

  private head(text: string, isFirst: boolean): Analysis | typeof SPOILED | undefined {
    const { dictionary, affixes } = this;
    const positional = this.declared & (isFirst ? Trait.CompoundBegin : Trait.CompoundMiddle);
    const listed = dictionary.stems.find(text);
    if (listed !== NO_ENTRY) {
      if (dictionary.traitsOf(listed) & Trait.CompoundForbid) return undefined;
      const entry = this.stemThatMay(text, Trait.CompoundAnywhere | positional);
      if (entry !== NO_ENTRY) return this.isBarred(entry) ? undefined : bare(entry);
    }
    let part: Analysis | undefined;
    if (this.declared & Trait.CompoundAnywhere) {
      part = affixes.withPrefix(text, Place.Before, Trait.CompoundAnywhere);
      if (!part) {
        part = this.suffixedHead(text, Trait.CompoundAnywhere);
        if (part && affixes.suffixTraits(part.suffix) & (Trait.CompoundForbid | Trait.CompoundEnd))
          part = undefined;
      }
    }
    if (positional)
      part ??= this.suffixedHead(text, positional) ?? affixes.withPrefix(text, Place.Before, positional);
    if (!part || affixes.affixTraits(part) & Trait.CompoundForbid) return undefined;
    return this.isBarred(part.entry) ? SPOILED : part;
  }

  private suffixedHead(text: string, needed: number): Analysis | undefined {
    const { affixes } = this;
    const { allowsTwoSuffixes } = this.dictionary.grammar.compounding;
    return (
      affixes.withSuffix(text, Place.Before, needed) ??
      (allowsTwoSuffixes ? affixes.withTwoSuffixes(text, needed) : undefined)
    );
  }

  private headBeforeHyphen(text: string): Analysis | undefined {
    const { dictionary, affixes } = this;
    const entry = dictionary.stems.find(text);
    if (entry !== NO_ENTRY) {
      const may =
        dictionary.traitsOf(entry) & Trait.CompoundAnywhere ||
        HYPHENATING_STEMS.some((flag) => dictionary.hasFlag(entry, flag));
      return may && !this.isBarred(entry) ? bare(entry) : undefined;
    }
    const compounding =
      affixes.withPrefix(text, Place.Free, Trait.CompoundAnywhere) ??
      affixes.withSuffix(text, Place.Free, Trait.CompoundAnywhere);
    if (compounding) return this.isBarred(compounding.entry) ? undefined : compounding;
    const part = affixes.analyse(text);
    const passed = part && part.suffix !== NO_RULE ? dictionary.suffixes.continuation[part.suffix] : 0;
    return HYPHENATING_SUFFIXES.some((flag) => dictionary.flags.has(passed, flag)) ? part : undefined;
  }

  /** Whether the rest of `text` can follow `head`. */
  private follow(text: string, joint: Joint, head: Analysis, size: Size): boolean | typeof SPOILED {
    const outcome = this.followAt(text, joint, head, size);
    const { simplifiesTriples } = this.dictionary.grammar.compounding;
    const last = joint.head.slice(-1);
    if (outcome || !simplifiesTriples || joint.head.length <= 2 || joint.head.at(-2) !== last) return outcome;
    // Of three equal letters only two are written, so the tail shares one with the head.
    return this.followAt(
      text,
      { head: joint.head.slice(0, -1), tail: last + joint.tail, pattern: joint.pattern },
      head,
      size,
    );
  }

  private followAt(text: string, joint: Joint, head: Analysis, size: Size): boolean | typeof SPOILED {
    const { dictionary, joints } = this;
    const { tail, pattern } = joint;
    const mayMeet = (right: number): boolean =>
      pattern ? joints.haveFlags(pattern, head.entry, right) : !joints.isForbidden(joint, head.entry, right);

    for (const read of [this.bareLast, this.affixedLast]) {
      const last = read(tail);
      if (!last || (dictionary.traitsOf(last.entry) & Trait.ForcesCapital && !this.query.hasCapital))
        continue;
      if (this.isBarred(last.entry)) return SPOILED;
      const repeats = dictionary.grammar.compounding.forbidsDuplicates && last.entry === head.entry;
      if (!repeats && mayMeet(last.entry) && this.sizes.allowsLast(size, tail, last))
        return joints.isLookalike(text) ? SPOILED : true;
    }

    const next = this.rememberedSplit(tail, size);
    if (next === NO_ENTRY || !mayMeet(next)) return false;
    if (joints.isLookalike(text)) return SPOILED;
    const nextStem = dictionary.stems.spell(next);
    if (!tail.startsWith(nextStem)) return true;
    // The first two parts must also be in order as a compound of their own.
    const pair = joint.head + nextStem;
    if (joints.isLookalike(pair)) return false;
    const listed = dictionary.stems.find(text);
    const whole = listed === NO_ENTRY ? this.affixes.analyse(text)?.entry : listed;
    return whole !== undefined &&
      dictionary.traitsOf(whole) & Trait.Forbidden &&
      dictionary.stems.spell(whole).startsWith(pair)
      ? SPOILED
      : true;
  }

  private rememberedSplit(tail: string, size: Size): number {
    const counts = this.dictionary.grammar.compounding.maxWords !== undefined;
    const key = counts ? `${size.words} ${size.syllables} ${tail}` : tail;
    let first = this.outcomes.get(key);
    if (first === undefined) this.outcomes.set(key, (first = this.split(tail, size)));
    return first;
  }

  private readonly bareLast = (tail: string): Analysis | undefined => {
    const entry = this.stemThatMay(tail, Trait.CompoundAnywhere | Trait.CompoundEnd);
    return entry === NO_ENTRY ? undefined : bare(entry);
  };

  private readonly affixedLast = (tail: string): Analysis | undefined => {
    const analysed = (needed: number): Analysis | undefined =>
      this.declared & needed ? this.affixes.analyse(tail, Place.Last, needed) : undefined;
    const part = analysed(Trait.CompoundAnywhere) ?? analysed(Trait.CompoundEnd);
    // Hunspell lets a lone suffix with COMPOUNDFORBIDFLAG end a compound, and Hungarian's verbs depend on it.
    const hasLoneSuffix = part?.prefix === NO_RULE && part.outerSuffix === NO_RULE;
    return part && !hasLoneSuffix && this.affixes.affixTraits(part) & Trait.CompoundForbid ? undefined : part;
  };

  /** The entry for `text` that has one of the `wanted` traits and needs no affix. */
  private stemThatMay(text: string, wanted: number): number {
    const { dictionary } = this;
    return dictionary.stems.find(
      text,
      (entry) =>
        (dictionary.traitsOf(entry) & wanted) !== 0 && !(dictionary.traitsOf(entry) & Trait.NeedsAffix),
    );
  }

  private isBarred(entry: number): boolean {
    return (
      (this.dictionary.traitsOf(entry) & (Trait.Forbidden | Trait.OnlyInCapitals | this.query.barred)) !== 0
    );
  }
}
