/** The calls that cross the wire, numbered, with all that the two ends must agree on. */
import { createHash } from "node:crypto";
import type { Callable, Class, Model, Struct, Type } from "./model.ts";
import {
  callablesOf,
  handleClasses,
  hasHandles,
  isInterface,
  mentions,
  spell,
  titleOf,
  typesOf,
} from "./queries.ts";

/** The runtime's own operations come first. */
export const FIRST_OPERATION = 17;

export interface Operation {
  readonly number: number;
  readonly callable: Callable;
  /** Whether a change to one of its objects may, from then on, change another. */
  readonly links: boolean;
  /** Its place among the methods of its class that something supersedes. */
  readonly bit?: number;
}

/** Whether any language calls it through the C library. */
export function crossesWire({ builtin, surfaces }: Callable): boolean {
  return !builtin && [...surfaces].some((surface) => surface !== "typescript");
}

/** The methods of a class that something supersedes. */
function supersededIn({ methods }: Class): Callable[] {
  const superseded = new Set(methods.flatMap(({ supersedes }) => supersedes));
  return methods.filter((method) => superseded.has(method));
}

export function operationsOf(model: Model): Operation[] {
  const bits = new Map(
    handleClasses(model).flatMap((owner) => supersededIn(owner).map((method, bit) => [method, bit] as const)),
  );
  return callablesOf(model)
    .filter(crossesWire)
    .map((callable, index) => {
      const { kind, returns, role, parameters } = callable;
      return {
        number: FIRST_OPERATION + index,
        callable,
        links:
          parameters.some((each) => each.retained ?? (hasHandles(each.type) && !each.const)) ||
          (kind !== "constructor" && hasHandles(returns) && role !== "clone"),
        bit: bits.get(callable),
      };
    });
}

function layoutOf(type: Type | undefined): unknown {
  if (!type) return null;
  if ("element" in type) return [type.kind, layoutOf(type.element)];
  if (type.kind === "enum") return type.definition.values.map(({ name }) => name);
  return spell(type);
}

/** It differs whenever a library and a host from two specs could misread each other. Docs do not count. */
export function checksumOf(model: Model): string {
  const operations = operationsOf(model).map(({ callable }) => [
    titleOf(callable),
    callable.effect,
    callable.parameters.map(({ type }) => layoutOf(type)),
    layoutOf(callable.returns),
    callable.isAsync,
  ]);
  const structs = model.structs.map(({ name, fields, cases }) => [
    name,
    cases?.map((each) => each.name),
    fields.map((field) => [field.name, layoutOf(field.type)]),
  ]);
  const errors = model.errors.map(({ name }) => name);
  const wire = JSON.stringify([FIRST_OPERATION, model.library.name, errors, structs, operations]);
  return createHash("sha256").update(wire).digest("hex").slice(0, 16);
}

/** The structs within these types, each after those within it, but where they hold each other. */
export function structsIn(types: readonly (Type | undefined)[]): Struct[] {
  const [entered, ordered] = [new Set<Struct>(), new Set<Struct>()];
  const visit = (type: Type | undefined): void => {
    if (type && "element" in type) visit(type.element);
    if (type?.kind !== "struct" || entered.has(type.definition)) return;
    entered.add(type.definition);
    for (const field of type.definition.fields) visit(field.type);
    ordered.add(type.definition);
  };
  types.forEach(visit);
  return [...ordered];
}

/** Every type within these, once for each way that the spec spells one. */
export function typesIn(types: readonly Type[]): Type[] {
  const found = new Map<string, Type>();
  for (const type of types) mentions(type, (inner) => !found.set(spell(inner), inner));
  return [...found.values()];
}

/** What goes to the engine in these calls. An interface's methods are called from both sides. */
export function typesPassed(callables: readonly Callable[]): Type[] {
  return callables.flatMap((each) =>
    isInterface(each.owner) ? typesOf(each) : each.parameters.map(({ type }) => type),
  );
}

/** What comes from the engine in these calls. */
export function typesReturned(callables: readonly Callable[]): Type[] {
  return callables.flatMap((each) => (isInterface(each.owner) ? typesOf(each) : (each.returns ?? [])));
}

export function structsPassed(callables: readonly Callable[]): Struct[] {
  return structsIn(typesPassed(callables));
}

export function structsReturned(callables: readonly Callable[]): Struct[] {
  return structsIn(typesReturned(callables));
}
