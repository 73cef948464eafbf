import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { ignoring, keepsHyphenated } from "../dictionary/format/prepare.ts";
import { NO_ENTRY } from "../dictionary/format/stem-table.ts";
import { NO_NODE, ROOT } from "../dictionary/format/trie.ts";
import { Trait } from "../dictionary/source.ts";
import { letterPattern } from "../text/alphabet.ts";
import { capitalise, lower } from "../text/casing.ts";
import { isTurkic } from "../text/languages.ts";
import { isAscii } from "../text/unicode.ts";
import { AspellStyle } from "./aspell-style.ts";
import { HunspellStyle } from "./hunspell-style.ts";
import { isAccepted, Lookup } from "./lookup.ts";

const NEVER_OFFERED = Trait.NotSuggested;
/** ASCII, with no digit at its start, where it might begin a compound. */
const PLAIN_WORD = /^[!-/:-~][!-~]*$/;

/** Whether it has compounds that begin with a letter. English has only those of digits, such as "21st". */
function hasJoinedForms({ grammar, summary }: Dictionary): boolean {
  const joining = Trait.CompoundAnywhere | Trait.CompoundBegin;
  return grammar.traits.some(([, trait]) => trait & joining) || /\D/.test(summary.ruleInitials);
}

/** One dictionary's verdict on a word, by the rules of the program that the dictionary was made for. */
export class Lexicon {
  readonly lookup: Lookup;
  readonly turkic: boolean;
  private readonly style: HunspellStyle | AspellStyle;
  private readonly hasShortCut: boolean;
  private readonly isOnlyItsList: boolean;
  private readonly tiedParts: ReadonlySet<string>;
  private readonly withoutIgnored: (word: string) => string;
  private foreignLetter: RegExp | undefined;
  private standIns: ReadonlyMap<string, string> | undefined;

  constructor(readonly dictionary: Dictionary) {
    const { grammar } = dictionary;
    this.lookup = new Lookup(dictionary);
    this.turkic = isTurkic(grammar.rulesOf);
    this.style = new (grammar.style === "hunspell" ? HunspellStyle : AspellStyle)(grammar, this.lookup);
    this.hasShortCut = grammar.style === "aspell" && !this.turkic;
    this.isOnlyItsList =
      this.hasShortCut &&
      dictionary.isPlain &&
      !hasJoinedForms(dictionary) &&
      !grammar.mirrored &&
      !/[!-~]/.test(
        [grammar.ignored, grammar.openers, grammar.closers, ...grammar.inputConversions.flat()].join(""),
      );
    this.tiedParts = new Set(dictionary.summary.ties?.parts);
    this.withoutIgnored = ignoring(grammar.ignored);
  }

  /** `word` as the dictionary would spell it, after ICONV and IGNORE. */
  internal(word: string): string {
    return this.withoutIgnored(this.dictionary.converted(word));
  }

  accepts(word: string): boolean {
    const { rightWords } = this.dictionary;
    if (rightWords?.set.has(word)) return true;
    if (rightWords?.undecided.test(word) === false) return false;
    return isAccepted(this.style.find(this.internal(word), 0));
  }

  /**
   * A short cut for most words, which are listed as they are or in lower case, with no traits. It spares a
   * short run the optimizing of all that `accepts` calls. False means only that `accepts` must be asked.
   */
  listsPlainly(word: string): boolean {
    const { dictionary } = this;
    if (dictionary.rightWords) return dictionary.rightWords.set.has(word);
    if (!this.hasShortCut) return false;
    const entry = dictionary.stems.findUsual(word);
    return entry !== NO_ENTRY && dictionary.traitsOf(entry) === 0;
  }

  /** The opposite short cut, for ASCII in a plain list. False means only that `accepts` must be asked. */
  lacksPlainly(word: string): boolean {
    const { dictionary } = this;
    if (!this.isOnlyItsList || !PLAIN_WORD.test(word)) return false;
    if (dictionary.rightWords) return !dictionary.rightWords.set.has(word);
    const { trie } = dictionary.stems;
    const node = trie.descendFolded(ROOT, word);
    return node === NO_NODE || !trie.hasValues(node);
  }

  /**
   * Whether it may accept a word that has this part, as `firstPartOf` gives it, and more that is tied to it. `neighbours`
   * has what stands on each side, if that is known and in ASCII.
   */
  mayHaveTiedPart(part: string, neighbours?: string): boolean {
    const loose = this.dictionary.summary.ties?.looseMarks;
    if (loose === undefined || this.tiedParts.has(part)) return true;
    return neighbours === undefined
      ? loose !== ""
      : loose.includes(neighbours[0]) || loose.includes(neighbours[1]);
  }

  /** Whether a word, in the dictionary's own spelling, is both correct and fit to be suggested. */
  offers(word: string): boolean {
    const finding = this.style.find(word, NEVER_OFFERED);
    return isAccepted(finding) && !(finding & NEVER_OFFERED);
  }

  /** Whether all of the word's letters are of the script that the dictionary is for. */
  isInOwnScript(word: string): boolean {
    const { scripts, letters } = this.dictionary.summary.alphabet;
    // The pattern takes a millisecond to compile.
    if (scripts.length === 1 && scripts[0] === "Latin" && isAscii(word)) return true;
    if (!this.foreignLetter) {
      // A dictionary of another script checks Latin words too, for want of any other that would.
      const own = scripts.length > 1 ? scripts.filter((script) => script !== "Latin") : scripts;
      const listed = Array.from(letters ?? "", (letter) => `|${letter}`).join("");
      this.foreignLetter = new RegExp(`(?!${letterPattern(own)}${listed}|\\p{Script=Common})\\p{L}`, "u");
    }
    return !this.foreignLetter.test(word);
  }

  /**
   * As `accepts`, beside other dictionaries. One for Ukrainian may pass all Latin text, as numbers, to be rid of
   * it. So a word of another script counts only if this dictionary lists it, or its stem.
   */
  vouchesFor(word: string): boolean {
    if (!this.accepts(word)) return false;
    if (this.isInOwnScript(word)) return true;
    const small = lower(word, this.turkic);
    return [word, small, capitalise(small, this.turkic)].some(
      (spelling) =>
        this.dictionary.stems.find(spelling) !== NO_ENTRY ||
        this.lookup.affixes.analyse(spelling) !== undefined,
    );
  }

  /** Whether linked words are wrong together: forbidden, or hyphenated where the dictionary has rules for that. */
  objectsTo(whole: string): boolean {
    const finding = this.style.find(this.internal(whole), 0);
    if (finding !== undefined) return !isAccepted(finding);
    const parts = whole.split("-");
    return (
      keepsHyphenated(this.dictionary.grammar) &&
      parts.length > 1 &&
      parts.every((part) => this.accepts(part))
    );
  }

  /** `word` in the letters of the dictionary's 8-bit set, if it has one: with stand-ins, and less the marks that it lacks. */
  approximated(word: string): string {
    const { repertoire, approximations } = this.dictionary.grammar;
    if (!repertoire) return word;
    const standIns = (this.standIns ??= new Map(approximations));
    return word.replace(/[^\0-\x7f]/gu, (character) =>
      repertoire.includes(character)
        ? character
        : (standIns.get(character) ?? character.replace(/[\p{M}\p{Join_Control}]/u, "")),
    );
  }
}
