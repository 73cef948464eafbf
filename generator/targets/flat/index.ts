/** The C interface in TypeScript, and the host's side of the wire. Both serve C's conventions from the engine. */
import type { Target } from "../target.ts";
import { classesFile } from "./classes.ts";
import { functionsFile } from "./functions.ts";
import { hostFile } from "./host.ts";
import { structsFile } from "./values.ts";

export const flat: Target = {
  name: "the flat layer",
  // It has C's names, which C has checked.
  namespaces: () => [],
  emit: (model, paths) =>
    [structsFile, classesFile, functionsFile, hostFile].map((file) => file(model, paths)),
};
