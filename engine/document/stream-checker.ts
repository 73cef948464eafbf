import type * as contract from "../../generated/typescript/contract.ts";
import { errors } from "../../generated/typescript/errors.ts";
import type { Misspelling } from "../../generated/typescript/types.ts";
import { LineCutter, LONGEST_LINE } from "../../runtime/text/line-cutter.ts";
import { StreamDecoder } from "../../runtime/text/stream-decoder.ts";
import { encodingNamed } from "../files.ts";
import type { SpellerState } from "../speller-state.ts";
import { legacyEncodingOf } from "../text/languages.ts";
import { type DocumentFile, DocumentChecker } from "./document-checker.ts";

const LINE_FEED = 0x0a;

function joined(parts: readonly Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  return bytes;
}

export class StreamChecker implements contract.StreamChecker {
  private readonly checker: DocumentChecker;
  private readonly cutter = new LineCutter();
  private checkedLength = 0;
  private decoder: StreamDecoder | undefined;
  /** Bytes wait for a line end. Their encoding is told a line at a time, so no cut between chunks can change it. */
  private held: Uint8Array[] = [];
  private heldSize = 0;

  constructor(
    private readonly speller: { readonly state: SpellerState },
    private readonly file?: DocumentFile,
  ) {
    this.checker = new DocumentChecker(speller, file);
  }

  write(text: string): Misspelling[] {
    return this.check(this.cutter.push(this.heldSize > 0 ? this.decodeHeld(true) + text : text));
  }

  writeBytes(chunk: Uint8Array): Misspelling[] {
    this.hold(chunk);
    const isDue = chunk.includes(LINE_FEED) || this.heldSize > LONGEST_LINE;
    return isDue ? this.check(this.cutter.push(this.decodeHeld(false))) : [];
  }

  end(): Misspelling[] {
    try {
      return this.check(this.cutter.push(this.decodeHeld(true)) + this.cutter.flush());
    } finally {
      this.checker.reset();
      this.checkedLength = 0;
      this.decoder = undefined;
    }
  }

  private check(piece: string): Misspelling[] {
    const base = this.checkedLength;
    this.checkedLength += piece.length;
    return piece ? this.checker.check(piece).map((each) => ({ ...each, offset: base + each.offset })) : [];
  }

  /** It keeps a copy, since a caller may fill one buffer again and again. */
  private hold(bytes: Uint8Array): void {
    this.held.push(new Uint8Array(bytes));
    this.heldSize += bytes.length;
  }

  private decodeHeld(isLast: boolean): string {
    const bytes = joined(this.held.splice(0), this.heldSize);
    this.heldSize = 0;
    const decoder = (this.decoder ??= this.decoderFor(bytes));
    if (decoder.isBinary)
      throw errors.badFileFormat({ file: this.file?.path ?? "<stream>" }).because("It is binary, not text.");
    let [text, start] = ["", 0];
    for (let end: number; (end = bytes.indexOf(LINE_FEED, start) + 1) > 0; start = end)
      text += decoder.decode(bytes.subarray(start, end), false);
    if (isLast || start === 0) return text + decoder.decode(bytes.subarray(start), isLast);
    this.hold(bytes.subarray(start));
    return text;
  }

  private decoderFor(start: Uint8Array): StreamDecoder {
    const { settings, encoding } = this.speller.state;
    return new StreamDecoder(start, {
      given: settings.isSet("encoding") ? encodingNamed(encoding) : undefined,
      legacy: encodingNamed(legacyEncodingOf(settings.text("actual-lang"))),
    });
  }
}
