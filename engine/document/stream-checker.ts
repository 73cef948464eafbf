import type * as contract from "../../generated/typescript/contract.ts";
import { errors } from "../../generated/typescript/errors.ts";
import type { Misspelling } from "../../generated/typescript/types.ts";
import { LineCutter, LONGEST_LINE } from "../../runtime/text/line-cutter.ts";
import { NO_TEXT, sizeAfter, type TextSize } from "../../runtime/text/positions.ts";
import { type SavedDecoder, StreamDecoder } from "../../runtime/text/stream-decoder.ts";
import type { Place, Restorer, Saver } from "../archive.ts";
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

interface SavedStream {
  readonly speller: Place;
  readonly file: DocumentFile | undefined;
  readonly checker: Place;
  readonly pending: string;
  readonly start: TextSize;
  readonly piece: string;
  readonly isOver: boolean;
  readonly decoder: SavedDecoder | undefined;
  readonly held: readonly Uint8Array[];
}

export class StreamChecker implements contract.StreamChecker {
  private readonly cutter = new LineCutter();
  /** The last piece that was checked, and the size of those before it. */
  private piece = "";
  private start = NO_TEXT;
  /** Whether that piece ended its document. */
  private isOver = false;
  private decoder: StreamDecoder | undefined;
  /** Bytes wait for a line end. Their encoding is told a line at a time, so no cut between chunks can change it. */
  private held: Uint8Array[] = [];
  private heldSize = 0;

  constructor(
    private readonly speller: { readonly state: SpellerState },
    private readonly file?: DocumentFile,
    private readonly checker = new DocumentChecker(speller, file),
  ) {}

  static restore(this: void, saved: SavedStream, restorer: Restorer): StreamChecker {
    const { speller, file, checker, pending, decoder, held, ...place } = saved;
    const stream = new StreamChecker(
      restorer.object(speller) as { readonly state: SpellerState },
      file,
      restorer.object(checker) as DocumentChecker,
    );
    stream.cutter.pending = pending;
    stream.decoder = decoder && StreamDecoder.restore(decoder);
    for (const bytes of held) stream.hold(bytes);
    return Object.assign(stream, place);
  }

  save(saver: Saver): SavedStream {
    const { file, start, piece, isOver, held } = this;
    const [speller, checker] = [this.speller, this.checker].map(saver.object);
    const [pending, decoder] = [this.cutter.pending, this.decoder?.save()];
    return { speller, file, checker, pending, start, piece, isOver, decoder, held };
  }

  text(): string {
    return this.piece;
  }

  textStart(): TextSize {
    return this.start;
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
      this.isOver = true;
      this.decoder = undefined;
    }
  }

  private check(piece: string): Misspelling[] {
    if (piece === "") return [];
    this.start = this.isOver ? NO_TEXT : sizeAfter(this.start, this.piece);
    [this.piece, this.isOver] = [piece, false];
    const [base] = this.start;
    return this.checker.check(piece).map((each) => ({ ...each, offset: base + each.offset }));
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
