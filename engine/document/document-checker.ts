import type * as contract from "../../generated/typescript/contract.ts";
import type {
  CheckedWord,
  Misspelling,
  Token,
  Verdict as VerdictName,
} from "../../generated/typescript/types.ts";
import { ByteBuilder } from "../../runtime/text/byte-builder.ts";
import { decodeUtf8 } from "../../runtime/text/utf8.ts";
import type { Place, Restorer, Saver } from "../archive.ts";
import { Verdict } from "../check/vocabulary.ts";
import type { FilterText } from "../filters/filter-text.ts";
import type { Pipeline } from "../filters/pipeline.ts";
import type { Plan } from "../filters/plan.ts";
import type { SpellerState } from "../speller-state.ts";
import { kernelOf } from "./kernel.ts";
import { Locator } from "./locator.ts";
import { type SavedScanner, Scanner } from "./scanner.ts";

const VERDICT_NAMES: Readonly<Record<Verdict, VerdictName>> = {
  [Verdict.Misspelled]: "misspelled",
  [Verdict.Correct]: "correct",
  [Verdict.Compound]: "compound",
};

export interface DocumentFile {
  readonly path: string;
  readonly start: string;
}

/** As much of a text as a mode may look at, to see whether the text is its own. */
const START_LENGTH = 8192;

/** `text` is the file's, or any start of it. */
export function documentFile(path: string, text: string): DocumentFile {
  return { path, start: text.slice(0, START_LENGTH) };
}

interface SavedChecker {
  readonly speller: Place;
  readonly file: DocumentFile | undefined;
  readonly fingerprint: string;
  readonly filters: string;
  readonly piece: string;
  /** All its fields are plain data. */
  readonly locator: object;
  readonly scanner: SavedScanner | undefined;
}

export class DocumentChecker implements contract.DocumentChecker {
  private pipeline: Pipeline;
  private plan: Plan;
  private plannedFor: SpellerState;
  private locator = new Locator();
  private piece = "";
  private scanner: Scanner | undefined;
  private lines: ByteBuilder | undefined;

  /** `speller` has a new state whenever its settings change. */
  constructor(
    private readonly speller: { readonly state: SpellerState },
    private readonly file?: DocumentFile,
  ) {
    this.plannedFor = speller.state;
    this.plan = this.choosePlan();
    this.pipeline = this.plan.makePipeline();
  }

  static restore(this: void, saved: SavedChecker, restorer: Restorer): DocumentChecker {
    const speller = restorer.object(saved.speller) as { readonly state: SpellerState };
    const checker = new DocumentChecker(speller, saved.file);
    if (checker.plan.fingerprint === saved.fingerprint) checker.pipeline.restore(saved.filters);
    checker.piece = saved.piece;
    Object.assign(checker.locator, saved.locator);
    checker.scanner = saved.scanner && Scanner.restore(saved.scanner, saved.piece);
    return checker;
  }

  save(saver: Saver): SavedChecker {
    return {
      speller: saver.object(this.speller),
      file: this.file,
      fingerprint: this.plan.fingerprint,
      filters: this.pipeline.save(),
      piece: this.piece,
      locator: this.locator,
      scanner: this.scanner?.save(),
    };
  }

  reset(): void {
    this.followSettings();
    this.pipeline = this.plan.makePipeline();
    this.locator = new Locator();
    this.scanner = undefined;
  }

  check(text: string): Misspelling[] {
    const scanner = this.scan(text);
    const { locator } = this;
    const { vocabulary } = this.speller.state;
    const found: Misspelling[] = [];
    while (scanner.next(vocabulary, true)) {
      const { word, start, end } = scanner;
      locator.moveTo(start);
      found.push({ word, offset: start, length: end - start, line: locator.line, column: locator.column });
    }
    return found;
  }

  list(text: string): string {
    this.followSettings();
    return decodeUtf8(this.linesOf(this.pipeline.run(text)));
  }

  listUtf8(text: Uint8Array): Uint8Array {
    this.followSettings();
    return this.linesOf(
      this.pipeline.runUtf8(text, kernelOf(this.speller.state.settings.platform, text.length)),
    );
  }

  checkWords(text: string): CheckedWord[] {
    const scanner = this.scan(text);
    const found: CheckedWord[] = [];
    while (scanner.next(this.speller.state.vocabulary, false)) {
      const { word, start, end, verdict } = scanner;
      found.push({ word, offset: start, length: end - start, verdict: VERDICT_NAMES[verdict] });
    }
    return found;
  }

  mode(): string {
    this.followSettings();
    return this.plan.mode;
  }

  encode(word: string): string {
    return this.encodeAt(word);
  }

  encodeAt(word: string, offset?: number): string {
    this.followSettings();
    return this.pipeline.encode(word, this.speller.state.destination(offset));
  }

  filtered(text: string): string {
    this.scanner = undefined;
    return this.runFilters(text).reading();
  }

  process(text: string): void {
    this.scan(text);
  }

  nextMisspelling(): Token | undefined {
    const { scanner } = this;
    return scanner?.next(this.speller.state.vocabulary, true)
      ? { offset: scanner.start, length: scanner.end - scanner.start }
      : undefined;
  }

  filter(): contract.Filter {
    return {};
  }

  text(): string {
    return this.piece;
  }

  encoding(): string {
    return this.speller.state.encoding;
  }

  fallbackEncoding(): string | undefined {
    return this.speller.state.fallbackEncoding;
  }

  private linesOf(text: FilterText): Uint8Array {
    const lines = (this.lines ??= new ByteBuilder());
    this.scanner = undefined;
    new Scanner(text).list(this.speller.state.vocabulary, lines);
    return lines.take();
  }

  private scan(piece: string): Scanner {
    return (this.scanner = new Scanner(this.runFilters(piece)));
  }

  private runFilters(piece: string): FilterText {
    this.followSettings();
    this.piece = piece;
    this.locator.begin(piece);
    return this.pipeline.run(piece);
  }

  private choosePlan(): Plan {
    const { planner } = this.plannedFor;
    return this.file ? planner.forFile(this.file.path, this.file.start) : planner.usual;
  }

  /** The filters keep their place in the document unless a change of settings concerns them. */
  private followSettings(): void {
    if (this.plannedFor === this.speller.state) return;
    this.plannedFor = this.speller.state;
    const plan = this.choosePlan();
    if (plan.fingerprint !== this.plan.fingerprint) this.pipeline = plan.makePipeline();
    this.plan = plan;
  }
}
