/** C++'s case rules and reserved words. */
import type {
  Case,
  Declaration,
  ErrorDefinition,
  Interface,
  Model,
  Slot,
  Struct,
} from "../../model/model.ts";
import { handleClasses } from "../../model/queries.ts";
import { KEYWORDS } from "../c/naming.ts";
import { Names, unreserved, wordSet } from "../target.ts";
import { errorTypeName, pascalCase, snakeCase } from "../words.ts";

export const RESERVED_TYPES = wordSet("Error Setting", KEYWORDS);
export const RESERVED_MEMBERS = wordSet("c_pointer detail std", KEYWORDS);
const RESERVED_VALUES = wordSet("collected result", RESERVED_MEMBERS);

export function typeName({ name, names }: Declaration): string {
  return names.cpp ?? pascalCase(name);
}

/** The name of a method, function or field. */
export function memberName({ name, names }: Declaration): string {
  return unreserved(names.cpp ?? snakeCase(name), RESERVED_MEMBERS);
}

export function parameterName(parameter: Declaration): string {
  return unreserved(memberName(parameter), RESERVED_VALUES);
}

export function enumerator(name: string): string {
  return pascalCase(name);
}

/** The struct for one case of a variant. */
export function caseName(variant: Struct, { name }: Case): string {
  return typeName(variant) + pascalCase(name);
}

/** The member of an exception that has one of its error's parameters. */
export function errorMember(parameter: Slot): string {
  return unreserved(memberName(parameter), wordSet("info what"));
}

/** The class, in `detail`, of an interface's objects that are the engine's. */
export function proxyName(owner: Interface): string {
  return `${typeName(owner)}Proxy`;
}

function specTypeNames(model: Model): string[] {
  return [
    ...[...model.enums, ...model.structs, ...handleClasses(model)].map(typeName),
    ...model.structs.flatMap((struct) => (struct.cases ?? []).map((each) => caseName(struct, each))),
  ];
}

/** The exception for each error. It gives way to a type of the spec's, and to an earlier error. */
export function exceptionNames(model: Model): Map<ErrorDefinition, string> {
  const names = new Names([...RESERVED_TYPES, ...specTypeNames(model)]);
  return new Map(model.errors.map((error) => [error, names.of(error.name, errorTypeName(error.name))]));
}

/** The guard that sets a deadline. It gives way to a type of the spec's. */
export function deadlineName(model: Model): string {
  return unreserved("Deadline", new Set(specTypeNames(model)));
}
