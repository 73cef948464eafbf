/** The flat layer's values: C's field names, numbers for booleans and enums, and null for NULL. */
import type { Class, Field, Library, Model, Struct, Type } from "../../model/model.ts";
import { structsPassed, structsReturned } from "../../model/operations.ts";
import { callablesOf, hasOffsets, isPrimitive, on } from "../../model/queries.ts";
import * as c from "../c/naming.ts";
import type { GeneratedFile } from "../target.ts";
import { constantName, typeName, valueName } from "../typescript/naming.ts";
import { sourceFile } from "../typescript/source-file.ts";
import { accepted } from "../typescript/types.ts";
import { docComment } from "../words.ts";

/** The constant for a class, as the files of the layer name it. */
export function infoOf(owner: Class): string {
  return `classes.${constantName(owner)}`;
}

/** A list is a handle where it is a result. In a struct or an argument it is an array. */
export function flatType(type: Type, library: Library, isData = false, structs = "structs."): string {
  switch (type.kind) {
    case "optional":
      return `${flatType(type.element, library, isData, structs)} | null`;
    case "struct":
      return structs + c.typeName(type.definition, library);
    case "list":
      return isData ? `readonly ${flatType(type.element, library, true, structs)}[]` : "Handle";
    case "object":
      return "Handle";
    default:
      return isPrimitive(type, "string", "encoded string")
        ? "string"
        : isPrimitive(type, "bytes")
          ? "Uint8Array"
          : "number";
  }
}

function mapped(value: string, item: string): string {
  return item === "item" ? value : `${value}.map((item) => ${item})`;
}

/** The flat value for the engine's. */
export function toFlat(type: Type, value: string): string {
  switch (type.kind) {
    case "optional": {
      const present = toFlat(type.element, value);
      return present === value ? `${value} ?? null` : `${value} === undefined ? null : ${present}`;
    }
    case "struct":
      return `flat${typeName(type.definition)}(${value}${hasOffsets(type) ? ", call" : ""})`;
    case "enum":
      return `types.${constantName(type.definition)}.indexOf(${value})`;
    case "list":
      return mapped(value, toFlat(type.element, "item"));
    case "primitive":
      return type.name === "bool"
        ? `Number(${value})`
        : isPrimitive(type, "offset", "length")
          ? `call.${type.name}Out(${value})`
          : value;
    default:
      return value;
  }
}

/** The engine's value for the caller's, checked. */
export function fromFlat(type: Type, value: string): string {
  switch (type.kind) {
    case "optional":
      return `${value} === null ? undefined : ${fromFlat(type.element, value)}`;
    case "struct":
      return `own${typeName(type.definition)}(${value})`;
    case "enum":
      return accepted(type, `types.${constantName(type.definition)}[${value}]`, JSON.stringify(value));
    case "object":
      return `handles.open(${value}, ${infoOf(type.definition)})`;
    case "list":
      return mapped(value, fromFlat(type.element, "item"));
    case "primitive":
      return type.name === "bool"
        ? `Boolean(${value})`
        : isPrimitive(type, "offset", "length")
          ? `call.${type.name}In(${accepted(type, value)})`
          : accepted(type, value);
    default:
      return value;
  }
}

/** What C has in place of a value that is not there. */
export function zerosOf(type: Type): string {
  if (type.kind === "struct")
    return `{ ${type.definition.fields.map((field) => `${c.valueName(field)}: ${zerosOf(field.type)}`).join(", ")} }`;
  if (type.kind === "optional" || type.kind === "list") return type.kind === "list" ? "[]" : "null";
  return isPrimitive(type, "string", "encoded string") ? '""' : "0";
}

/** The test of whether an event has a field, which only some kinds do. Nothing for a field that is always there. */
export function presenceTest({ events, fields }: Struct, field: Field): string | undefined {
  const isAlwaysThere =
    !events ||
    field === fields[0] ||
    events.every((event) => event.fields.some(({ name }) => name === field.name));
  return isAlwaysThere ? undefined : `"${valueName(field)}" in value`;
}

/** The functions between the engine's structs and the flat ones. */
export function converters(model: Model): string[] {
  const called = on("c", callablesOf(model)).filter(({ builtin }) => !builtin);
  const flat = (struct: Struct): string => `structs.${c.typeName(struct, model.library)}`;
  const outward = structsReturned(called).map((struct) => {
    const fields = struct.fields.map((field) => {
      const [test, value] = [presenceTest(struct, field), toFlat(field.type, `value.${valueName(field)}`)];
      return `${c.valueName(field)}: ${test ? `${test} ? ${value} : ${zerosOf(field.type)}` : value}`;
    });
    const call = hasOffsets({ kind: "struct", definition: struct }) ? ", call: FlatCall" : "";
    return `function flat${typeName(struct)}(value: types.${typeName(struct)}${call}): ${flat(struct)} { return { ${fields.join(", ")} }; }`;
  });
  const inward = structsPassed(called).map((struct) => {
    const fields = struct.fields.map(
      (field) => `${valueName(field)}: ${fromFlat(field.type, `value.${c.valueName(field)}`)}`,
    );
    return `function own${typeName(struct)}(value: ${flat(struct)}): types.${typeName(struct)} { return { ${fields.join(", ")} }; }`;
  });
  return [...outward, ...inward];
}

/** `structs.ts`: C's structs and enum constants. */
export function structsFile(model: Model): GeneratedFile {
  const { library } = model;
  const constants = on("c", model.enums).map((definition) =>
    definition.values
      .flatMap((value, index) => [
        ...docComment(value.doc),
        `export const ${c.enumConstant(definition, value, library)} = ${index};`,
      ])
      .join("\n"),
  );
  const structs = on("c", model.structs)
    .filter(({ union }) => !union)
    .map((struct) => {
      const fields = struct.fields.flatMap((field) => [
        ...docComment(field.doc),
        `readonly ${c.valueName(field)}: ${flatType(field.type, library, true, "")};`,
      ]);
      return [
        ...docComment(struct.doc),
        `export interface ${c.typeName(struct, library)} {`,
        ...fields,
        "}",
      ].join("\n");
    });
  return sourceFile("flat/structs.ts", {}, [...constants, ...structs]);
}
