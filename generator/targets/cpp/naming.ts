/** C++'s case rules and reserved words. */
import type { Declaration } from "../../model/model.ts";
import { KEYWORDS } from "../c/naming.ts";
import { wordSet } from "../target.ts";
import { pascalCase, snakeCase } from "../words.ts";

export const RESERVED_TYPES = wordSet("Error", KEYWORDS);
export const RESERVED_MEMBERS = wordSet("c_pointer detail items std", KEYWORDS);
export const RESERVED_VALUES = wordSet("collected result", RESERVED_MEMBERS);

export function typeName({ name, names }: Declaration): string {
  return names.cpp ?? pascalCase(name);
}

/** The name of a method, function, field or parameter. */
export function valueName({ name, names }: Declaration): string {
  return names.cpp ?? snakeCase(name);
}

export function enumerator(name: string): string {
  return pascalCase(name);
}
