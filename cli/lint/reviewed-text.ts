import {
  type Correction,
  type DocumentCursor,
  type Finding,
  type ProjectTerms,
  Review,
} from "../../generated/typescript/index.ts";
import { cursorFor } from "../text-file.ts";
import type { LintContext } from "./context.ts";

/** So many findings are made at a time, since a file may have millions. */
const FINDINGS_AT_ONCE = 512;

/** One document under review. */
export class ReviewedText {
  readonly cursor: DocumentCursor;
  readonly review: Review;

  constructor(
    readonly context: LintContext,
    path: string,
    text: string,
  ) {
    this.cursor = cursorFor(context.speller, path, text);
    this.review = Review.create(context.linter, this.cursor).unwrap();
  }

  /** How many findings there could be. */
  suspectCount(): number {
    return this.review.suspectCount() + this.forbidden().length;
  }

  /** Those of the linter, less what the project's patterns and cspell's settings pass over. */
  *findings(terms?: ProjectTerms, atOnce = FINDINGS_AT_ONCE): Generator<Finding> {
    let passes: ((finding: Finding) => boolean) | undefined;
    for (let offset = 0; ;) {
      const findings = this.review.findings(terms, offset, atOnce);
      for (const finding of findings) {
        if (!(passes ??= this.passing())(finding)) yield finding;
        offset = finding.offset + 1;
      }
      if (findings.length < atOnce) return;
    }
  }

  /** The findings, and among them the words that cspell's settings forbid. Those may be right, so they are never fixed. */
  *reported(terms?: ProjectTerms, atOnce?: number): Generator<Finding> {
    const forbidden = this.forbidden().reverse();
    let end = 0;
    for (const finding of this.findings(terms, atOnce)) {
      for (let next; (next = forbidden.at(-1)) && next.offset <= finding.offset; forbidden.pop()) {
        end = next.offset + next.length;
        yield next;
      }
      if (finding.offset >= end) yield finding;
    }
    yield* forbidden.reverse();
  }

  corrections(finding: Finding): Correction[] {
    const { word } = finding;
    const given = this.replacementsFor(finding);
    if (!given?.length)
      return this.review.corrections(finding).filter((each) => !given || each.word !== word);
    return given
      .map((each) => (/^\p{Lu}/u.test(word) ? each.replace(/^./u, (first) => first.toUpperCase()) : each))
      .map((each) => this.review.correctionTo(finding, each));
  }

  isLikelyTypo(finding: Finding): boolean {
    return this.replacementsFor(finding) !== undefined || this.review.isLikelyTypo(finding);
  }

  private replacementsFor({ kind, word }: Finding): readonly string[] | undefined {
    return kind === "misspelling" ? this.context.cspell?.words.replacementsFor(word) : undefined;
  }

  private forbidden(): Finding[] {
    const { context, cursor, review } = this;
    if (!context.cspell?.words.hasForbidden || review.skipReason()) return [];
    const findings = context.cspell.forbiddenIn(cursor);
    if (findings.length === 0) return findings;
    const passes = this.passing();
    return findings.filter((finding) => !review.ignores(finding.word) && !passes(finding));
  }

  private passing(): (finding: Finding) => boolean {
    const { patterns, cspell } = this.context;
    const isIgnored = patterns.isEmpty ? undefined : patterns.matchesIn(this.cursor.text());
    const passes = cspell?.passesIn(this.cursor.text());
    return (finding) => Boolean(isIgnored?.(finding.offset) || passes?.(finding));
  }
}
