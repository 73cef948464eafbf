/** The keys of a lint, and the words that pass wherever they stand, under one state of a speller. */
import { errors } from "../../generated/typescript/errors.ts";
import type { Lexicon } from "../check/lexicon.ts";
import { Verdict, type Vocabulary } from "../check/vocabulary.ts";
import { RealWords } from "../context/real-words.ts";
import type { Loader } from "../dictionary/catalog/loader.ts";
import { NO_ENTRY } from "../dictionary/format/stem-table.ts";
import type { SpellerState } from "../speller-state.ts";
import { lower } from "../text/casing.ts";
import { baseLanguage } from "../text/languages.ts";
import { CodeNames } from "./code-names.ts";
import { Memo } from "./memo.ts";
import type { NoteRules, Suspect } from "./notes.ts";
import { Shape } from "./shapes.ts";
import { formsOf, termOf, termsOfName } from "./terms.ts";
import { TypoFinder } from "./typo-finder.ts";

const SHORTEST_PLURAL = 5;
const NO_TERMS: readonly string[] = [];

export class LintRules implements NoteRules {
  readonly vocabulary: Vocabulary;
  readonly isEnglish: boolean;
  readonly skipsData: boolean;
  readonly skipsCode: boolean;
  readonly camelCase: boolean;
  readonly findsDoubled: boolean;
  readonly findsNames: boolean;
  readonly reportsAll: boolean;
  readonly typos: TypoFinder;
  private readonly findsRealWords: boolean;
  private readonly needsTechnical: boolean;
  readonly technical: Lexicon | undefined;
  private readonly suspects = [Shape.Plain, Shape.Titled, Shape.MixedCase].map(
    () => new Memo<Suspect | false>(),
  );
  private madeCodeNames: CodeNames | undefined;
  private madeRealWords: RealWords | undefined;

  constructor(
    readonly state: SpellerState,
    loader: Loader,
    private readonly accepted: ReadonlySet<string>,
  ) {
    const { settings } = state;
    this.vocabulary = state.vocabulary;
    this.isEnglish = state.vocabulary.languages.every((language) => baseLanguage(language) === "en");
    this.skipsData = settings.flag("skip-data");
    this.skipsCode = settings.flag("skip-code-words");
    this.camelCase = state.vocabulary.camelCase;
    this.findsDoubled = this.isEnglish && settings.flag("doubled-words");
    this.findsNames = settings.flag("skip-project-terms");
    this.reportsAll = settings.text("report") === "all";
    this.findsRealWords = this.isEnglish && settings.flag("real-words");
    this.needsTechnical = settings.isSet("skip-technical") && settings.flag("skip-technical");
    this.technical = settings.flag("skip-technical") ? loader.technicalWords() : undefined;
    this.typos = new TypoFinder(state, loader, {
      isEnglish: this.isEnglish,
      technical: this.technical,
      isUnknown: (word) => this.isUnknown(word),
    });
  }

  /** Only if they are asked for, and there is a model of English. */
  get realWords(): RealWords | undefined {
    if (!this.findsRealWords) return undefined;
    const model = this.state.costModels.reranker.models.at(0);
    return model && (this.madeRealWords ??= new RealWords(model, this.state.suggester.search));
  }

  /** A key that was set must not go without effect for want of an optional import. */
  expectItsData(): void {
    const refuse = (key: string, cause: string): never => {
      throw errors.badValue({ key, value: "true", accepted: "possible here" }).because(cause);
    };
    if (this.findsRealWords && !this.realWords)
      refuse("real-words", 'It needs a language model. In a bundle, import "spellwright/context".');
    if (this.needsTechnical && !this.technical)
      refuse("skip-technical", 'In a bundle, import "spellwright/technical".');
  }

  suspect(written: string, shape: Shape): Suspect | undefined {
    const make = (word: string): Suspect | false => {
      const term = termOf(word);
      return (
        !this.accepted.has(term) &&
        !this.isTechnical(term) &&
        !this.isPossessive(word) && { word, shape, term }
      );
    };
    return this.suspects[shape].get(written, make) || undefined;
  }

  get codeNames(): CodeNames {
    const isUnknown = (word: string): boolean => this.vocabulary.verdictOn(word) === Verdict.Misspelled;
    return (this.madeCodeNames ??= new CodeNames((name) =>
      // Most names are plain words.
      name.charCodeAt(0) >= 0x61 && this.vocabulary.verdictOn(name) === Verdict.Correct
        ? NO_TERMS
        : termsOfName(name, isUnknown),
    ));
  }

  /** A dictionary has the possessives of persons and things, but technical prose has those of any word. */
  private isPossessive(word: string): boolean {
    const owner = word.replace(/(?<!s)['’]s$/, "");
    return (
      this.technical !== undefined &&
      owner !== word &&
      this.vocabulary.verdictOn(owner) !== Verdict.Misspelled
    );
  }

  private isUnknown(word: string): boolean {
    return this.vocabulary.verdictOn(word) === Verdict.Misspelled && !this.isTechnical(lower(word));
  }

  private isTechnical(term: string): boolean {
    const { technical } = this;
    // One letter more than a short term is as likely a slip as a plural.
    const forms = term.length >= SHORTEST_PLURAL ? formsOf(term) : [term];
    return (
      technical !== undefined && forms.some((form) => technical.dictionary.stems.findUsual(form) !== NO_ENTRY)
    );
  }
}
