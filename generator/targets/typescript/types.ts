/** TypeScript's spelling of the model's types, and of defaults and checks for them. */
import type { Callable, Parameter, Primitive, Type } from "../../model/model.ts";
import { isPrimitive } from "../../model/queries.ts";
import { reachableFrom } from "../../model/surfaces.ts";
import { enumValue, parameterName, typeName } from "./naming.ts";

/** What stands before the names of declared types, in the file that is being written. */
export interface Qualifiers {
  readonly types: string;
  readonly classes: string;
}

export const UNQUALIFIED: Qualifiers = { types: "", classes: "" };
export const IN_API: Qualifiers = { types: "types.", classes: "" };
export const OVER_CONTRACT: Qualifiers = { types: "types.", classes: "contract." };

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
  setting: "Setting",
  options: "Options",
  error: "Error",
};

/** Such a type is declared twice: with the API's classes in it, and with the contract's. */
export function holdsObjects(type: Type): boolean {
  return [...reachableFrom([type])].some(({ kind }) => kind === "object");
}

export function typeText(type: Type, within: Qualifiers, readonly = false): string {
  switch (type.kind) {
    case "primitive":
      return (isPrimitive(type, "setting", "options") ? within.types : "") + PRIMITIVES[type.name];
    case "list": {
      const item = typeText(type.element, within);
      return `${readonly ? "readonly " : ""}${type.element.kind === "optional" ? `(${item})` : item}[]`;
    }
    case "map":
      return `{ [key: string]: ${typeText(type.element, within)} }`;
    case "optional":
      return `${typeText(type.element, within, readonly)} | undefined`;
    default:
      return (holdsObjects(type) ? within.classes : within.types) + typeName(type.definition);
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
  return { name: parameterName(parameter), type: typeText(parameter.type, within, true) };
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
  if (isPrimitive(type, "int64", "uint64")) return { ...plain, initializer: `${value}n` };
  return {
    ...plain,
    initializer: isPrimitive(type, "string", "encoded string") ? JSON.stringify(value) : value,
  };
}
