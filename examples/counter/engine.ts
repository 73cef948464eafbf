/** All the hand-written behaviour of the library. Importing it joins it to the generated surfaces. */
import { fail, ok } from "../../runtime/result.ts";
import { bindEngine } from "./generated/typescript/binding.ts";
import type * as contract from "./generated/typescript/contract.ts";
import { errors, type Result } from "./generated/typescript/errors.ts";
import type { Direction, Reading } from "./generated/typescript/types.ts";

class Counter implements contract.Counter {
  private count = 0;

  constructor(private readonly ceiling: number) {}

  step(direction: Direction, size: number): Result<number> {
    const next = this.count + (direction === "up" ? size : -size);
    if (next > this.ceiling) return fail(errors.overflow({ ceiling: String(this.ceiling) }));
    return ok((this.count = next));
  }

  read(): Reading {
    return { count: this.count, full: this.count === this.ceiling };
  }
}

bindEngine({
  Counter: { create: (ceiling) => new Counter(ceiling) },
  join: (labels, separator) => labels.join(separator ?? ", "),
});
