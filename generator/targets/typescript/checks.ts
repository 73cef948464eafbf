/** What stands between a caller and the engine: the checks of arguments, and of the integers in results. */
import type { Callable, Field, Model, Primitive, Struct, Type } from "../../model/model.ts";
import { isInterface, isPrimitive, mentions, required, soleMethod, titleOf } from "../../model/queries.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import {
  callableName,
  constantName,
  enumValue,
  memberOf,
  parameterName,
  propertyName,
  typeName,
  valueName,
} from "./naming.ts";
import { sourceFile } from "./source-file.ts";
import { givesResult, hasTwoForms, IN_API, isCancellable, OVER_CONTRACT, typeText } from "./types.ts";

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
  json: "json",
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

/** The test of whether the event `value` is of a kind that has the field. */
export function kindTest({ events = [] }: Struct, field: Field): string {
  const kinds = events.filter(({ fields }) => fields.some(({ name }) => name === field.name));
  return kinds.map(({ name }) => `value.kind === ${enumValue(name)}`).join(" || ");
}

function checkFunction(struct: Struct): string {
  const type = typeText({ kind: "struct", definition: struct }, OVER_CONTRACT);
  const checks = struct.fields.flatMap((field, index) => {
    if (!hasIntegers(field.type)) return [];
    const name = valueName(field);
    if (struct.cases)
      return `if (value.kind === ${enumValue(field.name)}) ${rangeChecks(field.type, "value.value", JSON.stringify(name), "")}`;
    const value = struct.tuple ? `value[${index}]` : `value.${name}`;
    // As with the fields that are not checked, one that JavaScript leaves out is left to the engine.
    const check = rangeChecks(
      { kind: "optional", element: required(field.type) },
      value,
      JSON.stringify(name),
      "",
    );
    const guarded =
      name in Object.prototype && !struct.tuple ? `if (Object.hasOwn(value, "${name}")) ${check}` : check;
    return struct.events ? `if (${kindTest(struct, field)}) ${guarded}` : guarded;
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
export function accepted(
  type: Type,
  value: string,
  label = JSON.stringify(value),
  takesFunction = false,
): string {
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
      return `${value} === undefined ? undefined : ${accepted(type.element, value, label, takesFunction)}`;
    default: {
      const method = takesFunction ? soleMethod(type) : undefined;
      const record = method
        ? `expect.implementation<${typeText(type, IN_API)}, "${valueName(method)}">(${value}, ${label}, "${valueName(method)}")`
        : `expect.record(${value}, ${label})`;
      const own = hasTwoForms(type) ? `_lower${typeName(type.definition)}(${record})` : record;
      return type.kind === "struct" ? inRange(type, own) : own;
    }
  }
}

export function checkedArguments({ parameters }: Callable): string[] {
  return parameters.map((parameter) => accepted(parameter.type, parameterName(parameter), undefined, true));
}

/** The engine's own call, on `self` for a method. It gives a plain value, or throws. */
export function engineCall(callable: Callable, args: readonly string[], self = "self"): string {
  const { kind, owner, reads, role, accesses, isAsync } = callable;
  const name = callableName(callable);
  if (reads)
    return "field" in reads
      ? memberOf(self, name)
      : `${memberOf(self, valueName(reads.presenceOf))} !== undefined`;
  if (accesses)
    return accesses.how === "get"
      ? `${self}.${name}`
      : `void (${self}.${propertyName(callable)} = ${args[0]})`;
  const holder = kind === "constructor" && owner ? `engine().${typeName(owner)}` : "engine()";
  const receiver =
    role === "optional" ? `classes.having(${self}, "${name}")` : kind === "method" ? self : holder;
  const call = `${receiver}.${name}(${[...args, ...(isCancellable(callable) ? ["_signal"] : [])].join(", ")})`;
  return givesResult(callable) && !isAsync && !isInterface(owner) ? `_settle(${call})` : call;
}

/** `value`, from the engine, with its integers checked as the wire checks them for other languages. */
export function checkedResult(callable: Callable, type: Type | undefined, value: string): string {
  if (!type || !hasIntegers(type)) return value;
  const checks = rangeChecks(type, "result", JSON.stringify(titleOf(callable)), "_ranges.");
  return `_ranges.returned(${value}, (result) => { ${checks} })`;
}

export function checkedCall(callable: Callable, args: readonly string[], self?: string): string {
  return checkedResult(callable, callable.returns, engineCall(callable, args, self));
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
