/** The C interface in TypeScript, and the host's side of the wire. Both serve C's conventions from the engine. */
import { callablesOf, on } from "../../model/queries.ts";
import { valueName } from "../c/naming.ts";
import { claims, type Target, wordSet } from "../target.ts";
import { RESERVED_VALUES } from "../typescript/naming.ts";
import { classesFile } from "./classes.ts";
import { functionsFile } from "./functions.ts";
import { hostFile } from "./host.ts";
import { structsFile } from "./values.ts";

const RESERVED = wordSet("classes kinds structs target", RESERVED_VALUES);

export const flat: Target = {
  name: "the flat layer",
  // Its functions and types have C's names, which C has checked. Only its parameters meet other keywords.
  namespaces: (model) =>
    on("c", callablesOf(model)).map(({ parameters }) => ({
      reserved: RESERVED,
      claims: claims(parameters, valueName),
    })),
  emit: (model, paths) =>
    [structsFile, classesFile, functionsFile, hostFile].map((file) => file(model, paths)),
};
