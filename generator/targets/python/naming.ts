/** Python's case rules and reserved words. */
import type { Declaration, ErrorDefinition, Library } from "../../model/model.ts";
import { wordSet } from "../target.ts";
import { pascalCase, snakeCase } from "../words.ts";

export const KEYWORDS = wordSet(`
  False None True and as assert async await break class continue def del elif else except finally for from global
  if import in is lambda nonlocal not or pass raise return try while with yield`);

/** What generated function bodies and annotations use, which a parameter or a method must not hide. */
export const RESERVED_VALUES = wordSet(
  "bool bytes call cls dict float int list reply request self str",
  KEYWORDS,
);

export const RESERVED_MEMBERS = wordSet("classmethod close", RESERVED_VALUES);

export const RESERVED_TYPES = wordSet(
  "Enum Handle Iterable Iterator LibraryError Mapping NamedTuple Object Optional Reader Setting Union Writer connect",
  RESERVED_VALUES,
);

export function className({ name, names }: Declaration): string {
  return names.python ?? pascalCase(name);
}

/** The name of a method, function, field or parameter. */
export function memberName({ name, names }: Declaration): string {
  return names.python ?? snakeCase(name);
}

export function enumMember({ name }: Pick<Declaration, "name">): string {
  return snakeCase(name).toUpperCase();
}

export function baseException({ name }: Library): string {
  return `${pascalCase(name)}Error`;
}

export function exceptionName({ name }: ErrorDefinition): string {
  return `${pascalCase(name)}Error`;
}
