/** The C++ for enums, structs and lists: plain values, and the functions between them and C's. */
import { structsInC } from "../../model/c-functions.ts";
import type {
  Callable,
  Case,
  Class,
  Constant,
  Declaration,
  Enum,
  Field,
  Library,
  Model,
  Struct,
  Type,
} from "../../model/model.ts";
import { structsPassed } from "../../model/operations.ts";
import {
  callablesOf,
  filledType,
  hasHandles,
  isBoxed,
  isPrimitive,
  isText,
  mentions,
  methodInRole,
  on,
  required,
} from "../../model/queries.ts";
import { compositesOf } from "../c/composites.ts";
import {
  compositeName,
  destructorName,
  enumConstant,
  fieldName as cField,
  functionName,
  kindsOf,
  tagName,
  textName,
  typeName as cType,
} from "../c/naming.ts";
import { stringLiteral } from "../c/types.ts";
import { docComment, indented, spaced } from "../words.ts";
import { caseName, enumerator, memberName, typeName } from "./naming.ts";
import { type Conversions, fieldType, literal, typeText } from "./types.ts";

/** A function of `detail`. All are declared before any is defined, since they call each other. */
export interface Converter {
  readonly head: string;
  readonly body: readonly string[];
}

export function attribute({ deprecated }: Declaration): string {
  return deprecated === undefined ? "" : `[[deprecated(${stringLiteral(deprecated)})]] `;
}

function constantLines(constant: Constant): string[] {
  const { doc, type, value } = constant;
  const declared = isText(type) ? "std::string_view" : typeText(type);
  return [
    ...docComment(doc),
    `${attribute(constant)}inline constexpr ${declared} ${memberName(constant)} = ${literal(type, value)};`,
  ];
}

/** What prints an enum whose values have a text. */
function textLines(definition: Enum, library: Library): string[] {
  const [name, text] = [typeName(definition), textName(definition, library)];
  return text
    ? [
        `inline std::string to_string(${name} value) {`,
        `  const char *text = ${text}(static_cast<${cType(definition, library)}>(value));`,
        '  return text ? text : "";',
        "}",
        `inline std::ostream &operator<<(std::ostream &out, ${name} value) { return out << to_string(value); }`,
      ]
    : [];
}

function enumLines(definition: Enum): string[] {
  const values = definition.values.flatMap((value) => [
    ...docComment(value.doc),
    `${enumerator(value.name)} ${attribute(value)}`.trim() + ",",
  ]);
  return [
    ...docComment(definition.doc),
    `enum class ${attribute(definition)}${typeName(definition)} {`,
    ...indented(values),
    "};",
  ];
}

export function holdsHandles(definition: Struct): boolean {
  return hasHandles({ kind: "struct", definition });
}

function variantLines(variant: Struct, cases: readonly Case[]): string[] {
  const [name, alternatives] = [typeName(variant), cases.map((each) => caseName(variant, each))];
  return spaced([
    cases.flatMap((each, index) => [
      ...docComment(each.doc),
      `struct ${alternatives[index]} {${each.type ? ` ${fieldType(each as Field, variant)} value; ` : ""}};`,
    ]),
    [
      ...docComment(variant.doc),
      `struct ${attribute(variant)}${name} : std::variant<${alternatives.join(", ")}> {`,
      "  using variant::variant;",
      "};",
    ],
  ]);
}

export function structLines(struct: Struct): string[] {
  if (struct.cases) return variantLines(struct, struct.cases);
  // An object has no empty form, and a struct that is still incomplete has no form at all.
  const isInitialised = ({ type }: Field): boolean =>
    !mentions(type, (inner) => inner.kind === "struct" && inner.definition === struct) &&
    ("element" in type || !hasHandles(type));
  const initialiser = (field: Field): string =>
    field.default !== undefined
      ? ` = ${literal(filledType(field), field.default)}`
      : isInitialised(field) || field.since
        ? "{}"
        : "";
  const fields = struct.fields.flatMap((field) => [
    ...docComment(field.doc),
    `${attribute(field)}${fieldType(field, struct)} ${memberName(field)}${initialiser(field)};`,
  ]);
  return [
    ...docComment(struct.doc),
    `struct ${attribute(struct)}${typeName(struct)} {`,
    ...indented(fields),
    "};",
  ];
}

export function wrappedStructs(model: Model): Struct[] {
  return structsInC(model).filter(({ union }) => !union);
}

function settingOf(model: Model): Type | undefined {
  return compositesOf(model).find((type) => isPrimitive(type, "setting"));
}

export function enumAndSettingLines(model: Model): string[] {
  return spaced([
    settingOf(model)
      ? [
          "/** The value of a configuration key. */",
          "using Setting = std::variant<std::string, double, bool, std::vector<std::string>>;",
        ]
      : [],
    on("c", model.constants).flatMap(constantLines),
    ...on("c", model.enums).flatMap((each) => [enumLines(each), textLines(each, model.library)]),
  ]);
}

function aggregate(fields: readonly string[]): string[] {
  return ["return {", ...fields.map((field) => `    ${field},`), "};"];
}

function settingConverters(model: Model, conversions: Conversions): Converter[] {
  const setting = settingOf(model);
  if (!setting) return [];
  const name = compositeName(setting, model.library);
  const strings: Type = { kind: "list", element: { kind: "primitive", name: "string" } };
  return [
    {
      head: `Setting lift(const ${name} &value)`,
      body: [
        `if (value.kind == ${name}Text) return std::string(value.text);`,
        `if (value.kind == ${name}Number) return value.number;`,
        `if (value.kind == ${name}Flag) return value.flag != 0;`,
        `return ${conversions.lifted(strings, "value.list")};`,
      ],
    },
    {
      head: `${name} lower(const Setting &value, Arena &arena_)`,
      body: [
        `${name} result{};`,
        `result.kind = static_cast<${name}Kind>(value.index());`,
        "if (const auto *text = std::get_if<0>(&value)) result.text = arena_.text(*text);",
        "if (const auto *number = std::get_if<1>(&value)) result.number = *number;",
        "if (const auto *flag = std::get_if<2>(&value)) result.flag = *flag;",
        `if (const auto *list = std::get_if<3>(&value)) result.list = ${conversions.lowered(strings, "*list")};`,
        "return result;",
      ],
    },
  ];
}

function liftedField(field: Field, struct: Struct, conversions: Conversions): string {
  const [{ type }, value] = [field, `value.${cField(field)}`];
  if (field.default !== undefined) return conversions.liftedPresent(required(type), value, "lent");
  if (!isBoxed(type, struct)) return conversions.lifted(type, value, "lent");
  return `${value} ? std::make_shared<${typeText(required(type))}>(${conversions.lifted(required(type), value, "lent")}) : nullptr`;
}

function liftBody(struct: Struct, conversions: Conversions): string[] {
  if (!struct.cases) return aggregate(struct.fields.map((field) => liftedField(field, struct, conversions)));
  return struct.cases.map((each, index, all) => {
    const test = `if (value.${tagName(struct)} == ${enumConstant(kindsOf(struct), each, conversions.library)}) `;
    return `${index < all.length - 1 ? test : ""}return ${caseName(struct, each)}{${each.type ? liftedField(each as Field, struct, conversions) : ""}};`;
  });
}

function lowerBody(struct: Struct, conversions: Conversions): string[] {
  const { library } = conversions;
  const lowered = (field: Field, value: string): string => {
    if (field.default !== undefined) return conversions.loweredPresent(required(field.type), value);
    return conversions.lowered(
      isBoxed(field.type, struct) ? { kind: "optional", element: required(field.type) } : field.type,
      value,
    );
  };
  if (!struct.cases)
    return aggregate(struct.fields.map((field) => lowered(field, `value.${memberName(field)}`)));
  return [
    `${cType(struct, library)} result{};`,
    `result.${tagName(struct)} = static_cast<${cType(kindsOf(struct), library)}>(value.index());`,
    ...struct.fields.map(
      (field) =>
        `if (const auto *given = std::get_if<${caseName(struct, field)}>(&value)) result.${cField(field)} = ${lowered(field, "given->value")};`,
    ),
    "return result;",
  ];
}

export function dataConverters(model: Model, conversions: Conversions): Converter[] {
  const { library } = model;
  const structs = wrappedStructs(model);
  const lift = (struct: Struct): Converter => ({
    head: `${typeName(struct)} lift(${struct.cases?.length === 1 ? "[[maybe_unused]] " : ""}const ${cType(struct, library)} &value${holdsHandles(struct) ? ", bool lent" : ""})`,
    body: liftBody(struct, conversions),
  });
  const lower = (struct: Struct): Converter => {
    const body = lowerBody(struct, conversions);
    const arena = body.some((line) => line.includes("arena_")) ? "arena_" : "";
    return {
      head: `${cType(struct, library)} lower(const ${typeName(struct)} &value, Arena &${arena})`,
      body,
    };
  };
  const isZeros = (struct: Struct): Converter => ({
    head: `bool is_zeros(const ${cType(struct, library)} &value)`,
    body: [
      `return ${struct.fields.map((field) => `!${isText(field.type) ? "*" : ""}value.${cField(field)}`).join(" && ")};`,
    ],
  });
  return [
    ...settingConverters(model, conversions),
    ...structs.map(lift),
    ...structs.filter(({ byValue }) => byValue).map(isZeros),
    ...structsPassed(on("c", callablesOf(model)).filter(({ builtin }) => !builtin)).map(lower),
  ];
}

/** The `items` function of a class that C can go through: by `next`, or by the enumeration that it gives. */
export function itemsFunction(owner: Class, conversions: Conversions): Converter[] {
  const { library } = conversions;
  const [next, atEnd, elements] = (["next", "at end", "elements"] as const).map((role) =>
    methodInRole(owner, role),
  );
  const call = (method: Callable): string => `${functionName(method, library)}(list)`;
  const head = (type: string, isConst: boolean): string =>
    `${type} items(${isConst ? "const " : ""}${cType(owner, library)} *list)`;
  if (owner.holds && next && atEnd) {
    const type = `std::vector<${typeText(owner.holds)}>`;
    const body = [
      `${type} result;`,
      `while (!${call(atEnd)}) result.push_back(${conversions.lifted(owner.holds, call(next))});`,
      "return result;",
    ];
    return [{ head: head(type, false), body }];
  }
  if (elements?.returns?.kind !== "list" || !elements.returns.view || !elements.surfaces.has("c")) return [];
  const owned = `detail::own(${call(elements)}, ${destructorName(elements.returns.view, library)})`;
  // A view is read on this side, but an object of the engine's is asked, which can fail.
  const body = owner.holds
    ? [`return items(${owned}.get());`]
    : [`auto elements = ${owned};`, "if (list) detail::check(list);", "return items(elements.get());"];
  return [{ head: head(typeText(elements.returns), elements.const), body }];
}
