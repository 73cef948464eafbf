/** TypeScript's case rules and reserved words. */
import type { Callable, Declaration, EnumValue } from "../../model/model.ts";
import { isInterface, textOf } from "../../model/queries.ts";
import { unreserved, wordSet } from "../target.ts";
import { camelCase, pascalCase, snakeCase } from "../words.ts";

export const KEYWORDS = wordSet(`
  arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof undefined var void while with yield`);

/** What generated function bodies use, which a parameter or a function must not hide. */
export const RESERVED_VALUES = wordSet(
  "call contract dispose engine errors expect handles ok self started task types unwrap",
  KEYWORDS,
);

/** The package exports these beside the spec's functions. */
export const RESERVED_FUNCTIONS = wordSet(
  "attempt fail onUnhandledError reportUnhandledErrors",
  RESERVED_VALUES,
);

export const RESERVED_TYPES = wordSet(`
  Array Engine Error ErrorCode Exclude Extract Failure Implementation IterableIterator Number Object Options
  Promise Result Setting Success Symbol Uint8Array Wrapper`);

export const RESERVED_MEMBERS = wordSet("constructor dispose prototype then");

export function typeName({ name, names }: Declaration): string {
  return names.typescript ?? pascalCase(name);
}

/** The name of a field or an error. Any word will do for a property. */
export function valueName({ name, names }: Declaration): string {
  return names.typescript ?? camelCase(name);
}

export function parameterName(parameter: Declaration): string {
  return unreserved(valueName(parameter), RESERVED_VALUES);
}

export function callableName(callable: Callable): string {
  const { kind, owner } = callable;
  const reserved =
    kind === "function"
      ? RESERVED_FUNCTIONS
      : owner?.event
        ? wordSet("on", RESERVED_MEMBERS)
        : RESERVED_MEMBERS;
  return isInterface(owner) ? valueName(callable) : unreserved(valueName(callable), reserved);
}

/** The name of the property that a method gets or sets. */
export function propertyName(accessor: Callable): string {
  return callableName({ ...accessor, ...accessor.accesses?.property });
}

/** The engine's parameter that tells it of a cancellation. */
export function signalName({ parameters }: Callable): string {
  return unreserved("signal", new Set(parameters.map(parameterName)));
}

/** How a member that may be absent is read, so that one of `Object.prototype`'s does not stand in for it. */
export function memberOf(value: string, name: string): string {
  return name in Object.prototype ? `expect.own(${value}, "${name}")` : `${value}.${name}`;
}

export function enumValue(value: string | EnumValue): string {
  return JSON.stringify(textOf(typeof value === "string" ? { name: value } : value));
}

/** The constant that lists an enum's values. */
export function constantName({ name }: Pick<Declaration, "name">): string {
  return snakeCase(name).toUpperCase();
}

export function errorCode({ name }: Declaration): string {
  return snakeCase(name);
}

export function errorClass(library: { readonly name: string }): string {
  return `${pascalCase(library.name)}Error`;
}

export function eventType(owner: Declaration, event: Declaration): string {
  return `${typeName(owner)}${pascalCase(event.name)}Event`;
}

export function optionName(key: string): string {
  return camelCase(key);
}
