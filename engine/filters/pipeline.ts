import { decodeUtf8 } from "../../runtime/text/utf8.ts";
import type { Kernel } from "../document/kernel.ts";
import type { Destination, EscapedSpans } from "./escapes.ts";
import { FilterText } from "./filter-text.ts";
import type { Filter } from "./filter.ts";
import { vouchForPlainText } from "./plain-text.ts";
import { SafeSpans } from "./safe-spans.ts";

export interface SurveyedText {
  readonly text: FilterText;
  readonly safe: SafeSpans;
}

/** The filters of one document, in the order in which they run. */
export class Pipeline {
  private buffer = new Uint16Array();
  /** Each filter's, in the last piece. */
  private readonly escaped: (EscapedSpans | undefined)[] = [];

  /** `readers` are those of the filters that read a format, and do not only hide addresses or obey switches. */
  constructor(
    private readonly filters: readonly Filter[],
    private readonly readers: readonly Filter[],
  ) {}

  /** The next piece, filtered. It is good until the piece after it. */
  run(piece: string): FilterText {
    return this.filtered(new FilterText(piece, this.roomFor(piece.length)));
  }

  runUtf8(bytes: Uint8Array, kernel?: Kernel): FilterText {
    const length = kernel?.decode(bytes, this.roomFor(bytes.length));
    if (length === undefined) return this.run(decodeUtf8(bytes));
    return this.filtered(new FilterText({ bytes, length }, this.buffer));
  }

  /**
   * A whole document, filtered, and its spans that are safe to edit. With two readers none is, since neither knows what
   * the other hides. With none, it depends on whether the document is known to be prose.
   */
  survey(document: string, isProse: boolean): SurveyedText {
    const { readers } = this;
    const [text, safe] = [new FilterText(document), new SafeSpans(document)];
    if (readers.length === 1) text.safe = safe;
    this.filtered(text);
    if (readers.length === 1) readers[0].vouch?.(safe, text);
    else if (readers.length === 0 && isProse) vouchForPlainText(safe);
    return { text, safe };
  }

  /** Writes a replacement in the document's own format. */
  encode(word: string, destination: Destination): string {
    return this.filters.reduceRight((text, filter, index) => {
      const escape = this.escaped[index]?.at(destination.offset ?? -1);
      return escape ? escape(text, destination) : (filter.encode?.(text, destination) ?? text);
    }, word);
  }

  /** The state of the filters between two pieces. Equal texts stand for equal states. */
  save(): string {
    return JSON.stringify(this.filters.map(({ state }) => ({ state })));
  }

  /** Goes back, or on, to a state that a pipeline of the same filters has saved. */
  restore(saved: string): void {
    const states = JSON.parse(saved) as Pick<Filter, "state">[];
    this.filters.forEach((filter, index) => {
      if ("state" in filter) filter.state = states[index].state;
    });
  }

  private filtered(text: FilterText): FilterText {
    for (let index = 0; index < this.filters.length; index++) {
      this.filters[index].process(text);
      this.escaped[index] = text.takeEscaped();
    }
    return text;
  }

  /** The pieces of a stream are nearly of one length, so a buffer that is outgrown gets some to spare. */
  private roomFor(length: number): Uint16Array {
    if (this.buffer.length <= length) this.buffer = new Uint16Array(length + 1 + (this.buffer.length >> 3));
    return this.buffer;
  }
}
