/**
 * The lines that a client sends. It waits for one answer to each, so unlike a document's they end only at a
 * line feed, and nothing in one of them, not even a zero byte, changes how the next is read.
 */
import type { Encoding } from "../../runtime/text/encoding.ts";
import { type DecodingRules, StreamDecoder } from "../../runtime/text/stream-decoder.ts";
import { LONGEST_LINE } from "../../runtime/text/line-cutter.ts";
import { CommandError } from "../failure.ts";
import { readChunk } from "../input.ts";

const LINE_FEED = 0x0a;
/** The answers to the lines of one read are written together. */
const CHUNK = 1 << 12;

export interface Request {
  readonly text: string;
  /** What it was read as, if that says anything: ASCII reads the same in every encoding. */
  readonly encoding?: Encoding;
  readonly isGuess: boolean;
}

export function unsupportedEncoding({ name }: Encoding): CommandError {
  return new CommandError(
    `The encoding "${name}" is not supported. The pipe takes UTF-8 or an 8-bit encoding.`,
  );
}

function* linesOfInput(beforeWaiting: () => void): Generator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK);
  let [begun, length] = [[] as Uint8Array[], 0];
  for (let size; (size = readChunk(buffer, 0)) > 0;) {
    let rest = buffer.subarray(0, size);
    for (let end; (end = rest.indexOf(LINE_FEED)) >= 0; rest = rest.subarray(end + 1)) {
      yield length > 0 ? Buffer.concat([...begun, rest.subarray(0, end)]) : rest.subarray(0, end);
      [begun, length] = [[], 0];
    }
    beforeWaiting();
    begun.push(rest.slice());
    if ((length += rest.length) > LONGEST_LINE)
      throw new CommandError(`A line is over the limit of ${LONGEST_LINE >> 20} MB.`);
  }
  if (length > 0) yield Buffer.concat(begun);
}

/** `beforeWaiting` is called when all the lines that have arrived have been given. */
export function* requests(rules: DecodingRules, beforeWaiting: () => void): Generator<Request> {
  const decoder = new StreamDecoder(new Uint8Array(), rules);
  for (const bytes of linesOfInput(beforeWaiting)) {
    decoder.hasGuessed = false;
    const text = decoder.decode(bytes, true).replace(/\r$/, "");
    const isAscii = !/[^\0-\x7f]/.test(text);
    yield { text, encoding: isAscii ? undefined : decoder.encoding, isGuess: decoder.hasGuessed };
  }
}
