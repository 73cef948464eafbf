import type { Callable } from "./model.ts";

/** What the methods have in common that the model makes itself. */
export const PLAIN_METHOD = {
  kind: "method",
  parameters: [],
  effect: "reads",
  statesEffect: true,
  runsOnce: false,
  isAsync: false,
  fails: "never",
  zeroOnSuccess: false,
  const: false,
  owned: false,
  lifetime: "call",
  builtin: false,
  supersedes: [],
} satisfies Partial<Callable>;
