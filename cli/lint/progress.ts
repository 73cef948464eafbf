import { isatty } from "node:tty";
import { writeToStandardError } from "../output.ts";
import { isCapableTerminal } from "../terminal/style.ts";

/** Milliseconds: a run that is over sooner shows nothing. */
const FIRST_AFTER = 500;
const THEN_EVERY = 100;
const CLEAR_LINE = "\r\x1b[K";

/** One line on a terminal's standard error, rewritten as a long run goes on. */
export class Progress {
  private due = isatty(2) && isCapableTerminal() ? Date.now() + FIRST_AFTER : Infinity;
  private isShown = false;

  show(describe: () => string): void {
    if (this.due === Infinity || Date.now() < this.due) return;
    writeToStandardError(CLEAR_LINE + describe());
    this.due = Date.now() + THEN_EVERY;
    this.isShown = true;
  }

  /** Must come before any other output. */
  clear(): void {
    if (this.isShown) writeToStandardError(CLEAR_LINE);
    this.isShown = false;
  }
}
