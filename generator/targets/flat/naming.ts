/** The flat layer has C's names, but for the parameters that JavaScript or its own code reserves. */
import type { Variant } from "../../model/c-functions.ts";
import type { Parameter } from "../../model/model.ts";
import * as c from "../c/naming.ts";
import { unreserved, wordSet } from "../target.ts";
import { RESERVED_VALUES } from "../typescript/naming.ts";

const RESERVED = wordSet("classes kinds structs target", RESERVED_VALUES);

export function parameterNames(parameter: Parameter, variant: Variant): string[] {
  return c.parameterNames(parameter, variant).map((name) => unreserved(name, RESERVED));
}

export function parameterName(parameter: Parameter): string {
  return unreserved(c.parameterName(parameter), RESERVED);
}
