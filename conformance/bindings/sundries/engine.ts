import { once } from "node:events";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { parse } from "yaml";
import { bindEngine } from "./generated/typescript/binding.ts";
import type * as contract from "./generated/typescript/contract.ts";
import { errors } from "./generated/typescript/errors.ts";
import type { Link, Oddity, Term } from "./generated/typescript/types.ts";

class Tally implements contract.Tally {
  tags: readonly string[] = [];

  constructor(public total: number) {}

  async add(amount: number): Promise<void> {
    await setImmediate();
    this.total += amount;
  }

  log(path: string): void {
    appendFileSync(path, "x");
  }

  describe(): string {
    return `tally ${this.total}`;
  }
}

const met: (() => void)[] = [];
let [hanging, counted] = [0, ""];

function* count(limit: number): Generator<number> {
  try {
    for (let number = 1; number <= limit; number++) yield Number((counted = String(number)));
    throw errors.flooded({ count: limit, share: 0.5, full: true, path: "p", code: -7 });
  } finally {
    counted += " closed";
  }
}

function evaluate(term: Term): bigint {
  if (term.kind === "sum") return evaluate(term.value.left) + evaluate(term.value.right);
  return term.kind === "number" ? term.value : term.kind === "negative" ? -evaluate(term.value) : 0n;
}

function depth({ next }: Link): number {
  return 1 + (next ? depth(next) : 0);
}

bindEngine({
  meet: (count) =>
    new Promise((resolve) => {
      if (met.push(() => resolve(1)) === count) for (const release of met.splice(0)) release();
    }),
  hang(signal) {
    hanging++;
    signal.addEventListener("abort", () => hanging--);
    return new Promise(() => {});
  },
  hanging: () => hanging,
  openTally: async (start) => new Tally(start),
  count,
  async *countLater(limit) {
    yield* count(limit);
  },
  counted: () => counted,
  negate: (value) => ({ kind: "negative", value }),
  evaluate,
  toggle: ({ kind }) => ({ kind: kind === "on" ? "off" : "on" }),
  repack: (parcel) => parcel,
  fill: (order) => order,
  depth,
  oddity: () => ({ title: "odd" }) as unknown as Oddity,
  append: (path) => appendFileSync(path, "x"),
  async shipped() {
    const file = readFileSync(new URL("./data/greeting one.txt", import.meta.url), "utf8").trim();
    const [message] = await once(new Worker(new URL("./worker.ts", import.meta.url)), "message");
    return `${file} ${message} ${parse("package")}`;
  },
  say: (text) => console.log(text),
  crash: function culprit() {
    throw new RangeError("Oops.");
  },
  spin(path) {
    writeFileSync(path, String(process.pid));
    for (;;);
  },
  die(path) {
    appendFileSync(path, "x");
    process.exit(1);
  },
});
