/** The text of one call: its encoding, and its offsets in the caller's units rather than in UTF-16. */
import { utf8Or } from "../text/either-encoding.ts";
import { type Encoding, findEncoding, UTF8 } from "../text/encoding.ts";
import { type Measure, Positions } from "../text/positions.ts";
import type { Entry, Misuse } from "./entry.ts";

export abstract class TextScope {
  protected receiver: Entry | undefined;
  protected document: Positions | undefined;
  protected documents: readonly string[] | undefined;
  /** A length counts from the offset that came just before it. */
  private lastIndex = 0;
  private lastOffset = 0;

  constructor(protected readonly misuse: Misuse) {}

  protected abstract get measure(): Measure;

  protected get receiverEncoding(): Encoding {
    const { receiver } = this;
    const name = receiver?.info.encoding?.(receiver.target);
    if (!receiver || name === undefined) return UTF8;
    const fallback = receiver.info.fallbackEncoding?.(receiver.target);
    if (receiver.encoding?.name !== name || receiver.encoding.fallback !== fallback) {
      const legacy = fallback === undefined ? undefined : findEncoding(fallback);
      receiver.encoding = { name, fallback, codec: legacy ? utf8Or(legacy) : (findEncoding(name) ?? UTF8) };
    }
    return receiver.encoding.codec;
  }

  /** Refuses text whose characters are `width` bytes wide, if the encoding's are not. */
  protected expectWidth(width: number): void {
    const { name, width: actual } = this.receiverEncoding;
    if (width !== actual)
      throw this.misuse(
        `The text has characters of ${width} bytes, but those of the encoding "${name}" have ${actual}.`,
      );
  }

  /** Makes `text` the one that this call's offsets count in. */
  asDocument(text: string): string {
    this.document = new Positions(text, this.measure);
    return text;
  }

  /** The same for many texts, each with an item of the result. */
  asDocuments(texts: string[]): string[] {
    return (this.documents = texts);
  }

  /** `convert`, for each item of that result in turn. */
  inEachDocument<T, U>(convert: (item: T) => U): (item: T) => U {
    let index = 0;
    return (item) => (this.asDocument(this.documents?.[index++] ?? ""), convert(item));
  }

  /** Makes `text` the one that the receiver's offsets count in, even after the receiver has changed it. */
  asOwnText(text: string): string {
    if (this.receiver) this.receiver.positions = new Positions(text, this.measure);
    return text;
  }

  offsetIn(offset: number): number {
    this.lastOffset = offset;
    return (this.lastIndex = this.positions.indexAt(offset));
  }

  lengthIn(length: number): number {
    return this.positions.indexAt(this.lastOffset + length) - this.lastIndex;
  }

  offsetOut(index: number): number {
    return this.positions.offsetOf((this.lastIndex = index));
  }

  lengthOut(length: number): number {
    return this.positions.lengthOf(this.lastIndex, length);
  }

  private get positions(): Positions {
    const { receiver, measure } = this;
    if (this.document || !receiver) return this.document ?? new Positions("", measure);
    const { info, target, positions: known } = receiver;
    if (known && info.isInterface) return known;
    const [text, start] = [info.text?.(target) ?? "", info.textStart?.(target)];
    if (known?.text === text && known.measure === measure && known.start === start) return known;
    receiver.positions = new Positions(text, measure, start);
    return receiver.positions;
  }
}
