/**
 * A speller's suggestions. Every dictionary and list gives candidates, with scores that can be compared.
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
import type { CostModels } from "./cost-models.ts";
import { type Effort, EFFORTS } from "./effort.ts";
import { type Candidate, CandidateSearch } from "./candidates.ts";
import { type Joiner, Phrases, splitsOf } from "./splits.ts";

/** A candidate that is this much less likely than the best, in tenths of a nat, is only clutter. */
const CLUTTER = 130;

interface Source {
  readonly search: CandidateSearch;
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
  private own: { readonly of: object; readonly search: CandidateSearch } | undefined;

  constructor(
    settings: Settings,
    lexicons: { readonly main: readonly Lexicon[]; readonly extra: readonly Lexicon[] },
    private readonly costModels: CostModels,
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

    const sourceOf = (search: CandidateSearch): Source => ({
      search,
      phrases: settings.flag("sug-repl-table") ? new Phrases(search) : undefined,
      output: converter(search.lexicon.dictionary.hints.outputConversions),
    });
    this.main = lexicons.main.map((lexicon) =>
      sourceOf(new CandidateSearch(lexicon, costModels.forMain(lexicon))),
    );
    this.extra = lexicons.extra.map((lexicon) =>
      sourceOf(new CandidateSearch(lexicon, costModels.forList())),
    );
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
    const keepsDots = this.main[0].search.lexicon.dictionary.hints.keepsDots;
    const word = written.replace(/(?<=[^.])\.+$/, "");
    const candidates: Candidate[] = [];
    const inScript = this.main.filter(({ search }) => search.lexicon.isInOwnScript(word));
    for (const source of inScript.length > 0 ? inScript : this.main)
      candidates.push(...this.candidatesOf(source, word, this.joiners));
    for (const source of this.extra) candidates.push(...this.candidatesOf(source, word, []));
    candidates.push(...(this.ownWords()?.candidatesFor(word, this.effort) ?? []));
    candidates.sort((a, b) => a.score - b.score);
    const worst = (candidates[0]?.score ?? 0) + (this.limit > EFFORTS.normal.limit ? Infinity : CLUTTER);
    return candidates
      .filter(({ score }) => score <= worst)
      .map((each) => this.inCaseOf(word, each.word) + (keepsDots ? written.slice(word.length) : ""));
  }

  private candidatesOf(
    { search, phrases, output }: Source,
    written: string,
    joiners: readonly Joiner[],
  ): Candidate[] {
    const word = search.lexicon.internal(written).slice(0, LIMITS.suggestedWord);
    const all = [
      ...search.candidatesFor(word, this.effort),
      ...(phrases?.of(word) ?? []),
      ...splitsOf(word, search, joiners),
      ...this.mendedPieces(word, search),
    ];
    return all.map(({ word: each, score }) => ({
      word: isAscii(each) && !each.includes("'") ? each : output(each),
      score,
    }));
  }

  /** Corrections of the one wrong piece of a hyphenated word. */
  private mendedPieces(word: string, search: CandidateSearch): Candidate[] {
    const { lexicon } = search;
    if (!word.includes("-")) return [];
    const pieces = word.split("-");
    const wrong = pieces.filter((piece) => piece && !lexicon.accepts(piece));
    if (wrong.length !== 1) return [];
    const at = pieces.indexOf(wrong[0]);
    return search.candidatesFor(wrong[0], this.effort).map((each) => ({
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
    const { turkic, dictionary } = this.main[0].search.lexicon;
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

  /** A search of the personal and session words, made again when they have changed. */
  private ownWords(): CandidateSearch | undefined {
    const dictionary = this.lists.asDictionary();
    if (dictionary && this.own?.of !== dictionary)
      this.own = {
        of: dictionary,
        search: new CandidateSearch(new Lexicon(dictionary), this.costModels.forList()),
      };
    return dictionary && this.own?.search;
  }
}
