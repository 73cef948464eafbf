import type * as contract from "../../generated/typescript/contract.ts";
import type {
  CheckedWord,
  Misspelling,
  Token,
  Verdict as VerdictName,
} from "../../generated/typescript/types.ts";
import type { Assembly } from "../assembly.ts";
import { Verdict } from "../check/vocabulary.ts";
import type { Pipeline } from "../filters/pipeline.ts";
import { Locator } from "./locator.ts";
import { Scanner } from "./scanner.ts";

const VERDICT_NAMES: Readonly<Record<Verdict, VerdictName>> = {
  [Verdict.Misspelled]: "misspelled",
  [Verdict.Correct]: "correct",
  [Verdict.Compound]: "compound",
};

export class DocumentChecker implements contract.DocumentChecker {
  private pipeline: Pipeline;
  private madeBy: Assembly["makePipeline"];
  private locator = new Locator();
  private piece = "";
  private scanner: Scanner | undefined;

  /** `speller` has a new assembly whenever its settings change. */
  constructor(private readonly speller: { readonly assembly: Assembly }) {
    this.madeBy = speller.assembly.makePipeline;
    this.pipeline = this.madeBy();
  }

  reset(): void {
    this.madeBy = this.speller.assembly.makePipeline;
    this.pipeline = this.madeBy();
    this.locator = new Locator();
    this.scanner = undefined;
  }

  check(text: string): Misspelling[] {
    const scanner = this.scan(text);
    const { locator } = this;
    const { vocabulary } = this.speller.assembly;
    const found: Misspelling[] = [];
    while (scanner.next(vocabulary, true)) {
      const { word, start, end } = scanner;
      locator.moveTo(start);
      found.push({ word, offset: start, length: end - start, line: locator.line, column: locator.column });
    }
    return found;
  }

  checkWords(text: string): CheckedWord[] {
    const scanner = this.scan(text);
    const found: CheckedWord[] = [];
    while (scanner.next(this.speller.assembly.vocabulary, false)) {
      const { word, start, end, verdict } = scanner;
      found.push({ word, offset: start, length: end - start, verdict: VERDICT_NAMES[verdict] });
    }
    return found;
  }

  process(text: string): void {
    this.scan(text);
  }

  nextMisspelling(): Token | undefined {
    const { scanner } = this;
    return scanner?.next(this.speller.assembly.vocabulary, true)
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
    return this.speller.assembly.encoding;
  }

  private scan(piece: string): Scanner {
    const { makePipeline, kinds } = this.speller.assembly;
    if (makePipeline !== this.madeBy) this.pipeline = (this.madeBy = makePipeline)();
    this.piece = piece;
    this.locator.begin(piece);
    return (this.scanner = new Scanner(this.pipeline.run(piece), kinds));
  }
}
