/**
 * A speller's suggestions. Every dictionary and list gives candidates, with scores that can be compared.
 * They are merged, written the way the misspelling was, and cut to the limit.
 */
import type { ScoredSuggestion } from "../../generated/typescript/types.ts";
import { camelParts } from "../check/joined-words.ts";
import { Lexicon } from "../check/lexicon.ts";
import { Verdict, type Vocabulary } from "../check/vocabulary.ts";
import type { Settings } from "../config/settings.ts";
import type { Choice } from "../context/reranking.ts";
import type { Surroundings } from "../context/tokens.ts";
import { RARITY_UNITS } from "../dictionary/format/stem-table.ts";
import { LIMITS } from "../limits.ts";
import type { UserLists } from "../personal/user-lists.ts";
import { capitalise, Casing, casingOf, isUpper, uncapitalise, upper } from "../text/casing.ts";
import { converter } from "../text/conversions.ts";
import { withoutGreekAccents } from "../text/greek.ts";
import { isAscii, normalise, typographicApostropheOf } from "../text/unicode.ts";
import { calibrationFeatures, probabilitiesOf } from "./calibration.ts";
import type { CostModels } from "./cost-models.ts";
import { type Effort, EFFORTS } from "./effort.ts";
import { type Candidate, CandidateSearch } from "./candidates.ts";
import { type Joiner, Phrases, splitsOf } from "./splits.ts";

/** A candidate that is this much less likely than the best, in tenths of a nat, is only clutter. */
const CLUTTER = 130;
/** What a stored replacement takes of the probability that is left. It is a convention, since no data has any. */
const SHARE_OF_A_STORED = 0.8;

interface Source {
  readonly search: CandidateSearch;
  readonly phrases?: Phrases;
  readonly output: (word: string) => string;
}

/** All that is found for a misspelling. The words around it then only change the order. */
export interface Found {
  readonly written: string;
  /** Stored replacements and the like, which come before all the choices. */
  readonly first: readonly string[];
  readonly choices: readonly Choice[];
}

function withoutDots(word: string): string {
  return word.replace(/(?<=[^.])\.+$/, "");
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

  /** That of the first dictionary. */
  get search(): CandidateSearch {
    return this.main[0].search;
  }

  suggest(written: string, surroundings?: Surroundings): string[] {
    return this.suggestionsOf(this.find(written), surroundings);
  }

  scored(written: string, surroundings: Surroundings): ScoredSuggestion[] {
    const found = this.find(written);
    const ordered = this.inOrder(found, surroundings);
    const ranking = !this.costModels.reranker.isEnglish
      ? "others"
      : ordered === found.choices
        ? "english"
        : "englishInContext";
    const shares = probabilitiesOf(
      calibrationFeatures(written, ordered, found.choices.at(0)?.doubt ?? 0),
      ranking,
    );
    const probabilities = new Map<string, number>();
    const add = (word: string, share: number): void =>
      void probabilities.set(word, (probabilities.get(word) ?? 0) + share);
    let left = 1;
    for (const word of found.first) {
      add(this.styled(written, word), left * SHARE_OF_A_STORED);
      left *= 1 - SHARE_OF_A_STORED;
    }
    ordered.forEach(({ word }, index) => add(this.asTyped(written, word), left * shares[index]));
    // Choices that differ only in their capitals may have become one, with more than the choice before it has.
    const falling = [...probabilities.values()].sort((a, b) => b - a);
    return [...probabilities.keys()]
      .slice(0, this.limit)
      .map((word, index) => ({ word, probability: falling[index] }));
  }

  /** `more` are candidates from elsewhere, which count as a word list's do. */
  find(written: string, more: readonly Candidate[] = [], effort = this.effort): Found {
    const word = normalise(written, this.vocabulary.normalisation);
    const stored = this.lists.correctionsOf(word).map((correction) => this.inCaseOf(word, correction));
    if (word.length === 0 || word.length > LIMITS.suggestedWord)
      return { written, first: stored, choices: [] };
    return {
      written,
      first: [...stored, ...this.mendedCamelCase(word)],
      choices: this.choicesFor(word, effort, more),
    };
  }

  inOrder({ written, choices }: Found, surroundings?: Surroundings): readonly Choice[] {
    return surroundings && choices.length > 0
      ? this.costModels.reranker.rerank(written, choices, surroundings)
      : choices;
  }

  suggestionsOf(found: Found, surroundings?: Surroundings): string[] {
    const suggestions = new Set(found.first.map((each) => this.styled(found.written, each)));
    for (const { word } of this.inOrder(found, surroundings))
      if (suggestions.size < this.limit) suggestions.add(this.asTyped(found.written, word));
    return [...suggestions].slice(0, this.limit);
  }

  /** A choice with the capitals, the apostrophe and the form of what was written. */
  asTyped(written: string, choice: string): string {
    const word = normalise(written, this.vocabulary.normalisation);
    const bare = withoutDots(word);
    const { keepsDots } = this.main[0].search.lexicon.dictionary.hints;
    return this.styled(written, this.inCaseOf(bare, choice) + (keepsDots ? word.slice(bare.length) : ""));
  }

  private styled(written: string, suggestion: string): string {
    const apostrophe = typographicApostropheOf(written) ?? (written.includes("'") ? "'" : undefined);
    let styled = apostrophe ? suggestion.replace(/['’]/g, apostrophe) : suggestion;
    if (written.includes("״")) styled = styled.replaceAll('"', "״");
    return this.decomposes ? styled.normalize("NFD") : styled;
  }

  private choicesFor(written: string, effort: Effort, more: readonly Candidate[] = []): Choice[] {
    const word = withoutDots(written);
    const inScript = this.main.filter(({ search }) => search.lexicon.isInOwnScript(word));
    const ofMain = (inScript.length > 0 ? inScript : this.main).flatMap((source) =>
      this.candidatesOf(source, word, effort, this.joiners),
    );
    const listed = new Set([
      ...this.extra.flatMap((source) => this.candidatesOf(source, word, effort, [])),
      ...(this.ownWords()?.candidatesFor(word, effort) ?? []),
      ...more,
    ]);
    const candidates = [...ofMain, ...listed].sort((a, b) => a.score - b.score);
    const worst = (candidates[0]?.score ?? 0) + (this.limit > EFFORTS.normal.limit ? Infinity : CLUTTER);
    let doubt = -Infinity;
    return candidates
      .filter(({ score }) => score <= worst)
      .map((each) => {
        doubt = each.doubt ?? Math.max(doubt, each.score / RARITY_UNITS);
        return { word: each.word, doubt, isListed: listed.has(each) };
      });
  }

  private candidatesOf(
    { search, phrases, output }: Source,
    written: string,
    effort: Effort,
    joiners: readonly Joiner[],
  ): Candidate[] {
    const word = search.lexicon.internal(written).slice(0, LIMITS.suggestedWord);
    const all = [
      ...search.candidatesFor(word, effort),
      ...(phrases?.of(word) ?? []),
      ...splitsOf(word, search, joiners),
      ...this.mendedPieces(word, search),
    ];
    return all.map(({ word: each, score, doubt }) => ({
      word: isAscii(each) && !each.includes("'") ? each : output(each),
      score,
      doubt,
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
    const fitting = this.choicesFor(wrong[0], this.effort)
      .map(({ word: each }) => this.inCaseOf(wrong[0], each))
      .filter((each) => /^[\p{L}\p{M}]+$/u.test(each));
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
