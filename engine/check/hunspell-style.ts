/**
 * Hunspell's rules for what is around a lookup: capitals, closing dots, numbers, and words that BREAK
 * allows to be checked in pieces. Its dictionaries are written with these in mind.
 */
import { unshared } from "../../runtime/text/code-units.ts";
import type { Grammar } from "../dictionary/source.ts";
import { Trait } from "../dictionary/source.ts";
import { capitalise, Casing, casingOf, lower } from "../text/casing.ts";
import { baseLanguage, isTurkic } from "../text/languages.ts";
import { anyOfTexts } from "../text/unicode.ts";
import { type Finding, isAccepted, type Lookup, type Query } from "./lookup.ts";

const NINE = 0x39;
const NUMBER = /^\d+(?:[.,-]\d+)*$/;
/** A word with this many breaks is not tried in pieces. */
const TOO_MANY_BREAKS = 10;
/** How many "SS" of a word are each tried as "ß". */
const MAX_SHARP_S = 5;
const MOST_PIECES = 2048;

/** The spellings of `word` with one or more "ss" as "ß". */
function sharpSpellings(word: string): string[] {
  const [first, ...rest] = word.split("ss");
  const spellings = rest.reduce(
    (heads, piece, index) =>
      heads.flatMap((head) =>
        index < MAX_SHARP_S ? [`${head}ß${piece}`, `${head}ss${piece}`] : `${head}ss${piece}`,
      ),
    [first],
  );
  return spellings.slice(0, -1);
}

interface Break {
  readonly pattern: string;
  /** The pattern less any anchor. */
  readonly mark: string;
}

function breakOf(pattern: string): Break {
  return { pattern, mark: pattern.length > 1 ? pattern.replace(/^\^|\$$/, "") : pattern };
}

function countBreaks(word: string, breaks: readonly Break[]): number {
  let count = 0;
  for (const { pattern } of breaks)
    for (let at = word.indexOf(pattern); at >= 0 && count < TOO_MANY_BREAKS; count++)
      at = word.indexOf(pattern, at + pattern.length);
  return count;
}

export class HunspellStyle {
  private readonly turkic: boolean;
  private readonly isHungarian: boolean;
  private readonly breaks: readonly Break[];
  /** A word that this does not match cannot be broken. */
  private readonly breakMarks: RegExp;
  /** A wrong word is tried with each stretch of what is tied to it, and those have most of their pieces in common. */
  private readonly usualPieces = new Map<string, Finding>();

  constructor(
    private readonly grammar: Grammar,
    private readonly lookup: Lookup,
  ) {
    this.turkic = isTurkic(grammar.rulesOf);
    this.isHungarian = baseLanguage(grammar.rulesOf) === "hu";
    this.breaks = grammar.breaks.map(breakOf);
    this.breakMarks = new RegExp(anyOfTexts(this.breaks.map(({ mark }) => mark)));
  }

  /** `pieces` remembers the verdicts on the pieces of one word, which its ways of breaking share. */
  find(written: string, barred: number, pieces?: Map<string, Finding>): Finding {
    let end = written.length;
    while (end > 0 && written[end - 1] === ".") end--;
    const word = written.slice(0, end);
    if (word === "" || (word.charCodeAt(0) <= NINE && NUMBER.test(word))) return 0;

    const casing = casingOf(word);
    const query = { hasCapital: casing !== Casing.Lower, inCapitals: casing !== Casing.Capitalised, barred };
    const isDotted = end < written.length;
    const finding =
      casing === Casing.Lower && !isDotted
        ? this.lookup.find(word, query)
        : this.inAnyCase(word, isDotted, casing, query);
    if (finding !== undefined)
      return finding & Trait.Rare && this.grammar.forbidsRareWords ? Trait.Forbidden : finding;
    if (casing !== Casing.Upper && !this.breakMarks.test(word)) return undefined;
    const breakable = casing === Casing.Upper ? capitalise(lower(word, this.turkic), this.turkic) : word;
    return this.inPieces(breakable, barred, pieces);
  }

  private inAnyCase(word: string, dotted: boolean, casing: Casing, query: Query): Finding {
    let forbidden: Finding;
    const attempt = (spelling: string): Finding => {
      const finding = this.lookup.find(spelling, query);
      if (isAccepted(finding)) return finding;
      forbidden ??= finding;
      return undefined;
    };
    // A closing dot may be the word's own, as an abbreviation's is.
    const either = (spelling: string): Finding =>
      attempt(spelling) ?? (dotted ? attempt(`${spelling}.`) : undefined);
    if (casing !== Casing.Capitalised && casing !== Casing.Upper) return either(word) ?? forbidden;

    const { turkic } = this;
    const small = lower(word, turkic);
    const inCapitals = casing === Casing.Upper;
    const capitalised = !inCapitals
      ? word
      : word.startsWith("İ")
        ? `İ${small.slice(1)}`
        : capitalise(small, turkic);
    if (inCapitals) {
      const finding = this.spellingsOfCapitals(word, small).reduce<Finding>(
        (found, spelling) => found ?? either(spelling),
        undefined,
      );
      if (finding !== undefined) return finding;
    }
    const unlessKept = (finding: Finding, kept: boolean): Finding =>
      kept && (finding ?? 0) & Trait.KeepsCase ? undefined : finding;

    const asCapitalised = unlessKept(attempt(capitalised), inCapitals);
    if (forbidden !== undefined || asCapitalised !== undefined) return forbidden ?? asCapitalised;
    if (word.startsWith("İ") && !turkic) return undefined;
    const sharpMayRise = !inCapitals && this.grammar.checksSharpS === true && small.includes("ß");
    const asSmall = either(small);
    if (asSmall !== undefined) return unlessKept(asSmall, !sharpMayRise);
    return (dotted ? unlessKept(attempt(`${capitalised}.`), inCapitals) : undefined) ?? forbidden;
  }

  /** What a word in capitals may stand for, besides its lower-case and capitalised spellings. */
  private spellingsOfCapitals(word: string, small: string): string[] {
    const { turkic } = this;
    const spellings = [word];
    const apostrophe = small.indexOf("'") + 1;
    if (apostrophe > 0 && apostrophe < small.length) {
      // An elided article before a name: SANT'ELIA is Sant'Elia, and D'ITALIA d'Italia.
      const elided = small.slice(0, apostrophe) + capitalise(small.slice(apostrophe), turkic);
      spellings.push(elided, capitalise(elided, turkic));
    }
    if (this.grammar.checksSharpS)
      spellings.push(...sharpSpellings(small), ...sharpSpellings(capitalise(small, turkic)));
    return spellings;
  }

  private inPieces(word: string, barred: number, known: Map<string, Finding> | undefined): Finding {
    const breaks = this.breaks.filter(({ mark }) => word.includes(mark));
    if (breaks.length === 0 || countBreaks(word, breaks) >= TOO_MANY_BREAKS) return undefined;

    if (!known && this.usualPieces.size > MOST_PIECES) this.usualPieces.clear();
    const pieces = known ?? (barred === 0 ? this.usualPieces : new Map<string, Finding>());
    let traits = 0;
    const accepts = (piece: string): boolean => {
      if (!pieces.has(piece))
        pieces.set(unshared(piece), undefined).set(piece, this.find(piece, barred, pieces));
      const finding = pieces.get(piece);
      if (isAccepted(finding)) traits |= finding;
      return isAccepted(finding);
    };
    const breaksAt = (pattern: string, at: number): boolean =>
      at > 0 &&
      at + pattern.length < word.length &&
      accepts(word.slice(at + pattern.length)) &&
      (accepts(word.slice(0, at)) || (this.isHungarian && pattern === "-" && accepts(word.slice(0, at + 1))));

    const accepted = breaks.some(({ pattern, mark }) => {
      if (mark !== pattern) {
        if (word.length <= mark.length) return false;
        return pattern.startsWith("^")
          ? word.startsWith(mark) && accepts(word.slice(mark.length))
          : word.endsWith(mark) && accepts(word.slice(0, -mark.length));
      }
      // The second place is tried too, so that the first piece may be a word with a break in it.
      const first = word.indexOf(pattern);
      return first > 0 && (breaksAt(pattern, word.indexOf(pattern, first + 1)) || breaksAt(pattern, first));
    });
    return accepted ? traits : undefined;
  }
}
