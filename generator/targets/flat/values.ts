/** The flat layer's values: C's field names, numbers for booleans and enums, and null for NULL. */
import type { Class, Field, Library, Model, Struct, Type } from "../../model/model.ts";
import { structsPassed, structsReturned } from "../../model/operations.ts";
import { callablesOf, hasHandles, hasOffsets, isPrimitive, isText, on } from "../../model/queries.ts";
import * as c from "../c/naming.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { accepted } from "../typescript/checks.ts";
import { constantName, typeName, valueName } from "../typescript/naming.ts";
import { sourceFile } from "../typescript/source-file.ts";
import { OVER_CONTRACT, typeText } from "../typescript/types.ts";
import { docComment, documentation } from "../words.ts";

/** The constant for a class, as the files of the layer name it. */
export function infoOf(owner: Class): string {
  return `classes.${constantName(owner)}`;
}

/** A view is a handle where it is a result. Any other list is an array. */
export function flatType(type: Type, library: Library, isData = false, structs = "structs."): string {
  const inner = (element: Type): string => flatType(element, library, true, structs);
  switch (type.kind) {
    case "optional":
      return `${inner(type.element)} | null`;
    case "struct":
      return structs + c.typeName(type.definition, library);
    case "list": {
      const item = inner(type.element);
      return type.view && !isData ? "Handle" : `readonly ${item.includes(" ") ? `(${item})` : item}[]`;
    }
    case "map":
      return `{ readonly [key: string]: ${inner(type.element)} }`;
    case "object":
    case "interface":
      return "Handle";
    default:
      return type.kind === "enum" || type.name === "bool" ? "number" : typeText(type, OVER_CONTRACT);
  }
}

function needsCall(type: Type): boolean {
  return hasOffsets(type) || hasHandles(type);
}

function mapped(kind: "list" | "map", value: string, item: string): string {
  if (item === "item") return value;
  return kind === "list"
    ? `${value}.map((item) => ${item})`
    : `expect.map(${value}, "value", (item) => ${item})`;
}

/** The flat value for the engine's. */
export function toFlat(type: Type, value: string): string {
  switch (type.kind) {
    case "optional": {
      const present = toFlat(type.element, value);
      return present === value ? `${value} ?? null` : `${value} === undefined ? null : ${present}`;
    }
    case "struct":
      return `flat${typeName(type.definition)}(${value}${needsCall(type) ? ", call" : ""})`;
    case "enum":
      return `types.${constantName(type.definition)}.indexOf(${value})`;
    case "list":
    case "map":
      return mapped(type.kind, value, toFlat(type.element, "item"));
    case "object":
    case "interface":
      return `call.give(${infoOf(type.definition)}, ${value})`;
    case "primitive":
      if (isPrimitive(type, "offset", "length")) return `call.${type.name}Out(${value})`;
      return type.name === "bool" ? `Number(${value})` : value;
  }
}

/** The engine's value for the caller's, checked. */
export function fromFlat(type: Type, value: string): string {
  switch (type.kind) {
    case "optional":
      return `${value} === null ? undefined : ${fromFlat(type.element, value)}`;
    case "struct":
      return `own${typeName(type.definition)}(${value}${needsCall(type) ? ", call" : ""})`;
    case "enum":
      return accepted(type, `types.${constantName(type.definition)}[${value}]`, JSON.stringify(value));
    case "object":
    case "interface":
      return `call.open(${value}, ${infoOf(type.definition)})`;
    case "list":
    case "map":
      return `expect.${type.kind}(${value}, ${JSON.stringify(value)}, (item) => ${fromFlat(type.element, "item")})`;
    case "primitive":
      if (isPrimitive(type, "offset", "length")) return `call.${type.name}In(${accepted(type, value)})`;
      return type.name === "bool" ? `Boolean(${value})` : accepted(type, value);
  }
}

/** What C has in place of a value that is not there. */
export function zerosOf(type: Type): string {
  if (type.kind === "struct")
    return `{ ${type.definition.fields.map((field) => `${c.fieldName(field)}: ${zerosOf(field.type)}`).join(", ")} }`;
  if ("element" in type) return { optional: "null", list: "[]", map: "{}" }[type.kind];
  if (isPrimitive(type, "bytes")) return "new Uint8Array()";
  return isText(type) || isPrimitive(type, "setting")
    ? '""'
    : isPrimitive(type, "int64", "uint64")
      ? "0n"
      : "0";
}

/** The test of whether an event has a field, which only some kinds do. Nothing for a field that is always there. */
export function presenceTest({ events, fields }: Struct, field: Field): string | undefined {
  const isAlwaysThere =
    !events ||
    field === fields[0] ||
    events.every((event) => event.fields.some(({ name }) => name === field.name));
  return isAlwaysThere ? undefined : `"${valueName(field)}" in value`;
}

/** How a field of the engine's struct `value` is read. */
export function fieldOf({ tuple, fields }: Struct, field: Field): string {
  return tuple ? `value[${fields.indexOf(field)}]` : `value.${valueName(field)}`;
}

/** The engine's struct of the expressions that `valueOf` gives. */
export function structLiteral({ tuple, fields }: Struct, valueOf: (field: Field) => string): string {
  return tuple
    ? `[${fields.map(valueOf).join(", ")}]`
    : `{ ${fields.map((field) => `${valueName(field)}: ${valueOf(field)}`).join(", ")} }`;
}

/** The functions between the engine's structs and the flat ones. */
export function converters(model: Model): string[] {
  const called = on("c", callablesOf(model)).filter(({ builtin }) => !builtin);
  const signature = (definition: Struct): { own: string; flat: string; call: string } => {
    const type: Type = { kind: "struct", definition };
    const call = needsCall(type) ? ", call: FlatCall" : "";
    return { own: typeText(type, OVER_CONTRACT), flat: flatType(type, model.library), call };
  };
  const outward = structsReturned(called).map((struct) => {
    const { own, flat, call } = signature(struct);
    const fields = struct.fields.map((field) => {
      const [test, value] = [presenceTest(struct, field), toFlat(field.type, fieldOf(struct, field))];
      return `${c.fieldName(field)}: ${test ? `${test} ? ${value} : ${zerosOf(field.type)}` : value}`;
    });
    return `function flat${typeName(struct)}(value: ${own}${call}): ${flat} { return { ${fields.join(", ")} }; }`;
  });
  const inward = structsPassed(called).map((struct) => {
    const { own, flat, call } = signature(struct);
    const made = structLiteral(struct, (field) => fromFlat(field.type, `value.${c.fieldName(field)}`));
    return `function own${typeName(struct)}(value: ${flat}${call}): ${own} { return ${made}; }`;
  });
  return [...outward, ...inward];
}

/** `structs.ts`: C's structs and enum constants. */
export function structsFile(model: Model, { runtime }: Paths): GeneratedFile {
  const { library } = model;
  const constants = on("c", model.enums).map((definition) =>
    definition.values
      .flatMap((value, index) => [
        ...docComment(documentation(value)),
        `export const ${c.enumConstant(definition, value, library)} = ${index};`,
      ])
      .join("\n"),
  );
  const structs = on("c", model.structs)
    .filter(({ union }) => !union)
    .map((struct) => {
      const fields = struct.fields.flatMap((field) => [
        ...docComment(documentation(field)),
        `readonly ${c.fieldName(field)}: ${flatType(field.type, library, true, "")};`,
      ]);
      return [
        ...docComment(documentation(struct)),
        `export interface ${c.typeName(struct, library)} {`,
        ...fields,
        "}",
      ].join("\n");
    });
  const imports = {
    [`${runtime}/flat/handles.ts`]: ["type Handle"],
    "../typescript/types.ts": ["type * as types"],
  };
  return sourceFile("flat/structs.ts", imports, [...constants, ...structs]);
}
