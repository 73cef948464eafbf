/**
 * A document's findings. Its passages' notes say what is suspect, the typo finder judges each word, and the rest is evidence
 * from the document and its project. Notes are kept for each passage, so after an edit only that sum is done again.
 */
import type * as contract from "../../generated/typescript/contract.ts";
import { errors } from "../../generated/typescript/errors.ts";
import type {
  Census,
  Correction,
  Finding,
  FindingKind,
  ProjectTerms,
  SkipReason,
} from "../../generated/typescript/types.ts";
import type { Place, Restorer, Saver } from "../archive.ts";
import { REACH } from "../context/tokens.ts";
import { Locator } from "../document/locator.ts";
import type { CheckedText } from "../editor/checked-text.ts";
import type { DocumentCursor } from "../editor/document-cursor.ts";
import { countLeading } from "../text/bisection.ts";
import { visible } from "../text/unicode.ts";
import { Corrector } from "./corrector.ts";
import { fixOf } from "./fixer.ts";
import type { LintRules } from "./rules.ts";
import { NO_TAIL, type Notes, notesOn, type Suspect, type Tail } from "./notes.ts";
import { Shape } from "./shapes.ts";
import { SIGNATURE_LENGTH, skipReasonOf } from "./skipping.ts";
import { Survey } from "./survey.ts";
import { NO_TALLY } from "./tally.ts";
import { FILES_OF_A_FIRM_TERM, FILES_OF_A_TERM, formsOf, termOf } from "./terms.ts";
import { CLEAR, SURE } from "./typo-classifier.ts";
import { wrongWordsIn } from "./wrong-words.ts";

const MOST_IN_CENSUS = 100_000;
const DISTINCT_COUNTED = 64;
const NO_PROJECT: ProjectTerms = { filesWith: () => 0, isName: () => false };
const TALLIED = Object.keys(NO_TALLY) as (keyof typeof NO_TALLY)[];

interface Noted {
  readonly rules: LintRules;
  readonly after: Tail;
  readonly notes: Notes;
  /** The places of its wrong words, between this prose of the passages on each side. */
  wrong?: { readonly context: string; readonly places: readonly number[] };
}

interface Part {
  readonly text: string;
  readonly start: number;
  readonly line: number;
  readonly noted: Noted;
}

/** All that is known of one revision of the document. */
interface Summary {
  readonly rules: LintRules;
  readonly document: CheckedText;
  readonly revision: number;
  readonly parts: readonly Part[];
  readonly names: ReadonlySet<string>;
  readonly mentions: ReadonlySet<string>;
  readonly ignored: ReadonlySet<string>;
  readonly skipReason: SkipReason | undefined;
  /** These are made when a fix first needs them. */
  repeated?: ReadonlySet<string>;
  survey?: Survey;
}

/** What a review needs of its linter. */
interface Linter {
  readonly speller: DocumentCursor["speller"];
  readonly rules: LintRules;
}

interface SavedReview {
  readonly linter: Place;
  readonly cursor: Place;
}

type FindingSpan = readonly [start: number, end: number, kind: FindingKind, word?: string];

export class Review implements contract.Review {
  private readonly noted = new WeakMap<object, Noted>();
  private latest: Summary | undefined;
  private located: { readonly part: Part; readonly last: number; readonly locator: Locator } | undefined;

  constructor(
    private readonly linter: Linter,
    private readonly cursor: DocumentCursor,
  ) {
    if (linter.speller !== cursor.speller)
      throw errors.invalidCall().because("The linter and the cursor have different spellers.");
    linter.rules.expectItsData();
  }

  static restore(this: void, { linter, cursor }: SavedReview, restorer: Restorer): Review {
    return new Review(restorer.object(linter) as Linter, restorer.object(cursor) as DocumentCursor);
  }

  save(saver: Saver): SavedReview {
    return { linter: saver.object(this.linter), cursor: saver.object(this.cursor) };
  }

  encoding(): string {
    return this.linter.speller.encoding();
  }

  text(): string {
    return this.cursor.text();
  }

  skipReason(): SkipReason | undefined {
    return this.summary.skipReason;
  }

  ignores(word: string): boolean {
    return this.summary.ignored.has(termOf(word));
  }

  census(): Census {
    const { parts, names, mentions, rules } = this.summary;
    const prose = new Set<string>();
    for (const { suspects, places } of rules.findsNames ? parts.map(({ noted }) => noted.notes) : []) {
      suspects.forEach(({ word, term }, index) => {
        // A search of the project for a term would not find one that has an escape in it.
        const isLiteral = places[2 * index + 1] - places[2 * index] === word.length;
        if (isLiteral && prose.size < MOST_IN_CENSUS) prose.add(term);
      });
    }
    return { prose: [...prose], code: [...names], mentions: [...mentions] };
  }

  suspectCount(): number {
    const { parts, rules } = this.summary;
    const countOf = (part: Part): number =>
      part.noted.notes.suspects.length +
      (part.noted.notes.doubled.length + this.wrongWordsOf(part, rules).length) / 2;
    return parts.reduce((sum, part) => sum + countOf(part), 0);
  }

  findings(terms: ProjectTerms | undefined, offset: number, limit = Infinity): Finding[] {
    const { summary } = this;
    const findings: Finding[] = [];
    const verdicts = new Map<Suspect, boolean>();
    const isReported = (suspect: Suspect): boolean => {
      let verdict = verdicts.get(suspect);
      if (verdict === undefined) verdicts.set(suspect, (verdict = isWorthALook(suspect, summary, terms)));
      return verdict;
    };
    const { parts } = summary;
    const first = countLeading(
      parts.length,
      (index) => parts[index].start + parts[index].text.length <= offset,
    );
    for (let index = first; index < parts.length && findings.length < limit; index++) {
      const part = parts[index];
      const places = this.placesIn(
        part,
        summary.rules,
        offset - part.start,
        limit - findings.length,
        isReported,
      );
      if (places.length === 0) continue;
      const locator = this.locatorIn(part, places[0][0], places[places.length - 1][0]);
      for (const [start, end, kind, known] of places) {
        const word = known ?? visible(summary.document.prose(part.start + start, part.start + end));
        locator.moveTo(start);
        findings.push({
          kind,
          word,
          offset: part.start + start,
          length: end - start,
          line: locator.line,
          column: locator.column,
        });
      }
    }
    return findings;
  }

  isLikelyTypo(finding: Finding): boolean {
    return finding.kind !== "misspelling" || this.summary.rules.typos.isLikelyTypo(this.suspectOf(finding));
  }

  corrections(finding: Finding): Correction[] {
    return this.corrector(finding).corrections();
  }

  correctionTo(finding: Finding, word: string): Correction {
    return this.corrector(finding).replacements([word])[0];
  }

  fix(finding: Finding, terms = NO_PROJECT): Correction | undefined {
    const { summary } = this;
    const term = termOf(finding.word);
    // If the code spells it so, the prose may be naming that.
    if (finding.kind === "misspelling" && (summary.names.has(term) || terms.isName(term))) return undefined;
    const isRepeated =
      (summary.repeated ??= repeatedTermsOf(summary.parts)).has(term) || terms.filesWith(term) > 0;
    return fixOf(this.corrector(finding), summary.rules.typos, {
      isRepeated,
      isInFile: this.cursor.file !== undefined,
      terms,
      survey: () => this.survey,
    });
  }

  refersTo(words: string): boolean {
    return this.survey.refersTo(words);
  }

  private get survey(): Survey {
    const { summary } = this;
    return (summary.survey ??= new Survey(summary.document.survey()));
  }

  /** One that is to go from `first` to `last`. A part may be one very long line, which is not counted again for each batch. */
  private locatorIn(part: Part, first: number, last: number): Locator {
    let locator =
      this.located?.part === part && this.located.last <= first ? this.located.locator : undefined;
    if (!locator) {
      locator = new Locator();
      locator.line = part.line;
      locator.begin(part.text);
    }
    this.located = { part, last, locator };
    return locator;
  }

  /** A finding that the document no longer has is taken for a plain word. */
  private suspectOf({ word, offset }: Finding): Pick<Suspect, "word" | "shape"> {
    const { parts } = this.summary;
    const part = parts.at(countLeading(parts.length, (index) => parts[index].start <= offset) - 1);
    const { suspects = [], places = [] } = part?.noted.notes ?? {};
    const suspect = suspects.at(
      countLeading(suspects.length, (index) => places[2 * index] + (part?.start ?? 0) < offset),
    );
    return suspect?.word === word ? suspect : { word, shape: Shape.Plain };
  }

  private corrector(finding: Finding): Corrector {
    const { document } = this.cursor;
    if (finding.offset + finding.length > document.length)
      throw errors.invalidCall().because("That is past the end of the text.");
    return new Corrector(this.linter.rules, document, { ...finding, ...this.suspectOf(finding) });
  }

  private placesIn(
    part: Part,
    rules: LintRules,
    from: number,
    most: number,
    isReported: (suspect: Suspect) => boolean,
  ): FindingSpan[] {
    const { suspects, places, doubled } = part.noted.notes;
    const found: FindingSpan[] = [];
    const first = countLeading(suspects.length, (index) => places[2 * index] < from);
    for (let index = first; index < suspects.length && found.length < most; index++) {
      if (isReported(suspects[index]))
        found.push([places[2 * index], places[2 * index + 1], "misspelling", suspects[index].word]);
    }
    const others = [
      ["doubled", doubled],
      ["wrong-word", this.wrongWordsOf(part, rules)],
    ] as const;
    for (const [kind, list] of others)
      for (let at = 0; at < list.length; at += 2)
        if (list[at] >= from && (kind === "doubled" || !doubled.includes(list[at])))
          found.push([list[at], list[at + 1], kind]);
    return found.sort(([a], [b]) => a - b).slice(0, most);
  }

  private wrongWordsOf(
    { start, text, noted }: Part,
    { realWords, vocabulary }: LintRules,
  ): readonly number[] {
    if (!realWords) return [];
    const { document } = this.cursor;
    const end = start + text.length;
    // The text on each side is far quicker to come by than its prose, which cannot change unless it or this passage does.
    const context = `${noted.after.shown}\0${document.slice(end, end + REACH)}`;
    if (noted.wrong?.context !== context) {
      const [before, after] = document.around(start, end);
      const places = wrongWordsIn(before, document.prose(start, end), after, realWords, vocabulary);
      noted.wrong = { context, places };
    }
    return noted.wrong.places;
  }

  private get summary(): Summary {
    const { rules } = this.linter;
    const { document } = this.cursor;
    const { latest } = this;
    if (latest?.rules === rules && latest.document === document && latest.revision === document.revision)
      return latest;
    const parts: Part[] = [];
    const tally = { ...NO_TALLY };
    const [names, mentions, ignored, distinct] = Array.from({ length: 4 }, () => new Set<string>());
    let after = NO_TAIL;
    for (const passage of document.passages()) {
      let noted = this.noted.get(passage.version);
      if (
        noted?.rules !== rules ||
        noted.after.written !== after.written ||
        noted.after.shown !== after.shown
      )
        this.noted.set(
          passage.version,
          (noted = { rules, after, notes: notesOn(passage.filtered(), after, rules) }),
        );
      const { notes } = noted;
      parts.push({ text: passage.text, start: passage.start, line: passage.line, noted });
      after = notes.tail;
      for (const key of TALLIED) tally[key] += notes.tally[key];
      if (names.size < MOST_IN_CENSUS) for (const name of notes.names) names.add(name);
      if (mentions.size < MOST_IN_CENSUS) for (const term of notes.mentions) mentions.add(term);
      for (const term of notes.ignored) ignored.add(term);
      if (distinct.size < DISTINCT_COUNTED)
        for (const { term } of notes.suspects.slice(0, 1000)) distinct.add(term);
    }
    const reason = skipReasonOf(document.slice(0, SIGNATURE_LENGTH), tally, distinct.size);
    const skips =
      reason && rules.state.settings.flag(reason === "data" ? "skip-data-files" : "skip-foreign-files");
    const read = skips
      ? { parts: [], names: new Set<string>(), mentions: new Set<string>(), skipReason: reason }
      : { parts, names, mentions, skipReason: undefined };
    return (this.latest = { rules, document, revision: document.revision, ignored, ...read });
  }
}

function repeatedTermsOf(parts: readonly Part[]): Set<string> {
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  for (const { noted } of parts)
    for (const { term } of noted.notes.suspects) (seen.has(term) ? repeated : seen).add(term);
  return repeated;
}

function isWorthALook(
  suspect: Suspect,
  { rules, names, mentions, ignored }: Summary,
  terms?: ProjectTerms,
): boolean {
  const { word, term, shape } = suspect;
  if (ignored.has(term)) return false;
  if (rules.findsNames) {
    const forms = formsOf(term);
    const isName = forms.some((form) => names.has(form) || terms?.isName(form));
    const isMentioned = forms.some((form) => mentions.has(form) || terms?.isMentioned?.(form));
    if (isMentioned && !rules.typos.isLikelyTypo(suspect)) return false;
    const files = isName ? Infinity : 1 + Math.max(...forms.map((form) => terms?.filesWith(form) ?? 0));
    // In English a capital beside another is a sign of a name. In German it is that of any noun after an article.
    const mayBeSlip = shape === Shape.Plain || (shape === Shape.Titled && !rules.isEnglish);
    if (files >= FILES_OF_A_TERM)
      return mayBeSlip && rules.typos.isClearSlip(word, files >= FILES_OF_A_FIRM_TERM ? SURE : CLEAR);
  }
  if (!rules.reportsAll) return rules.typos.isLikelyTypo(suspect);
  return shape !== Shape.MixedCase || rules.typos.hasSlipWithin(word);
}
