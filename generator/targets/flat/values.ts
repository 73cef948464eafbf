/** The flat layer's values: C's field names, numbers for booleans and enums, and null for NULL. */
import { formsOn } from "../../model/calls.ts";
import type { Callable, Case, Class, Field, Library, Model, Struct, Type } from "../../model/model.ts";
import { structsPassed, structsReturned } from "../../model/operations.ts";
import {
  callablesOf,
  filledType,
  hasHandles,
  hasOffsets,
  isPrimitive,
  isText,
  on,
} from "../../model/queries.ts";
import * as c from "../c/naming.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { accepted, kindTest } from "../typescript/checks.ts";
import { constantName, enumValue, memberOf, typeName, valueName } from "../typescript/naming.ts";
import { sourceFile } from "../typescript/source-file.ts";
import { isCancellable, literal, OVER_CONTRACT, typeText } from "../typescript/types.ts";
import { docComment, documentation } from "../words.ts";

/** The constant for a class, as the files of the layer name it. */
export function infoOf(owner: Class): string {
  return `classes.${constantName(owner)}`;
}

/** C's functions, less the asynchronous ones: JavaScript cannot wait as C does. */
export function flatForms(callables: readonly Callable[]): Callable[] {
  return formsOn("c", callables).filter((each) => !isCancellable(each));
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
      if (isPrimitive(type, "json")) return "string";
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
      if (type.name === "json") return `JSON.stringify(${value})`;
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
      if (type.name === "json")
        return `(JSON.parse(expect.string(${value}, ${JSON.stringify(value)})) as types.Json)`;
      return type.name === "bool" ? `Boolean(${value})` : accepted(type, value);
  }
}

/** What C has in place of a value that is not there. */
export function zerosOf(type: Type): string {
  if (type.kind === "struct" && type.definition.cases) return `{ ${c.tagName(type.definition)}: 0 }`;
  if (type.kind === "struct")
    return `{ ${type.definition.fields.map((field) => `${c.fieldName(field)}: ${zerosOf(field.type)}`).join(", ")} }`;
  if ("element" in type) return { optional: "null", list: "[]", map: "{}" }[type.kind];
  if (isPrimitive(type, "bytes")) return "new Uint8Array()";
  return isText(type) || isPrimitive(type, "setting", "json")
    ? '""'
    : isPrimitive(type, "int64", "uint64")
      ? "0n"
      : "0";
}

/** The test of whether an event has a field, which only some kinds do. Nothing for a field that is always there. */
export function presenceTest(struct: Struct, field: Field): string | undefined {
  const { events, fields } = struct;
  const isAlwaysThere =
    !events ||
    field === fields[0] ||
    events.every((event) => event.fields.some(({ name }) => name === field.name));
  return isAlwaysThere ? undefined : kindTest(struct, field);
}

/** How a field of the engine's struct `value` is read. */
export function fieldOf({ tuple, fields }: Struct, field: Field): string {
  return tuple ? `value[${fields.indexOf(field)}]` : memberOf("value", valueName(field));
}

/** The engine's struct of the expressions that `valueOf` gives. */
export function structLiteral({ tuple, fields }: Struct, given: (field: Field) => string): string {
  const valueOf = (field: Field): string =>
    field.default === undefined
      ? given(field)
      : `(${given(field)}) ?? ${literal(filledType(field), field.default, true)}`;
  return tuple
    ? `[${fields.map(valueOf).join(", ")}]`
    : `{ ${fields.map((field) => `${valueName(field)}: ${valueOf(field)}`).join(", ")} }`;
}

/** A switch over the engine's variant `value`. `arm` gives the statements for each case, and its place. */
export function caseSwitch(cases: readonly Case[], arm: (each: Case, index: number) => string): string {
  const arms = cases.map((each, index) => `case ${enumValue(each.name)}: ${arm(each, index)}`);
  return `switch (value.kind) {\n${arms.join("\n")}\ndefault: return expect.knownCase(value);\n}`;
}

/** A function's body that makes the engine's variant of the case numbered `tag`. */
export function caseLiteral(
  cases: readonly Case[],
  tag: string,
  valueOf: (field: Field) => string,
  unknown: string,
): string {
  const arms = cases.map(
    (each, index) =>
      `case ${index}: return { kind: ${enumValue(each.name)}${each.type ? `, value: ${valueOf(each as Field)}` : ""} };`,
  );
  return `switch (${tag}) {\n${arms.join("\n")}\ndefault: throw ${unknown}("A variant is of no known kind.");\n}`;
}

function outwardBody(struct: Struct): string {
  if (struct.cases)
    return caseSwitch(
      struct.cases,
      (each, index) =>
        `return { ${c.tagName(struct)}: ${index}${each.type ? `, ${c.fieldName(each)}: ${toFlat(each.type, "value.value")}` : ""} };`,
    );
  const fields = struct.fields.map((field) => {
    const [test, value] = [presenceTest(struct, field), toFlat(filledType(field), fieldOf(struct, field))];
    return `${c.fieldName(field)}: ${test ? `${test} ? ${value} : ${zerosOf(field.type)}` : value}`;
  });
  return `return { ${fields.join(", ")} };`;
}

function inwardBody(struct: Struct): string {
  const own = (field: Field): string => `value.${c.fieldName(field)}`;
  if (struct.cases) {
    const valueOf = (field: Field): string =>
      `((item) => (${fromFlat(field.type, "item")}))(expect.given(${own(field)}, "${c.fieldName(field)}"))`;
    return caseLiteral(struct.cases, `value.${c.tagName(struct)}`, valueOf, "kinds.misuse");
  }
  const valueOf = (field: Field): string =>
    (field.since ? `${own(field)} === undefined ? undefined : ` : "") + fromFlat(field.type, own(field));
  return `return ${structLiteral(struct, valueOf)};`;
}

/** The functions between the engine's structs and the flat ones. */
export function converters(model: Model): string[] {
  const called = flatForms(callablesOf(model)).filter(({ builtin }) => !builtin);
  const signature = (definition: Struct): { own: string; flat: string; call: string } => {
    const type: Type = { kind: "struct", definition };
    const call = needsCall(type) ? ", call: FlatCall" : "";
    return { own: typeText(type, OVER_CONTRACT), flat: flatType(type, model.library), call };
  };
  const outward = structsReturned(called).map((struct) => {
    const { own, flat, call } = signature(struct);
    return `function flat${typeName(struct)}(value: ${own}${call}): ${flat} { ${outwardBody(struct)} }`;
  });
  const inward = structsPassed(called).map((struct) => {
    const { own, flat, call } = signature(struct);
    return `function own${typeName(struct)}(value: ${flat}${call}): ${own} { ${inwardBody(struct)} }`;
  });
  return [...outward, ...inward];
}

/** `structs.ts`: C's structs and enum constants. */
export function structsFile(model: Model, { runtime }: Paths): GeneratedFile {
  const { library } = model;
  const constants = c
    .enumsOf(model)
    .map((definition) =>
      definition.values
        .flatMap((value, index) => [
          ...docComment(documentation(value)),
          `export const ${c.enumConstant(definition, value, library)} = ${index};`,
        ])
        .join("\n"),
    );
  const values = on("c", model.constants).map((each) =>
    [
      ...docComment(documentation(each)),
      `export const ${c.constantName(each, library)} = ${toFlat(each.type, literal(each.type, each.value))};`,
    ].join("\n"),
  );
  const structs = on("c", model.structs)
    .filter(({ union }) => !union)
    .map((struct) => {
      const fields = struct.fields.flatMap((field) => [
        ...docComment(documentation(field)),
        `readonly ${c.fieldName(field)}${struct.cases || field.since ? "?" : ""}: ${flatType(field.type, library, true, "")};`,
      ]);
      return [
        ...docComment(documentation(struct)),
        `export interface ${c.typeName(struct, library)} {`,
        ...(struct.cases ? [`readonly ${c.tagName(struct)}: number;`] : []),
        ...fields,
        "}",
      ].join("\n");
    });
  const imports = {
    [`${runtime}/flat/handles.ts`]: ["type Handle"],
    "../typescript/types.ts": ["type * as types"],
  };
  return sourceFile("flat/structs.ts", imports, [...values, ...constants, ...structs]);
}
