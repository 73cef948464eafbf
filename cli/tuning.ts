/** V8's settings suit a server. These are read afresh whenever they are used, so they can be set in a running process. */
import { setFlagsFromString } from "node:v8";

const LARGE_FILE = 8 << 20;

/** In a run of seconds at most, optimizing as early and inlining as deeply as usual costs a fifth more than it saves. */
export function tuneForAShortRun(): void {
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=120");
  setFlagsFromString("--interrupt-budget=300000");
  // Once glibc has freed a block this large, it keeps smaller ones for reuse. V8's compiler then touches fewer new pages.
  new ArrayBuffer(8 << 20);
}

/** The heap may grow to four times what is alive before it is collected. That is quick, but too much beside a large file. */
export function tuneForAFileOf(bytes: number): void {
  if (bytes > LARGE_FILE) setFlagsFromString("--heap-growing-percent=30");
}
