/**
 * A speller's suggestions. Every dictionary and list proposes candidates, with scores that can be compared.
 * They are merged, written the way the misspelling was, and cut to the limit.
 */
import { camelParts } from "../check/joined-words.ts";
import { Lexicon } from "../check/lexicon.ts";
import { Verdict, type Vocabulary } from "../check/vocabulary.ts";
import type { Settings } from "../config/settings.ts";
import { LIMITS } from "../limits.ts";
import type { UserLists } from "../personal/user-lists.ts";
import { capitalise, Casing, casingOf, isUpper, uncapitalise, upper } from "../text/casing.ts";
import { converter } from "../text/conversions.ts";
import { withoutGreekAccents } from "../text/greek.ts";
import { isAscii, normalise, typographicApostropheOf } from "../text/unicode.ts";
import type { Adviser } from "./adviser.ts";
import { type Effort, EFFORTS } from "./effort.ts";
import { type Candidate, Proposer } from "./proposer.ts";
import { type Joiner, Phrases, splitsOf } from "./splits.ts";

/** A candidate that is this much less likely than the best, in tenths of a nat, is only clutter. */
const CLUTTER = 130;

interface Source {
  readonly proposer: Proposer;
  readonly phrases?: Phrases;
  readonly output: (word: string) => string;
}

export class Suggester {
  private readonly effort: Effort;
  private readonly limit: number;
  private readonly joiners: readonly Joiner[];
  private readonly decomposes: boolean;
  private readonly main: readonly Source[];
  private readonly extra: readonly Source[];
  private own: { readonly of: object; readonly proposer: Proposer } | undefined;

  constructor(
    settings: Settings,
    lexicons: { readonly main: readonly Lexicon[]; readonly extra: readonly Lexicon[] },
    private readonly adviser: Adviser,
    private readonly vocabulary: Vocabulary,
    private readonly lists: UserLists,
  ) {
    const usual = EFFORTS[settings.text("sug-mode")];
    this.limit = settings.number("limit") || usual.limit;
    const limit = Math.min(this.limit, EFFORTS["bad-spellers"].candidates);
    this.effort = {
      ...usual,
      limit: Math.max(usual.limit, limit),
      candidates: Math.max(usual.candidates, limit),
    };
    this.decomposes = settings.flag("normalize") && settings.text("norm-form") === "nfd";

    const { camelCase } = vocabulary;
    const separators = camelCase && !settings.isSet("sug-split-char") ? [] : settings.list("sug-split-char");
    this.joiners = [
      ...(camelCase ? [(left: string, right: string): string => left + capitalise(right)] : []),
      ...separators.map(
        (separator): Joiner =>
          (left, right) =>
            left + separator + right,
      ),
    ];

    const sourceOf = (proposer: Proposer): Source => ({
      proposer,
      phrases: settings.flag("sug-repl-table") ? new Phrases(proposer) : undefined,
      output: converter(proposer.lexicon.dictionary.hints.outputConversions),
    });
    this.main = lexicons.main.map((lexicon) => sourceOf(new Proposer(lexicon, adviser.forMain(lexicon))));
    this.extra = lexicons.extra.map((lexicon) => sourceOf(new Proposer(lexicon, adviser.forList())));
  }

  suggest(written: string): string[] {
    const word = normalise(written, this.vocabulary.normalisation);
    const stored = this.lists.correctionsOf(word).map((correction) => this.inCaseOf(word, correction));
    const found =
      word.length > 0 && word.length <= LIMITS.suggestedWord
        ? [...this.mendedCamelCase(word), ...this.corrections(word)]
        : [];
    const apostrophe = typographicApostropheOf(written) ?? (written.includes("'") ? "'" : undefined);
    const styled = [...stored, ...found].map((each) => {
      if (apostrophe) each = each.replace(/['’]/g, apostrophe);
      if (written.includes("״")) each = each.replaceAll('"', "״");
      return this.decomposes ? each.normalize("NFD") : each;
    });
    return [...new Set(styled)].slice(0, this.limit);
  }

  private corrections(written: string): string[] {
    const keepsDots = this.main[0].proposer.lexicon.dictionary.hints.keepsDots;
    const word = written.replace(/(?<=[^.])\.+$/, "");
    const candidates: Candidate[] = [];
    const inScript = this.main.filter(({ proposer }) => proposer.lexicon.isInOwnScript(word));
    for (const source of inScript.length > 0 ? inScript : this.main)
      candidates.push(...this.candidatesOf(source, word, this.joiners));
    for (const source of this.extra) candidates.push(...this.candidatesOf(source, word, []));
    candidates.push(...(this.ownWords()?.propose(word, this.effort) ?? []));
    candidates.sort((a, b) => a.score - b.score);
    const worst = (candidates[0]?.score ?? 0) + (this.limit > EFFORTS.normal.limit ? Infinity : CLUTTER);
    return candidates
      .filter(({ score }) => score <= worst)
      .map((each) => this.inCaseOf(word, each.word) + (keepsDots ? written.slice(word.length) : ""));
  }

  private candidatesOf(
    { proposer, phrases, output }: Source,
    written: string,
    joiners: readonly Joiner[],
  ): Candidate[] {
    const word = proposer.lexicon.internal(written).slice(0, LIMITS.suggestedWord);
    const all = [
      ...proposer.propose(word, this.effort),
      ...(phrases?.of(word) ?? []),
      ...splitsOf(word, proposer, joiners),
      ...this.mendedPieces(word, proposer),
    ];
    return all.map(({ word: each, score }) => ({
      word: isAscii(each) && !each.includes("'") ? each : output(each),
      score,
    }));
  }

  /** Corrections of the one wrong piece of a hyphenated word. */
  private mendedPieces(word: string, proposer: Proposer): Candidate[] {
    const { lexicon } = proposer;
    if (!word.includes("-")) return [];
    const pieces = word.split("-");
    const wrong = pieces.filter((piece) => piece && !lexicon.accepts(piece));
    if (wrong.length !== 1) return [];
    const at = pieces.indexOf(wrong[0]);
    return proposer.propose(wrong[0], this.effort).map((each) => ({
      word: pieces.with(at, this.inCaseOf(wrong[0], each.word)).join("-"),
      score: each.score,
    }));
  }

  /** Corrections of the one wrong part of a camelCase word. */
  private mendedCamelCase(word: string): string[] {
    if (!this.vocabulary.camelCase) return [];
    const parts = camelParts(word);
    const wrong = parts.filter((part) => this.vocabulary.verdictOn(part) === Verdict.Misspelled);
    if (parts.length < 2 || wrong.length !== 1) return [];
    const at = parts.indexOf(wrong[0]);
    const fitting = this.corrections(wrong[0]).filter((each) => /^[\p{L}\p{M}]+$/u.test(each));
    return fitting.map((each) => parts.with(at, each).join(""));
  }

  /** `suggestion` with the capitals of `typed`, unless it has to keep its own. */
  private inCaseOf(typed: string, suggestion: string): string {
    if (!isUpper(typed.charCodeAt(0))) return suggestion;
    const { turkic, dictionary } = this.main[0].proposer.lexicon;
    const shouted = typed.length > 1 && casingOf(typed) === Casing.Upper;
    // "iPod" is written so at the start of a sentence too.
    if (
      !shouted &&
      casingOf(suggestion) === Casing.Mixed &&
      uncapitalise(typed) !== typed &&
      !this.vocabulary.camelCase
    )
      return suggestion;
    const raised = shouted
      ? withoutGreekAccents(
          upper(dictionary.grammar.checksSharpS ? suggestion.replaceAll("ß", "ss") : suggestion, turkic),
        )
      : capitalise(suggestion, turkic);
    const isWrong = (word: string): boolean => this.vocabulary.verdictOn(word) === Verdict.Misspelled;
    return isWrong(raised) && !isWrong(suggestion) ? suggestion : raised;
  }

  /** A proposer for the personal and session words, made again when they have changed. */
  private ownWords(): Proposer | undefined {
    const dictionary = this.lists.asDictionary();
    if (dictionary && this.own?.of !== dictionary)
      this.own = { of: dictionary, proposer: new Proposer(new Lexicon(dictionary), this.adviser.forList()) };
    return dictionary && this.own?.proposer;
  }
}
