/** V8's settings suit a server. These are read afresh whenever they are used, so they can be set in a running process. */
import { setFlagsFromString } from "node:v8";

const V8 = parseInt(process.versions.v8);
const LARGE_FILE = 8 << 20;

/** How much bytecode a function runs before it is optimized. A stream goes through a few functions, and a project through many. */
const PATIENCE = { stream: 300_000, project: 120_000 } as const;

/** In a run of seconds at most, V8's usual eagerness to optimize and to inline costs a fifth more than it saves. */
export function tuneForAShortRun(work: keyof typeof PATIENCE): void {
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=120");
  // Later releases count calls instead, and complain of a flag that they do not know.
  if (V8 === 11) setFlagsFromString(`--interrupt-budget=${PATIENCE[work]}`);
  // Once glibc has freed a block this large, it keeps smaller ones for reuse. V8's compiler then touches fewer new pages.
  new ArrayBuffer(8 << 20);
}

/** The heap may grow to four times what is alive before it is collected. That is quick, but too much beside a large file. */
export function tuneForAFileOf(bytes: number): void {
  if (bytes > LARGE_FILE) setFlagsFromString("--heap-growing-percent=30");
}
