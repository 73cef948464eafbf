/** C++'s spelling of the model's types, and the conversions between them and C's. */
import { isByValue } from "../../model/c-functions.ts";
import type { Library, Parameter, Primitive, Type } from "../../model/model.ts";
import { isPrimitive } from "../../model/queries.ts";
import { typeName as cType } from "../c/naming.ts";
import { stringLiteral } from "../c/types.ts";
import { enumerator, typeName, valueName } from "./naming.ts";

const SCALARS: Partial<Record<Primitive, string>> = {
  bool: "bool",
  int: "int",
  "unsigned int": "unsigned int",
  offset: "unsigned int",
  length: "unsigned int",
  double: "double",
};

export function typeText(type: Type): string {
  if (type.kind === "primitive") return SCALARS[type.name] ?? "std::string";
  if ("element" in type)
    return `std::${type.kind === "optional" ? "optional" : "vector"}<${typeText(type.element)}>`;
  return typeName(type.definition);
}

function defaultText({ type, default: value }: Parameter): string {
  if (value === undefined) return "";
  if (type.kind === "optional") return " = std::nullopt";
  if (type.kind === "enum") return ` = ${typeName(type.definition)}::${enumerator(value)}`;
  return ` = ${isPrimitive(type, "string", "encoded string") ? stringLiteral(value) : value}`;
}

export function parameterText(parameter: Parameter, withDefault: boolean): string {
  const { type } = parameter;
  const isScalar = type.kind === "enum" || (type.kind === "primitive" && type.name in SCALARS);
  const reference = `${parameter.retained ? "" : "const "}${typeText(type)} &`;
  const passed = isScalar
    ? `${typeText(type)} `
    : isPrimitive(type, "encoded string", "bytes")
      ? "std::string_view "
      : reference;
  return `${passed}${valueName(parameter)}${withDefault ? defaultText(parameter) : ""}`;
}

/** What C takes for a C++ value that is not a list. It points into that value. */
export function lowered(type: Type, value: string, library: Library): string {
  if (type.kind === "optional")
    return `${value} ? ${lowered(type.element, `(*${value})`, library)} : nullptr`;
  if (type.kind === "enum") return `static_cast<${cType(type.definition, library)}>(${value})`;
  if (type.kind === "object") return `${value}.c_pointer()`;
  if (type.kind === "struct") return `detail::lower(${value})`;
  return isPrimitive(type, "string", "encoded string") ? `${value}.c_str()` : value;
}

/** The C++ value for C's. */
export function lifted(type: Type, value: string): string {
  if (type.kind === "optional") {
    return `${isByValue(type) ? `!detail::is_zeros(${value})` : value} ? ${typeText(type)}(${lifted(type.element, value)}) : std::nullopt`;
  }
  if (type.kind === "enum") return `static_cast<${typeName(type.definition)}>(${value})`;
  if (type.kind === "struct") return `detail::lift(${isByValue(type) ? "" : "*"}${value})`;
  if (type.kind === "list") return `items(${value})`;
  if (isPrimitive(type, "bool")) return `${value} != 0`;
  return isPrimitive(type, "string", "encoded string") ? `std::string(${value})` : value;
}
