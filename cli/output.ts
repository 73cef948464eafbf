/** Standard output and error, written synchronously: a stream would cost start-up time, and buffer without bound. */
import { writeSync } from "node:fs";
import { sleep } from "../runtime/node/lock.ts";
import { causeOf, codeOf } from "../runtime/node/system-error.ts";
import { type Encoding, UTF8 } from "../runtime/text/encoding.ts";
import { CommandError, OutputClosed } from "./failure.ts";

const STDOUT = 1;
const STDERR = 2;
const BUFFERED = 1 << 15;

function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (thrown) {
      // The other end may have made a pipe that does not block.
      if (codeOf(thrown) === "EAGAIN") sleep(1);
      else if (codeOf(thrown) === "EPIPE" || codeOf(thrown) === "ECONNRESET") throw new OutputClosed();
      else throw new CommandError(`The output can not be written. ${causeOf(thrown)}`);
    }
  }
}

export class Output {
  private pending = "";

  constructor(public encoding: Encoding = UTF8) {}

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= BUFFERED) this.flush();
  }

  line(text = ""): void {
    this.write(`${text}\n`);
  }

  /** Bytes that are in an encoding of their own. */
  bytes(bytes: Uint8Array): void {
    this.flush();
    writeAll(STDOUT, bytes);
  }

  flush(): void {
    const text = this.pending;
    this.pending = "";
    if (text) writeAll(STDOUT, this.encoding.encode(text));
  }
}

/** What steers a terminal or reorders its line, and the bracket by which `##[…]` steers a CI runner. */
export const STEERING = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]|\[(?<=##(?:vso)?\[)/gu;

/** `text` with the characters that could steer whatever displays it shown as escapes. */
export function printable(text: string): string {
  return text.replace(STEERING, (character) => {
    const unit = character.charCodeAt(0);
    const isKeptByte = unit >= 0xdc80 && unit <= 0xdcff;
    const code = (isKeptByte ? unit & 0xff : unit).toString(16);
    return code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u${code}`;
  });
}

export function writeToStandardError(text: string): void {
  try {
    writeAll(STDERR, UTF8.encode(text));
  } catch {
    // There is nowhere left to say that standard error is closed.
  }
}

/** Writes one line to standard error. */
export function tell(kind: "Error" | "Warning", message: string): void {
  writeToStandardError(`${kind}: ${printable(message)}\n`);
}

/** "1 file", "2 files". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
