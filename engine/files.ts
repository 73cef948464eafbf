/** The platform's files, with its failures as errors of the tree, and text decoded as people save it. */
import { errors } from "../generated/typescript/errors.ts";
import { messageOf } from "../runtime/error.ts";
import {
  BYTE_ORDER_MARK,
  looksBinary,
  looksLikeUtf8,
  markedEncoding,
  unmarkedUtf16,
} from "../runtime/text/detection.ts";
import { type Encoding, findEncoding, UTF8 } from "../runtime/text/encoding.ts";
import { LIMITS } from "./limits.ts";
import type { Platform } from "./platform.ts";

const LINE_FEED = 0x0a;

export interface FileBytes {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export function readIfPresent(platform: Platform, path: string): FileBytes | undefined {
  try {
    const bytes = platform.readFile(path);
    return bytes && { path, bytes };
  } catch (thrown) {
    throw errors.cantReadFile({ file: path }).because(messageOf(thrown));
  }
}

/** As `readIfPresent`, for a user's own files. A home that is closed to the process, as after it drops root, has none. */
export function readIfReachable(platform: Platform, path: string): FileBytes | undefined {
  return platform.isOutOfReach(path) ? undefined : readIfPresent(platform, path);
}

export function read(platform: Platform, path: string): FileBytes {
  const file = readIfPresent(platform, path);
  if (!file) throw errors.cantReadFile({ file: path });
  return file;
}

export function encodingNamed(name: string): Encoding {
  const encoding = findEncoding(name);
  if (!encoding) throw errors.unknownEncoding({ encod: name });
  return encoding;
}

/** Counted in the bytes, so that the refusal comes before any memory is spent on the lines. */
function hasTooManyLines(bytes: Uint8Array): boolean {
  let lines = 0;
  if (bytes.length > LIMITS.entries)
    for (let at = 0; at < bytes.length; at++) if (bytes[at] === LINE_FEED) lines++;
  return lines > LIMITS.entries;
}

/**
 * The text of a file. A byte-order mark decides, since an editor that converts a file leaves the file's own
 * declaration as it was. Then comes that declaration, then UTF-8 if the bytes are that, then `legacy`.
 */
export function decodeFile({ path, bytes }: FileBytes, legacy = "cp1252", declared?: Encoding): string {
  const evident = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (!evident && looksBinary(bytes)) throw errors.binaryFile({ file: path });
  if (hasTooManyLines(bytes))
    throw errors.limitExceeded({ what: "The file", limit: `${LIMITS.entries} lines` }).inFile(path);
  const text = (evident ?? declared ?? (looksLikeUtf8(bytes) ? UTF8 : encodingNamed(legacy))).decode(bytes);
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}

/** Whether `decodeFile` would fall back on the legacy encoding. */
export function isLegacy({ bytes }: FileBytes): boolean {
  return !markedEncoding(bytes) && !looksBinary(bytes) && !looksLikeUtf8(bytes);
}

export function legacyWarning(path: string, encoding: string): string {
  return `The file "${path}" is not UTF-8, and is read as ${encoding}. If that is wrong, save it as UTF-8.`;
}

/** Calls `visit` with each line and its number, whatever the line ends, without holding them all at once. */
export function forEachLine(text: string, visit: (line: string, number: number) => void): void {
  const normal = text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  for (let start = 0, number = 1; start < normal.length; number++) {
    const found = normal.indexOf("\n", start);
    const end = found < 0 ? normal.length : found;
    visit(normal.slice(start, end), number);
    start = end + 1;
  }
}

/** As `forEachLine`, for a file of settings or rules, in which no line has reason to be long. */
export function forEachShortLine(
  text: string,
  path: string,
  visit: (line: string, number: number) => void,
): void {
  forEachLine(text, (line, number) => {
    if (line.length > LIMITS.line)
      throw errors
        .limitExceeded({ what: "The line", limit: `${LIMITS.line} characters` })
        .inFile(path, number);
    visit(line, number);
  });
}
