/** Python's case rules and reserved words. */
import type {
  Callable,
  Case,
  Declaration,
  ErrorDefinition,
  Library,
  Slot,
  Struct,
} from "../../model/model.ts";
import { spell } from "../../model/queries.ts";
import { unreserved, wordSet } from "../target.ts";
import { pascalCase, snakeCase } from "../words.ts";

export const KEYWORDS = wordSet(`
  False None True and as assert async await break class continue def del elif else except finally for from global
  if import in is lambda nonlocal not or pass raise return try while with yield`);

/** What generated function bodies use, which a parameter must not hide. */
const RESERVED_VALUES = wordSet("call cls reply request self", KEYWORDS);

const RESERVED_MEMBERS = wordSet("classmethod property", KEYWORDS);

export const RESERVED_TYPES = wordSet(
  "Enum Iterable Iterator LibraryError Mapping NamedTuple Object Optional Options Setting Union",
  KEYWORDS,
);

/** Python's own modules that are built in, or that the package needs. A package of that name would lose, or hide one. */
export const MODULES = wordSet(`
  abc ast asyncio atexit builtins codecs collections contextlib contextvars copy copyreg ctypes dataclasses dis encodings enum
  errno functools gc importlib inspect io itertools json keyword linecache marshal opcode operator os posix pwd re reprlib site
  stat struct sys threading time token tokenize types typing warnings weakref`);

export function className({ name, names }: Declaration): string {
  return names.python ?? pascalCase(name);
}

/** The name of a method, function or field. */
export function memberName({ name, names }: Declaration): string {
  return unreserved(names.python ?? snakeCase(name), RESERVED_MEMBERS);
}

export function parameterName(parameter: Declaration): string {
  return unreserved(memberName(parameter), RESERVED_VALUES);
}

/** The form of an asynchronous call that waits. */
export function waitingName(callable: Callable): string {
  return `${memberName(callable).replace(/_$/, "")}_sync`;
}

export function caseName(variant: Struct, { name }: Case): string {
  return className(variant) + pascalCase(name);
}

/** The attribute for an error's typed parameter. Every error has a `path` and a `line`, which one of the same type replaces. */
export function errorAttribute(parameter: Slot): string {
  const isAlike = ["path string", "line int"].includes(`${parameter.name} ${spell(parameter.type)}`);
  return unreserved(memberName(parameter), wordSet(isAlike ? "" : "args code line parameters path"));
}

/** The class of an interface's objects that are the engine's. */
export function proxyName(owner: Declaration): string {
  return `_${className(owner)}Proxy`;
}

export function eventName(owner: Declaration, event: Declaration): string {
  return `${className(owner)}${pascalCase(event.name)}Event`;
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
