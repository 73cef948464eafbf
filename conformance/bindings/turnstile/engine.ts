import { existsSync, writeFileSync } from "node:fs";
import { bindEngine } from "./generated/typescript/binding.ts";
import type * as contract from "./generated/typescript/contract.ts";
import type { Visitor } from "./generated/typescript/types.ts";

let scale = 1;

class Counter implements contract.Counter {
  constructor(readonly cell = { count: 0 }) {}

  add(amount: number): void {
    this.cell.count += amount;
  }

  addCountOf(other: contract.Counter): void {
    this.add((other as Counter).cell.count);
  }

  count(): number {
    return this.cell.count * scale;
  }

  process(): number {
    return process.pid;
  }

  hold(gate: string): void {
    writeFileSync(`${gate}.held`, "");
    while (!existsSync(gate)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
  }

  addAndHold(amount: number, gate: string): void {
    this.add(amount);
    this.hold(gate);
  }

  addLater(amount: number): Promise<void> {
    return Promise.resolve(this.add(amount));
  }

  never(): Promise<void> {
    return new Promise(() => undefined);
  }

  addVisit(visitor: Visitor): void {
    this.add(visitor.visit());
  }

  visitForEver(visitor: Visitor): void {
    for (;;) this.addVisit(visitor);
  }
}

bindEngine({
  Counter: { create: () => new Counter(), sharing: (other) => new Counter((other as Counter).cell) },
  setScale: (given) => void (scale = given),
});
