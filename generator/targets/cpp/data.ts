/** The C++ for enums, structs and lists: plain values, and the functions that make them of C's. */
import { structsInC } from "../../model/c-functions.ts";
import type { Callable, Class, Enum, Library, Model, Struct } from "../../model/model.ts";
import { structsPassed } from "../../model/operations.ts";
import { callablesOf, isPrimitive, methodInRole, on } from "../../model/queries.ts";
import { destructorName, functionName, typeName as cType, valueName as cField } from "../c/naming.ts";
import { docComment, indented, spaced } from "../words.ts";
import { enumerator, typeName, valueName } from "./naming.ts";
import { lifted, lowered, typeText } from "./types.ts";

function enumLines(definition: Enum): string[] {
  const values = definition.values.flatMap(({ name, doc }) => [...docComment(doc), `${enumerator(name)},`]);
  return [...docComment(definition.doc), `enum class ${typeName(definition)} {`, ...indented(values), "};"];
}

function structLines(struct: Struct): string[] {
  const fields = struct.fields.flatMap((field) => [
    ...docComment(field.doc),
    `${typeText(field.type)} ${valueName(field)}{};`,
  ]);
  return [...docComment(struct.doc), `struct ${typeName(struct)} {`, ...indented(fields), "};"];
}

function converter(head: string, fields: readonly string[]): string[] {
  return [
    `${head} {`,
    "  return {",
    ...indented(
      fields.map((field) => `${field},`),
      "      ",
    ),
    "  };",
    "}",
  ];
}

/** The `items` function of a class that C can go through: by `next`, or by the enumeration that it gives. */
function itemsFunction(owner: Class, library: Library): { head: string; body: string[] }[] {
  const [next, atEnd, elements] = (["next", "at end", "elements"] as const).map((role) =>
    methodInRole(owner, role),
  );
  const call = (method: Callable): string => `${functionName(method, library)}(list)`;
  const head = (type: string, isConst: boolean): string =>
    `inline ${type} items(${isConst ? "const " : ""}${cType(owner, library)} *list)`;
  if (owner.holds && next && atEnd) {
    const type = `std::vector<${typeText(owner.holds)}>`;
    return [
      {
        head: head(type, false),
        body: [
          `${type} result;`,
          `while (!${call(atEnd)}) result.push_back(${lifted(owner.holds, call(next))});`,
          "return result;",
        ],
      },
    ];
  }
  if (elements?.returns?.kind !== "list" || !elements.returns.view) return [];
  const body = [
    `return items(detail::own(${call(elements)}, ${destructorName(elements.returns.view, library)}).get());`,
  ];
  return [{ head: head(typeText(elements.returns), elements.const), body }];
}

export function dataLines(model: Model): string[] {
  const { library } = model;
  const structs = structsInC(model).filter(({ union }) => !union);
  const lift = (struct: Struct): string[] =>
    converter(
      `inline ${typeName(struct)} lift(const ${cType(struct, library)} &value)`,
      struct.fields.map((field) => lifted(field.type, `value.${cField(field)}`)),
    );
  const lower = (struct: Struct): string[] =>
    converter(
      `inline ${cType(struct, library)} lower(const ${typeName(struct)} &value)`,
      struct.fields.map((field) => lowered(field.type, `value.${valueName(field)}`, library)),
    );
  const isZeros = (struct: Struct): string[] => [
    `inline bool is_zeros(const ${cType(struct, library)} &value) { return ${struct.fields.map((field) => `!${isPrimitive(field.type, "string", "encoded string") ? "*" : ""}value.${cField(field)}`).join(" && ")}; }`,
  ];
  const lists = on("c", model.classes).flatMap((owner) => itemsFunction(owner, library));
  return spaced([
    ...on("c", model.enums).map(enumLines),
    ...structs.map(structLines),
    [
      "/** The items of one of C's lists, or those that are left of an enumeration, for a range-for. */",
      ...lists.map(({ head }) => `${head};`),
    ],
    ["namespace detail {"],
    ...structs.map(lift),
    ...structs.filter(({ byValue }) => byValue).map(isZeros),
    ...structsPassed(on("c", callablesOf(model)).filter(({ builtin }) => !builtin)).map(lower),
    ["}  // namespace detail"],
    ...lists.map(({ head, body }) => [`${head} {`, ...indented(body), "}"]),
  ]);
}
