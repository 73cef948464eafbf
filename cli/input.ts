/** Standard input, or another open file, in pieces of whole lines, each as soon as it has arrived. */
import { isUtf8 } from "node:buffer";
import { readSync } from "node:fs";
import { sleep } from "../runtime/node/lock.ts";
import { causeOf, codeOf } from "../runtime/node/system-error.ts";
import { BYTE_ORDER_MARK } from "../runtime/text/detection.ts";
import type { Encoding } from "../runtime/text/encoding.ts";
import { LineCutter } from "../runtime/text/line-cutter.ts";
import { type DecodingRules, StreamDecoder } from "../runtime/text/stream-decoder.ts";
import { wholeUtf8Length } from "../runtime/text/utf8.ts";
import { CommandError } from "./failure.ts";

const STDIN = 0;
const LINE_FEED = 0x0a;
/** Small enough that a piece's string dies young, which keeps the heap small. */
const CHUNK = 1 << 16;
/** A byte-order mark has at most this many bytes. */
const MARK_SIZE = 4;

export function readChunk(buffer: Uint8Array, at: number, descriptor = STDIN): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, at, buffer.length - at, null);
    } catch (thrown) {
      if (codeOf(thrown) === "EAGAIN") sleep(2);
      else if (codeOf(thrown) === "EOF") return 0;
      else throw new CommandError(`The input can not be read. ${causeOf(thrown)}`);
    }
  }
}

export class BinaryInput extends CommandError {}

export class Input {
  private decoder: StreamDecoder | undefined;

  /** `onGuess` hears, once, that the input is not valid UTF-8, and what it was taken for. */
  constructor(
    private readonly rules: DecodingRules,
    private readonly onGuess: (encoding: Encoding) => void,
    private readonly descriptor = STDIN,
  ) {}

  /** The encoding of the piece that was last read. */
  get encoding(): Encoding {
    return this.decoder?.encoding ?? this.rules.legacy;
  }

  pieces(): Generator<string> {
    return this.read(false) as Generator<string>;
  }

  /** As `pieces`, but one that is in UTF-8 may be left as bytes, which are good until the next is asked for. */
  piecesOrUtf8(): Generator<string | Uint8Array> {
    return this.read(true);
  }

  /** Lines without their ends. */
  *lines(): Generator<string> {
    for (const piece of this.pieces()) {
      const lines = piece.split(/\r\n?|\n/);
      yield* lines.at(-1) === "" ? lines.slice(0, -1) : lines;
    }
  }

  private *read(leavesUtf8: boolean): Generator<string | Uint8Array> {
    const buffer = new Uint8Array(CHUNK);
    const cutter = new LineCutter();
    let size = this.readStart(buffer);
    const decoder = (this.decoder = new StreamDecoder(buffer.subarray(0, size), this.rules));
    if (decoder.isBinary) throw new BinaryInput("The input is binary, not text.");
    for (let isFirst = true, isLast = size === 0; ; isFirst = false) {
      const read = buffer.subarray(0, size);
      const isValid = leavesUtf8 && decoder.expectsUtf8 && isUtf8(read.subarray(0, wholeUtf8Length(read)));
      // The start of a line waits in the buffer, unless that is all that it has.
      const end = (isValid && read.lastIndexOf(LINE_FEED) + 1) || size;
      const bytes = read.subarray(0, end);
      const mayHaveMark = isFirst && bytes[0] >= 0x80;
      if (isValid && bytes[end - 1] === LINE_FEED && cutter.isEmpty && !mayHaveMark) yield bytes;
      else {
        const { hasGuessed } = decoder;
        const text = decoder.decode(bytes, isLast);
        if (decoder.hasGuessed && !hasGuessed) this.onGuess(decoder.encoding);
        let piece = cutter.push(isFirst && text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text);
        if (isLast) piece += cutter.flush();
        if (piece) yield piece;
      }
      if (isLast) return;
      buffer.copyWithin(0, end, size);
      const more = readChunk(buffer, (size -= end), this.descriptor);
      size += more;
      isLast = more === 0;
    }
  }

  /** Reads enough to tell a byte-order mark, or a whole line. */
  private readStart(buffer: Uint8Array): number {
    let [size, more] = [0, 1];
    while (more > 0 && size < MARK_SIZE && !buffer.subarray(0, size).includes(LINE_FEED))
      size += more = readChunk(buffer, size, this.descriptor);
    return size;
  }
}
