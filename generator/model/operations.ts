/** The calls that cross the wire, numbered, with all that the two ends must agree on. */
import { createHash } from "node:crypto";
import type { Callable, Model, Struct, Type } from "./model.ts";
import { callablesOf, titleOf } from "./queries.ts";

/** The runtime's own operations come first. */
export const FIRST_OPERATION = 4;

export interface Operation {
  readonly number: number;
  readonly callable: Callable;
  /** Whether a change to one of its objects may, from then on, change another. */
  readonly links: boolean;
  /** Its place among the methods of its class that something supersedes. */
  readonly bit?: number;
}

export function operationsOf(model: Model): Operation[] {
  return callablesOf(model)
    .filter(({ builtin, surfaces }) => !builtin && [...surfaces].some((surface) => surface !== "typescript"))
    .map((callable, index) => {
      const { owner, kind, returns, role, parameters } = callable;
      const superseded =
        owner?.methods.filter((method) =>
          owner.methods.some(({ supersedes }) => supersedes.includes(method)),
        ) ?? [];
      return {
        number: FIRST_OPERATION + index,
        callable,
        links:
          parameters.some(({ retained }) => retained) ||
          (kind === "method" && returns?.kind === "object" && role !== "clone"),
        bit: superseded.includes(callable) ? superseded.indexOf(callable) : undefined,
      };
    });
}

function layoutOf(type: Type | undefined): unknown {
  if (!type) return null;
  if ("element" in type) return [type.kind, layoutOf(type.element)];
  if (type.kind === "struct")
    return type.definition.fields.map((field) => [field.name, layoutOf(field.type)]);
  if (type.kind === "enum") return type.definition.values.map(({ name }) => name);
  return type.kind === "primitive" ? type.name : type.definition.name;
}

/** It differs whenever a library and a host from two specs could misread each other. Docs do not count. */
export function checksumOf(model: Model): string {
  const operations = operationsOf(model).map(({ callable }) => [
    titleOf(callable),
    callable.effect,
    callable.parameters.map(({ type }) => layoutOf(type)),
    layoutOf(callable.returns),
  ]);
  const wire = JSON.stringify([model.library.name, model.errors.map(({ name }) => name), operations]);
  return createHash("sha256").update(wire).digest("hex").slice(0, 16);
}

/** The structs within these types, each after those within it. */
export function structsIn(types: readonly (Type | undefined)[]): Struct[] {
  const within = (type: Type | undefined): Struct[] => {
    if (type?.kind === "struct")
      return [...type.definition.fields.flatMap((field) => within(field.type)), type.definition];
    return type && "element" in type ? within(type.element) : [];
  };
  return [...new Set(types.flatMap(within))];
}

export function structsPassed(callables: readonly Callable[]): Struct[] {
  return structsIn(callables.flatMap(({ parameters }) => parameters.map(({ type }) => type)));
}

export function structsReturned(callables: readonly Callable[]): Struct[] {
  return structsIn(callables.map(({ returns }) => returns));
}
