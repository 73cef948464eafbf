/** TypeScript's spelling of the model's types, and of defaults and checks for them. */
import { withCancelling } from "../../model/calls.ts";
import { enumValueNamed } from "../../model/literals.ts";
import type { Callable, Parameter, Primitive, Type } from "../../model/model.ts";
import {
  filledType,
  hasDefaults,
  isPrimitive,
  isText,
  required,
  soleMethod,
  yieldOf,
} from "../../model/queries.ts";
import { reachableFrom } from "../../model/surfaces.ts";
import { enumValue, parameterName, typeName, valueName } from "./naming.ts";

/** What stands before the names of declared types, in the file that is being written. */
export interface Qualifiers {
  readonly types: string;
  readonly classes: string;
  /** The engine's form of a struct has every default filled in. */
  readonly isEngine?: boolean;
}

export const UNQUALIFIED: Qualifiers = { types: "", classes: "" };
export const IN_API: Qualifiers = { types: "types.", classes: "" };
export const IN_CONTRACT: Qualifiers = { ...IN_API, isEngine: true };
export const OVER_CONTRACT: Qualifiers = { ...IN_CONTRACT, classes: "contract." };

const PRIMITIVES: Record<Primitive, string> = {
  bool: "boolean",
  int: "number",
  "unsigned int": "number",
  int64: "bigint",
  uint64: "bigint",
  double: "number",
  char: "string",
  string: "string",
  "encoded string": "string",
  bytes: "Uint8Array",
  offset: "number",
  length: "number",
  json: "Json",
  setting: "Setting",
  options: "Options",
  error: "Error",
};

/** Such a type is declared twice: with the API's classes in it, and with the contract's and with its defaults filled in. */
export function hasTwoForms(type: Type): boolean {
  return [...reachableFrom([type])].some((inner) => inner.kind === "object" || hasDefaults(inner));
}

export function typeText(type: Type, within: Qualifiers, readonly = false): string {
  const yields = yieldOf(type);
  if (yields)
    return `${yields.isAsync ? "Async" : ""}Iterable${within.isEngine ? "" : "Iterator"}<${typeText(yields.item, within)}>`;
  switch (type.kind) {
    case "primitive":
      return (isPrimitive(type, "json", "setting", "options") ? within.types : "") + PRIMITIVES[type.name];
    case "list": {
      const item = typeText(type.element, within);
      return `${readonly ? "readonly " : ""}${type.element.kind === "optional" ? `(${item})` : item}[]`;
    }
    case "map":
      return `{ [key: string]: ${typeText(type.element, within)} }`;
    case "optional":
      return `${typeText(type.element, within, readonly)} | undefined`;
    default:
      return (hasTwoForms(type) ? within.classes : within.types) + typeName(type.definition);
  }
}

export function plainResultText({ returns }: Callable, within: Qualifiers): string {
  return returns ? typeText(returns, within) : "void";
}

export function resultText(callable: Callable, within: Qualifiers): string {
  const plain = plainResultText(callable, within);
  const result = givesResult(callable) ? `Result<${plain}>` : plain;
  return callable.isAsync ? `Promise<${result}>` : result;
}

/** An async iterator does nothing until it is read, and then fails by throwing. */
export function givesResult({ fails, returns }: Callable): boolean {
  return fails === "always" && !yieldOf(returns)?.isAsync;
}

export function isCancellable({ isAsync, returns }: Callable): boolean {
  return isAsync || Boolean(yieldOf(returns)?.isAsync);
}

/** A default or a constant. For the engine, a struct has its own defaults filled in. */
export function literal(type: Type, value: string, isEngine = false): string {
  if (type.kind === "optional") return "undefined";
  if (type.kind === "enum") return enumValue(enumValueNamed(type.definition, value));
  if (type.kind === "struct" && isEngine) {
    const filled = type.definition.fields.flatMap((field) =>
      field.default === undefined
        ? []
        : `${valueName(field)}: ${literal(filledType(field), field.default, true)}`,
    );
    return `{ ${filled.join(", ")} }`;
  }
  if (isPrimitive(type, "options")) return "{}";
  if (isPrimitive(type, "int64", "uint64")) return `${value}n`;
  return isText(type) ? JSON.stringify(value) : value;
}

export interface ParameterText {
  readonly name: string;
  readonly type: string;
  readonly initializer?: string;
  readonly hasQuestionToken?: boolean;
}

/** A parameter as the engine sees it: every default has been applied. */
export function plainParameter(parameter: Parameter, within: Qualifiers): ParameterText {
  return { name: parameterName(parameter), type: typeText(parameter.type, within, true) };
}

/** A parameter as callers see it. */
export function publicParameter(parameter: Parameter, within: Qualifiers): ParameterText {
  const { type, default: value } = parameter;
  const [name, given] = [parameterName(parameter), required(type)];
  const method = soleMethod(given);
  const own = typeText(given, within, true);
  const text = method ? `${own} | ${own}["${valueName(method)}"]` : own;
  if (value === undefined) return { name, type: type === given ? text : `${text} | undefined` };
  return type === given
    ? { name, type: text, initializer: literal(type, value) }
    : { name, type: text, hasQuestionToken: true };
}

/** All of a call's, with the options of a task if it can be cancelled. */
export function publicParameters(callable: Callable, within: Qualifiers): ParameterText[] {
  const own = callable.parameters.map((parameter) => publicParameter(parameter, within));
  const task = { name: "task", type: "_TaskOptions", initializer: "{}" };
  return callable.until || isCancellable(callable) ? withCancelling(callable, own, task) : own;
}
