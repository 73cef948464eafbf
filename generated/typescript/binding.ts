// Automatically generated file. Change the spec and regenerate.

import type { Engine } from "./contract.ts";

let bound: Engine | undefined;

/** Joins the generated surfaces to an engine. Each platform's entry file does this once. */
export function bindEngine(implementation: Engine): void {
  bound = implementation;
}

export function engine(): Engine {
  if (!bound) throw new Error("No engine is bound. Import the package's entry point, not a generated file.");
  return bound;
}
