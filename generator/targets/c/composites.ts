/** The header's structs for lists, maps, bytes and settings: one for each that the interface uses. */
import { structsInC } from "../../model/c-functions.ts";
import type { Library, Model, Type } from "../../model/model.ts";
import { callablesOf, isInterface, isPrimitive, mentions, on, required } from "../../model/queries.ts";
import { indented } from "../words.ts";
import { compositeName } from "./naming.ts";
import { arrayOf, itemText } from "./types.ts";

const SETTING: Type = { kind: "primitive", name: "setting" };
const STRINGS: Type = { kind: "list", element: { kind: "primitive", name: "string" } };

/** Options are a map to C, which has no keyword arguments. */
export function plainType(type: Type): Type {
  return isPrimitive(type, "options") ? { kind: "map", element: SETTING } : type;
}

/** Each comes after those that it holds by value. */
export function compositesOf(
  model: Model,
  callables = on("c", callablesOf(model)),
  structs = structsInC(model),
): Type[] {
  const values = callables
    .filter(({ builtin }) => !builtin)
    .flatMap(({ parameters, returns, owner }) => [
      ...parameters.flatMap(({ type }) => {
        if (isInterface(owner)) return type;
        return type.kind === "list"
          ? type.element
          : isPrimitive(required(type), "bytes")
            ? []
            : plainType(type);
      }),
      ...(returns ? [returns] : []),
    ]);
  const found = new Map<string, Type>();
  const add = (type: Type): unknown => found.set(compositeName(type, model.library), type);
  for (const value of [...values, ...structs.flatMap(({ fields }) => fields.map(({ type }) => type))]) {
    mentions(value, (type) => {
      if (isPrimitive(type, "setting")) add(STRINGS);
      const isArray = type.kind === "list" && !type.view && !type.container;
      if (isArray || type.kind === "map" || isPrimitive(type, "bytes", "setting")) add(type);
      return false;
    });
  }
  return [...found.values()];
}

function fieldLines(type: Type, library: Library): string[] {
  if (type.kind === "list") return [`${arrayOf(itemText(type.element, library))} items;`, "size_t count;"];
  if (type.kind === "map")
    return [
      "const char * const * keys;",
      `${arrayOf(itemText(type.element, library))} values;`,
      "size_t count;",
    ];
  if (isPrimitive(type, "bytes")) return ["const unsigned char * data;", "size_t size;"];
  return [
    "/** Which of the other fields it has. */",
    `enum ${compositeName(type, library)}Kind kind;`,
    "const char * text;",
    "double number;",
    "int flag;",
    `struct ${compositeName(STRINGS, library)} list;`,
  ];
}

export function compositeLines(type: Type, library: Library): string[] {
  const name = compositeName(type, library);
  const kinds = ["Text", "Number", "Flag", "List"].map((kind) => name + kind);
  return [
    ...(isPrimitive(type, "setting") ? [`enum ${name}Kind { ${kinds.join(", ")} };`] : []),
    `struct ${name} {`,
    ...indented(fieldLines(type, library)),
    "};",
    `typedef struct ${name} ${name};`,
  ];
}
