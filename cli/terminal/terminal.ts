/** The user's terminal, taken over: keys in, whole screens out, and everything put back however we end. */
import { constants } from "node:os";
import { emitKeypressEvents, type Key as Keypress } from "node:readline";
import { PassThrough } from "node:stream";
import { type Encoding, UTF8 } from "../../runtime/text/encoding.ts";
import { Output } from "../output.ts";
import { isCapableTerminal } from "./style.ts";

/** The alternate screen, no wrapping at the margin, and marks around what is pasted. */
const ENTER = "\x1b[?1049h\x1b[?7l\x1b[?2004h";
const LEAVE = "\x1b[m\x1b[?2004l\x1b[?7h\x1b[?1049l";
const FATAL_SIGNALS = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM"] as const;

export interface Key {
  /** The character itself, or a name such as `left`, `return` or `ctrl-c`. */
  readonly name: string;
  /** What it types, if anything. */
  readonly text: string;
  readonly isPasted: boolean;
}

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** The cursor is on the last line. */
export interface Frame {
  readonly lines: readonly string[];
  readonly cursor: number;
}

/** The terminal has gone, or we have been told to stop. */
export class Interrupted extends Error {
  readonly status: number;

  constructor(signal: (typeof FATAL_SIGNALS)[number]) {
    super(`Stopped by ${signal}.`);
    this.status = 128 + constants.signals[signal];
  }
}

export class Terminal {
  readonly isCapable = isCapableTerminal();
  private readonly output: Output;
  private readonly keys: Key[] = [];
  private readonly undoings: (() => void)[] = [];
  private isPasting = false;
  private interruption: Interrupted | undefined;
  private wake: (() => void) | undefined;
  private view: ((size: Size) => Frame) | undefined;
  private shown: readonly string[] = [];

  constructor(encoding: Encoding) {
    this.output = new Output(encoding);
    const decoded = new PassThrough();
    emitKeypressEvents(decoded);
    decoded.on("keypress", (_text, keypress: Keypress) => this.receive(keypress));
    this.listen(process.stdin, "data", (bytes: Uint8Array) =>
      decoded.write(encoding === UTF8 ? bytes : encoding.decode(bytes)),
    );
    this.listen(process.stdin, "end", () => this.interrupt("SIGHUP"));
    this.listen(process.stdout, "resize", () => this.draw());
    this.listen(process, "exit", () => this.view && this.leave());
    this.listen(process.stdin, "error", () => this.interrupt("SIGHUP"));
    for (const signal of FATAL_SIGNALS) this.listen(process, signal, () => this.interrupt(signal));
    this.enter();
    process.stdin.resume();
  }

  /** Shows `view`, again whenever the size changes, until a key comes. */
  async ask(view: (size: Size) => Frame): Promise<Key> {
    this.view = view;
    this.draw();
    for (;;) {
      const key = this.keys.shift();
      if (key?.name === "ctrl-z") this.suspend();
      else if (key?.name === "ctrl-l") this.draw();
      else if (key) return key;
      else if (this.interruption) throw this.interruption;
      else await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  close(): void {
    this.leave();
    process.stdin.pause();
    // The caller saves in this same turn, and a second signal must not cut that short.
    setImmediate(() => this.undoings.splice(0).forEach((undo) => undo()));
  }

  private listen<Args extends unknown[]>(
    emitter: NodeJS.EventEmitter,
    event: string,
    listener: (...args: Args) => void,
  ): void {
    const untyped = listener as (...args: unknown[]) => void;
    emitter.on(event, untyped);
    this.undoings.push(() => emitter.off(event, untyped));
  }

  private receive({ name, sequence = "", ctrl }: Keypress): void {
    const text = /^\P{Cc}+$/u.test(sequence) ? sequence : "";
    if (name === "paste-start" || name === "paste-end") this.isPasting = name === "paste-start";
    else {
      // Alt with a letter must not pass for the letter.
      const named = ctrl ? `ctrl-${name}` : name?.length === 1 ? sequence : (name ?? sequence);
      this.keys.push({ name: text || named, text, isPasted: this.isPasting });
    }
    this.wake?.();
  }

  private interrupt(signal: (typeof FATAL_SIGNALS)[number]): void {
    this.interruption ??= new Interrupted(signal);
    this.wake?.();
  }

  private suspend(): void {
    const { view } = this;
    this.leave();
    process.kill(0, "SIGTSTP");
    this.enter();
    this.view = view;
    this.draw();
  }

  private enter(): void {
    process.stdin.setRawMode(true);
    this.shown = [];
    if (this.isCapable) this.write(ENTER);
  }

  private leave(): void {
    this.view = undefined;
    this.write(this.isCapable ? LEAVE : "\r\n");
    process.stdin.setRawMode(false);
  }

  private draw(): void {
    if (!this.view) return;
    const size = { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
    const { lines, cursor } = this.view(size);
    if (this.isCapable) {
      const rows = lines.map((line, row) => `\x1b[${row + 1}H\x1b[K${line}`);
      return this.write(`${rows.join("")}\x1b[${lines.length};${cursor + 1}H`);
    }
    // A terminal that can only scroll gets a new page, unless just the last line has changed.
    const isSamePage = this.shown.slice(0, -1).join("\n") === lines.slice(0, -1).join("\n");
    const erased = `\r${" ".repeat(size.columns - 1)}\r`;
    this.write(isSamePage ? erased + lines.at(-1) : `\r\n\r\n${lines.join("\r\n")}`);
    this.shown = lines;
  }

  private write(text: string): void {
    try {
      this.output.write(text);
      this.output.flush();
    } catch {
      this.interrupt("SIGHUP");
    }
  }
}
