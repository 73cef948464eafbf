/** Standard input, or another open file, in pieces of whole lines, each as soon as it has arrived. */
import { readSync } from "node:fs";
import { sleep } from "../runtime/node/lock.ts";
import { causeOf, codeOf } from "../runtime/node/system-error.ts";
import { BYTE_ORDER_MARK } from "../runtime/text/detection.ts";
import type { Encoding } from "../runtime/text/encoding.ts";
import { LineCutter } from "../runtime/text/line-cutter.ts";
import { type DecodingRules, StreamDecoder } from "../runtime/text/stream-decoder.ts";
import { CommandError } from "./failure.ts";

const STDIN = 0;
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

  *pieces(): Generator<string> {
    const cutter = new LineCutter();
    for (const text of this.chunks()) {
      const piece = cutter.push(text);
      if (piece) yield piece;
    }
    const last = cutter.flush();
    if (last) yield last;
  }

  /** Lines without their ends. */
  *lines(): Generator<string> {
    for (const piece of this.pieces()) {
      const lines = piece.split(/\r\n?|\n/);
      yield* lines.at(-1) === "" ? lines.slice(0, -1) : lines;
    }
  }

  private *chunks(): Generator<string> {
    const buffer = new Uint8Array(CHUNK);
    let size = readChunk(buffer, 0, this.descriptor);
    for (
      let more = size;
      more > 0 && size < MARK_SIZE && !buffer.subarray(0, size).includes(0x0a);
      size += more
    )
      more = readChunk(buffer, size, this.descriptor);
    const decoder = (this.decoder = new StreamDecoder(buffer.subarray(0, size), this.rules));
    if (decoder.isBinary) throw new BinaryInput("The input is binary, not text.");
    for (let isFirst = true; ; isFirst = false, size = readChunk(buffer, 0, this.descriptor)) {
      const { hasGuessed } = decoder;
      const text = decoder.decode(buffer.subarray(0, size), size === 0);
      if (decoder.hasGuessed && !hasGuessed) this.onGuess(decoder.encoding);
      yield isFirst && text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
      if (size === 0) return;
    }
  }
}
