/** All the hand-written behavior of the library. Importing it joins it to the generated surfaces. */
import { bindEngine } from "./generated/typescript/binding.ts";
import type * as contract from "./generated/typescript/contract.ts";
import { errors } from "./generated/typescript/errors.ts";
import type { Direction, Reading, Watcher } from "./generated/typescript/types.ts";

class Counter implements contract.Counter {
  private count = 0;
  private readonly watchers: Watcher[] = [];

  constructor(private readonly ceiling: number) {}

  step(direction: Direction, size: number): number {
    const next = this.count + (direction === "up" ? size : -size);
    if (next > this.ceiling) throw errors.overflow({ ceiling: String(this.ceiling) });
    this.count = next;
    for (const watcher of this.watchers) watcher.moved(this.read());
    return next;
  }

  read(): Reading {
    return { count: this.count, full: this.count === this.ceiling };
  }

  watch(watcher: Watcher): void {
    this.watchers.push(watcher);
  }
}

bindEngine({
  Counter: { create: (ceiling) => new Counter(ceiling) },
  join: (labels, separator) => labels.join(separator ?? ", "),
});
