/** TypeScript's spelling of the model's types, and of defaults and checks for them. */
import type { Callable, Parameter, Primitive, Type } from "../../model/model.ts";
import { isPrimitive } from "../../model/queries.ts";
import { constantName, enumValue, typeName, valueName } from "./naming.ts";

/** What stands before the names of declared types, in the file that is being written. */
export interface Qualifiers {
  readonly types: string;
  readonly classes: string;
}

export const UNQUALIFIED: Qualifiers = { types: "", classes: "" };
export const IN_API: Qualifiers = { types: "types.", classes: "" };
export const OVER_CONTRACT: Qualifiers = { types: "types.", classes: "contract." };

/** Each primitive's type, and the function of `runtime/arguments.ts` that checks it. */
const PRIMITIVES: Record<Primitive, { readonly type: string; readonly check?: string }> = {
  bool: { type: "boolean", check: "boolean" },
  int: { type: "number", check: "integer" },
  "unsigned int": { type: "number", check: "count" },
  double: { type: "number", check: "number" },
  char: { type: "string" },
  string: { type: "string", check: "string" },
  "encoded string": { type: "string", check: "string" },
  bytes: { type: "Uint8Array", check: "bytes" },
  offset: { type: "number", check: "count" },
  length: { type: "number", check: "count" },
  setting: { type: "Setting" },
  options: { type: "Options", check: "record" },
  error: { type: "Error" },
};

export function typeText(type: Type, within: Qualifiers, readonly = false): string {
  switch (type.kind) {
    case "primitive":
      return (isPrimitive(type, "setting", "options") ? within.types : "") + PRIMITIVES[type.name].type;
    case "object":
      return within.classes + typeName(type.definition);
    case "list": {
      const item = typeText(type.element, within);
      return `${readonly ? "readonly " : ""}${item.includes(" ") ? `(${item})` : item}[]`;
    }
    case "map":
      return `Record<string, ${typeText(type.element, within)}>`;
    case "optional":
      return `${typeText(type.element, within, readonly)} | undefined`;
    default:
      return within.types + typeName(type.definition);
  }
}

export function plainResultText({ returns }: Callable, within: Qualifiers): string {
  return returns ? typeText(returns, within) : "void";
}

export function resultText(callable: Callable, within: Qualifiers): string {
  const plain = plainResultText(callable, within);
  return callable.fails === "always" ? `Result<${plain}>` : plain;
}

export interface ParameterText {
  readonly name: string;
  readonly type: string;
  readonly initializer?: string;
  readonly hasQuestionToken?: boolean;
}

/** A parameter as the engine sees it: every default has been applied. */
export function plainParameter(parameter: Parameter, within: Qualifiers): ParameterText {
  return { name: valueName(parameter), type: typeText(parameter.type, within, true) };
}

/** A parameter as callers see it. */
export function publicParameter(parameter: Parameter, within: Qualifiers): ParameterText {
  const { type, default: value } = parameter;
  const plain = plainParameter(parameter, within);
  if (value === undefined) return plain;
  if (type.kind === "optional")
    return { ...plain, type: typeText(type.element, within, true), hasQuestionToken: true };
  if (type.kind === "enum") return { ...plain, initializer: enumValue(value) };
  if (isPrimitive(type, "options")) return { ...plain, initializer: "{}" };
  return {
    ...plain,
    initializer: isPrimitive(type, "string", "encoded string") ? JSON.stringify(value) : value,
  };
}

/** An expression that checks the caller's `value` and gives what the engine takes for it. */
export function accepted(type: Type, value: string, label = JSON.stringify(value)): string {
  switch (type.kind) {
    case "primitive": {
      const { check } = PRIMITIVES[type.name];
      return check ? `expect.${check}(${value}, ${label})` : value;
    }
    case "enum":
      return `expect.choice(${value}, ${label}, types.${constantName(type.definition)})`;
    case "object":
      return `unwrap(${value})`;
    case "list":
      return `expect.list(${value}, ${label}, (item, label) => ${accepted(type.element, "item", "label")})`;
    case "optional":
      return `${value} === undefined ? undefined : ${accepted(type.element, value, label)}`;
    default:
      return `expect.record(${value}, ${label})`;
  }
}

/** The engine's own call, on `self` for a method. */
export function engineCall(callable: Callable, args: readonly string[], self = "self"): string {
  const { kind, owner } = callable;
  const receiver =
    kind === "method" ? self : kind === "constructor" && owner ? `engine().${typeName(owner)}` : "engine()";
  return `${receiver}.${valueName(callable)}(${args.join(", ")})`;
}

export function checkedArguments({ parameters }: Callable): string[] {
  return parameters.map((parameter) => accepted(parameter.type, valueName(parameter)));
}
