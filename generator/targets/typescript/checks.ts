/** What stands between a caller and the engine: the checks of arguments, and of the integers in results. */
import type { Callable, Model, Primitive, Struct, Type } from "../../model/model.ts";
import { isInterface, isPrimitive, mentions, required, titleOf } from "../../model/queries.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { callableName, constantName, parameterName, typeName, valueName } from "./naming.ts";
import { sourceFile } from "./source-file.ts";
import { holdsObjects, OVER_CONTRACT, typeText } from "./types.ts";

/** The function of `runtime/arguments.ts` that checks each primitive. */
const CHECKS: Partial<Record<Primitive, string>> = {
  bool: "boolean",
  int: "integer",
  "unsigned int": "count",
  int64: "int64",
  uint64: "uint64",
  double: "number",
  string: "string",
  "encoded string": "string",
  bytes: "bytes",
  offset: "count",
  length: "count",
  options: "record",
};

/** A compiler sees that a number is a number, but not that it is in range. */
function hasIntegers(type: Type | undefined): boolean {
  return mentions(type, (inner) =>
    isPrimitive(inner, "int", "unsigned int", "int64", "uint64", "offset", "length"),
  );
}

/** Statements that check the integers in `value`. */
function rangeChecks(type: Type, value: string, label: string, within: string, depth = 0): string {
  if (type.kind === "primitive") return `expect.${CHECKS[type.name]}(${value}, ${label});`;
  if (type.kind === "struct") return `${within}check${typeName(type.definition)}(${value});`;
  if (!("element" in type)) return "";
  if (type.kind === "optional")
    return `if (${value} !== undefined) ${rangeChecks(type.element, value, label, within, depth)}`;
  const item = `item${depth || ""}`;
  const items = type.kind === "map" ? `Object.values(${value})` : value;
  return `for (const ${item} of ${items}) ${rangeChecks(type.element, item, label, within, depth + 1)}`;
}

function checkFunction(struct: Struct): string {
  const type = typeText({ kind: "struct", definition: struct }, OVER_CONTRACT);
  const checks = struct.fields.flatMap((field, index) => {
    if (!hasIntegers(field.type)) return [];
    const name = valueName(field);
    const value = struct.tuple ? `value[${index}]` : `value.${name}`;
    // As with the fields that are not checked, one that JavaScript leaves out is left to the engine.
    const check = rangeChecks(
      { kind: "optional", element: required(field.type) },
      value,
      JSON.stringify(name),
      "",
    );
    return struct.events ? `if ("${name}" in value) ${check}` : check;
  });
  return `export function check${typeName(struct)}(value: ${type}): ${type} {\n${checks.join("\n")}\nreturn value;\n}`;
}

const RETURNED = `/** Checks what the engine gave. A fault there is the engine's, and not the caller's. */
export function returned<T>(value: T, check: (value: T) => void): T {
  try { check(value); return value; } catch (thrown) { throw engineBug(messageOf(thrown)); }
}`;

/** `ranges.ts`: a function for each struct with integers in it. */
export function rangesFile({ structs }: Model, { runtime }: Paths): GeneratedFile {
  const imports = {
    [`${runtime}/arguments.ts`]: ["* as expect"],
    "./contract.ts": ["type * as contract"],
    "./errors.ts": ["engineBug"],
    "./types.ts": ["type * as types"],
    [`${runtime}/error.ts`]: ["messageOf"],
  };
  const checked = structs.filter(
    (definition) => !definition.union && hasIntegers({ kind: "struct", definition }),
  );
  return sourceFile("typescript/ranges.ts", imports, [RETURNED, ...checked.map(checkFunction)]);
}

/** `value`, once the integers in it have been checked, if it is a struct with any. */
function inRange(type: Extract<Type, { kind: "struct" }>, value: string): string {
  return hasIntegers(type) ? `_ranges.check${typeName(type.definition)}(${value})` : value;
}

/** An expression that checks the caller's `value` and gives what the engine takes for it. */
export function accepted(type: Type, value: string, label = JSON.stringify(value)): string {
  switch (type.kind) {
    case "primitive": {
      const check = CHECKS[type.name];
      return check ? `expect.${check}(${value}, ${label})` : value;
    }
    case "enum":
      return `expect.choice(${value}, ${label}, types.${constantName(type.definition)})`;
    case "object":
      return `unwrap(${value})`;
    case "list":
    case "map": {
      const item = accepted(type.element, "item", "label");
      return `expect.${type.kind}(${value}, ${label}, (item${/\blabel\b/.test(item) ? ", label" : ""}) => ${item})`;
    }
    case "optional":
      return `${value} === undefined ? undefined : ${accepted(type.element, value, label)}`;
    default: {
      const record = `expect.record(${value}, ${label})`;
      const own = holdsObjects(type) ? `_lower${typeName(type.definition)}(${record})` : record;
      return type.kind === "struct" ? inRange(type, own) : own;
    }
  }
}

export function checkedArguments({ parameters }: Callable): string[] {
  return parameters.map((parameter) => accepted(parameter.type, parameterName(parameter)));
}

/** The engine's own call, on `self` for a method. It gives a plain value, or throws. */
export function engineCall(callable: Callable, args: readonly string[], self = "self"): string {
  const { kind, owner, reads, role, fails } = callable;
  const name = callableName(callable);
  if (reads)
    return "field" in reads ? `${self}.${name}` : `${self}.${valueName(reads.presenceOf)} !== undefined`;
  const holder = kind === "constructor" && owner ? `engine().${typeName(owner)}` : "engine()";
  const receiver =
    role === "optional" ? `classes.having(${self}, "${name}")` : kind === "method" ? self : holder;
  const call = `${receiver}.${name}(${args.join(", ")})`;
  return fails === "always" && !isInterface(owner) ? `_settle(${call})` : call;
}

/** The same, with the integers of its result checked, as the wire checks them for other languages. */
export function checkedCall(callable: Callable, args: readonly string[], self?: string): string {
  const { returns } = callable;
  const call = engineCall(callable, args, self);
  if (!returns || !hasIntegers(returns)) return call;
  const checks = rangeChecks(returns, "result", JSON.stringify(titleOf(callable)), "_ranges.");
  return `_ranges.returned(${call}, (result) => { ${checks} })`;
}

/** What those expressions use. A name from the spec never has an underscore first, so it cannot hide these. */
export function checkImports(runtime: string, folder: string): Record<string, string[]> {
  return {
    [`${runtime}/arguments.ts`]: ["* as expect"],
    [`${runtime}/result.ts`]: ["attempt as _attempt", "ok", "settle as _settle"],
    [`${folder}/binding.ts`]: ["engine"],
    [`${folder}/contract.ts`]: ["type * as contract"],
    [`${folder}/ranges.ts`]: ["* as _ranges"],
    [`${folder}/types.ts`]: ["* as types"],
  };
}
