/** A whole file of text, decoded so that encoding it again gives back its bytes. */
import { isAscii } from "node:buffer";
import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { DocumentChecker, DocumentCursor, type Speller } from "../generated/typescript/index.ts";
import { causeOf } from "../runtime/node/system-error.ts";
import { markedEncoding } from "../runtime/text/detection.ts";
import { type Encoding, findEncoding, UTF8 } from "../runtime/text/encoding.ts";
import { type DecodingRules, StreamDecoder } from "../runtime/text/stream-decoder.ts";
import { catalogCharset } from "./catalog-charset.ts";
import { CommandError } from "./failure.ts";

/** Well under the longest string that Node can hold. */
const LARGEST_FILE = 256 << 20;
/** So many bytes show whether a file is binary. */
const SAMPLE_SIZE = 8192;
const SMALL_FILE = 1 << 18;

export interface Text {
  /** With its byte-order mark, if it has one. */
  readonly text: string;
  readonly encoding: Encoding;
  /** Whether `encoding` is only the language's usual one. */
  readonly isGuess: boolean;
  /** In bytes. */
  readonly size: number;
}

export interface TextFile extends Text {
  readonly bytes: Uint8Array;
}

/** Every small file is read into this, since new memory for each would cost more than the reading. */
const scratch = Buffer.allocUnsafeSlow(SMALL_FILE + 1);

export function cannotRead(name: string, thrown: unknown): CommandError {
  return new CommandError(`The file "${name}" can not be opened for reading. ${causeOf(thrown)}`);
}

/** Of a large binary file only the start is read. The result is good until the next call. */
function readUnlessBinary(descriptor: number, rules: DecodingRules): Uint8Array | undefined {
  const { size } = fstatSync(descriptor);
  if (size > 0 && size <= SMALL_FILE) {
    // One call reads most files. The byte to spare shows whether that was all.
    const bytes = scratch.subarray(0, readSync(descriptor, scratch, 0, size + 1, null));
    return bytes.length === size ? bytes : Buffer.concat([bytes, readFileSync(descriptor)]);
  }
  if (size > SAMPLE_SIZE) {
    const sample = new Uint8Array(SAMPLE_SIZE);
    readSync(descriptor, sample, 0, SAMPLE_SIZE, 0);
    if (new StreamDecoder(sample, rules).isBinary) return undefined;
  }
  const bytes = size > LARGEST_FILE ? undefined : readFileSync(descriptor);
  if (!bytes || bytes.length > LARGEST_FILE)
    throw new Error(`It is over the limit of ${LARGEST_FILE >> 20} MB.`);
  return bytes;
}

function lendBytes(source: string | number, name: string, rules: DecodingRules): Uint8Array | undefined {
  try {
    const descriptor = typeof source === "number" ? source : openSync(source, "r");
    try {
      return readUnlessBinary(descriptor, rules);
    } finally {
      if (descriptor !== source) closeSync(descriptor);
    }
  } catch (thrown) {
    throw cannotRead(name, thrown);
  }
}

/** A file that is text, but in an encoding that we lack. */
export class UnknownCharset extends CommandError {}

/** The rules for a file that may name its own encoding. A byte-order mark and the user's word count for more. */
function rulesFor(bytes: Uint8Array, name: string, rules: DecodingRules): DecodingRules {
  const charset = rules.given || markedEncoding(bytes) ? undefined : catalogCharset(bytes);
  if (charset === undefined) return rules;
  const encoding = findEncoding(charset);
  // Damage in UTF-8 is still told of.
  if (encoding === UTF8) return { legacy: UTF8 };
  if (encoding?.width === 1) return { ...rules, given: encoding };
  if (isAscii(bytes)) return rules;
  throw new UnknownCharset(
    `The catalog "${name}" is in ${charset}, which can not be read. Convert it with "msgconv --to-code=UTF-8".`,
  );
}

function decoded(bytes: Uint8Array, name: string, rules: DecodingRules): Text | undefined {
  const decoder = new StreamDecoder(bytes, rulesFor(bytes, name, rules));
  if (decoder.isBinary) return undefined;
  const text = decoder.decode(bytes, true);
  return { text, encoding: decoder.encoding, isGuess: decoder.hasGuessed, size: bytes.length };
}

/** `source` is a path or an open descriptor, and `name` is for messages. Nothing if the file is binary. */
export function readText(source: string | number, name: string, rules: DecodingRules): Text | undefined {
  const bytes = lendBytes(source, name, rules);
  return bytes && decoded(bytes, name, rules);
}

/** As `readText`, for a file that is to be changed. */
export function readTextFile(path: string, name: string, rules: DecodingRules): TextFile | undefined {
  const bytes = lendBytes(path, name, rules);
  const text = bytes && decoded(bytes, name, rules);
  return text && { ...text, bytes: new Uint8Array(bytes) };
}

/** A checker in the mode that the file's name and start call for, unless the user has set one. */
export function checkerFor(
  speller: Speller,
  path: string,
  { text }: Pick<TextFile, "text">,
): DocumentChecker {
  return DocumentChecker.forFile(speller, path, text).unwrap();
}

export function cursorFor(speller: Speller, path: string, text: string): DocumentCursor {
  const cursor = DocumentCursor.forFile(speller, path, text).unwrap();
  cursor.setText(text);
  return cursor;
}

export function binaryFile(name: string): string {
  return `The file "${name}" is binary, not text.`;
}
