import type * as contract from "../../generated/typescript/contract.ts";
import { errors } from "../../generated/typescript/errors.ts";
import type { CorrectedQuery, CorrectedText, Finding } from "../../generated/typescript/types.ts";
import { withoutOverlaps } from "../../runtime/text/ranges.ts";
import { mapInSlices } from "../../runtime/turns.ts";
import type { Place, Restorer, Saver } from "../archive.ts";
import { documentFile } from "../document/document-checker.ts";
import { DocumentCursor } from "../editor/document-cursor.ts";
import type { Speller } from "../speller.ts";
import { QueryReader } from "./query/reader.ts";
import { Review } from "./review.ts";
import { LintRules } from "./rules.ts";
import { termOf } from "./terms.ts";

/** A finding is one of these. */
const LETTERS = /[\p{L}\p{M}\p{Cf}]+(?:['’][\p{L}\p{M}]+)*/gu;

interface SavedLinter {
  readonly speller: Place;
  readonly accepted: readonly string[];
}

export class Linter implements contract.Linter {
  private readonly accepted = new Set<string>();
  private latest: { readonly rules: LintRules; readonly revision: number } | undefined;

  constructor(readonly speller: Speller) {}

  static restore(this: void, { speller, accepted }: SavedLinter, restorer: Restorer): Linter {
    const linter = new Linter(restorer.object(speller) as Speller);
    linter.accept(accepted);
    return linter;
  }

  save(saver: Saver): SavedLinter {
    return { speller: saver.object(this.speller), accepted: [...this.accepted] };
  }

  /** A new one whenever the speller's settings or words have changed. */
  get rules(): LintRules {
    const { state, loader } = this.speller;
    const { revision } = state.vocabulary;
    if (this.latest?.rules.state !== state || this.latest.revision !== revision)
      this.latest = { rules: new LintRules(state, loader, this.accepted), revision };
    return this.latest.rules;
  }

  accept(words: readonly string[]): void {
    for (const word of words) for (const run of word.match(LETTERS) ?? []) this.accepted.add(termOf(run));
    this.latest = undefined;
  }

  canFix(): boolean {
    return this.rules.isEnglish;
  }

  check(text: string, path: string | undefined): Finding[] {
    return this.reviewOf(text, path).findings(undefined, 0);
  }

  correct(text: string, path: string | undefined): CorrectedText {
    const review = this.reviewOf(text, path);
    const findings = review.findings(undefined, 0);
    const corrections = withoutOverlaps(findings.flatMap((finding) => review.fix(finding) ?? []));
    let [corrected, end] = ["", 0];
    for (const fix of corrections) {
      corrected += text.slice(end, fix.offset) + fix.text;
      end = fix.offset + fix.length;
    }
    return { text: corrected + text.slice(end), corrections };
  }

  correctQuery(text: string): CorrectedQuery {
    return this.canFix() ? new QueryReader(this.rules).read(text) : { text, confidence: 0 };
  }

  checkMany(texts: readonly string[], path: string | undefined): Finding[][] {
    return texts.map((text) => this.check(text, path));
  }

  correctMany(texts: readonly string[], path: string | undefined): CorrectedText[] {
    return texts.map((text) => this.correct(text, path));
  }

  correctQueries(texts: readonly string[]): CorrectedQuery[] {
    return texts.map((text) => this.correctQuery(text));
  }

  checkLater(texts: readonly string[], path: string | undefined, signal: AbortSignal): Promise<Finding[][]> {
    return this.later(texts, path, signal, (text) => this.check(text, path));
  }

  correctLater(
    texts: readonly string[],
    path: string | undefined,
    signal: AbortSignal,
  ): Promise<CorrectedText[]> {
    return this.later(texts, path, signal, (text) => this.correct(text, path));
  }

  correctQueriesLater(texts: readonly string[], signal: AbortSignal): Promise<CorrectedQuery[]> {
    return mapInSlices(texts, signal, (text) => this.correctQuery(text));
  }

  encoding(): string {
    return this.speller.encoding();
  }

  fallbackEncoding(): string | undefined {
    return this.speller.fallbackEncoding();
  }

  private async later<T>(
    texts: readonly string[],
    path: string | undefined,
    signal: AbortSignal,
    work: (text: string) => T,
  ): Promise<T[]> {
    const { planner } = this.speller.state;
    const plan = path === undefined ? planner.usual : planner.forFile(path, "");
    if (plan.callsBack)
      throw errors
        .operationNotSupported({ what: "an async call under a registered filter." })
        .because("Use the form that is not async, or put the filter on filter-path.");
    return mapInSlices(texts, signal, work);
  }

  private reviewOf(text: string, path: string | undefined): Review {
    const file = path === undefined ? undefined : documentFile(path, text);
    const cursor = new DocumentCursor(this.speller, file);
    cursor.setText(text);
    return new Review(this, cursor);
  }
}
