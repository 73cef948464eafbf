/** C's spelling of the model's types, and of a function's prototype. */
import { containerOf, conventionOf, isByValue, takesText, type Variant } from "../../model/c-functions.ts";
import { decimal } from "../../model/literals.ts";
import type { Callable, Class, Declaration, Library, Parameter, Primitive, Type } from "../../model/model.ts";
import { isHandle, isPrimitive, isText, required } from "../../model/queries.ts";
import {
  compositeName,
  CONTAINER,
  errorNames,
  parameterName,
  parameterNames,
  typeName,
  variantName,
  WIDTH,
} from "./naming.ts";

export const SCALARS: Partial<Record<Primitive, string>> = {
  bool: "int",
  int: "int",
  "unsigned int": "unsigned int",
  int64: "int64_t",
  uint64: "uint64_t",
  offset: "unsigned int",
  length: "unsigned int",
  double: "double",
  char: "char",
};

export function pointerTo(owner: Class, library: Library, isConst = false): string {
  return `${isConst ? "const " : ""}struct ${typeName(owner, library)} *`;
}

/** A pointer to constants of a type. */
export function arrayOf(item: string): string {
  return item.endsWith("*") ? `${item} const *` : `const ${item} *`;
}

/** The type of an item of a list or a map. There a struct is always the struct itself. */
export function itemText(type: Type, library: Library): string {
  return type.kind === "struct" ? `struct ${typeName(type.definition, library)}` : typeText(type, library);
}

/**
 * C's one type for a value. Numbers are themselves, strings and objects are pointers, and a list, a map or bytes
 * is a struct of a pointer and a count. An optional is a pointer that may be NULL. A struct that a field points to
 * is not const.
 */
export function typeText(type: Type, library: Library, isField = false): string {
  switch (type.kind) {
    case "optional": {
      const present = typeText(type.element, library, isField);
      return present.endsWith("*") ? present : arrayOf(present);
    }
    case "enum":
      return `enum ${typeName(type.definition, library)}`;
    case "struct": {
      const struct = itemText(type, library);
      return type.definition.byValue ? struct : `${isField ? "" : "const "}${struct} *`;
    }
    case "object":
    case "interface":
      return pointerTo(type.definition, library);
    case "list": {
      const owner = type.container ?? type.view;
      return owner ? pointerTo(owner, library, owner.readOnly) : `struct ${compositeName(type, library)}`;
    }
    case "map":
      return `struct ${compositeName(type, library)}`;
    case "primitive":
      if (type.name === "error") return `const struct ${errorNames(library).error} *`;
      return isText(type) || type.name === "json"
        ? "const char *"
        : (SCALARS[type.name] ?? `struct ${compositeName(type, library)}`);
  }
}

/** As a whole parameter, a list is its two ends, and text or bytes come with their size. */
function parameterTypes(parameter: Parameter, variant: Variant, library: Library): string[] {
  const { type } = parameter;
  const present = required(type);
  if (isPrimitive(type, "encoded string"))
    return [variant === "wide" ? "const void *" : "const char *", "int", "int"];
  if (isPrimitive(present, "bytes")) return ["const void *", "size_t"];
  if (isHandle(present)) return [pointerTo(present.definition, library, parameter.const)];
  return type.kind === "list"
    ? Array<string>(2).fill(arrayOf(itemText(type.element, library)))
    : [typeText(type, library)];
}

export function resultText(callable: Callable, variant: Variant, library: Library): string {
  const returns = callable.returns as Type;
  switch (conventionOf(callable)) {
    case "outcome":
      return `struct ${errorNames(library).holder} *`;
    case "status":
      return "int";
    case "nothing":
      return "void";
    case "value":
      return variant === "wide" && !takesText(callable)
        ? "const void *"
        : typeText(isByValue(returns) ? required(returns) : returns, library);
  }
}

/** Each parameter of the C function, with its type. */
export function parametersOf(
  callable: Callable,
  variant: Variant,
  library: Library,
): { type: string; name: string }[] {
  const { owner, kind, builtin } = callable;
  const container = containerOf(callable);
  const own = callable.parameters.flatMap((parameter) => {
    // The one parameter that a view's methods have is another view of its kind.
    if (builtin && owner)
      return { type: pointerTo(owner, library, parameter.const), name: parameterName(parameter) };
    const types = parameterTypes(parameter, variant, library);
    return parameterNames(parameter, variant).map((name, index) => ({ type: types[index], name }));
  });
  return [
    ...(kind === "method" && owner ? [{ type: pointerTo(owner, library, callable.const), name: "ths" }] : []),
    ...own,
    ...(container ? [{ type: pointerTo(container, library), name: CONTAINER }] : []),
    ...(variant !== "plain" && !takesText(callable) ? [{ type: "int", name: WIDTH }] : []),
  ];
}

export function prototype(callable: Callable, variant: Variant, library: Library): string {
  const parameters = parametersOf(callable, variant, library).map(({ type, name }) => `${type} ${name}`);
  return `${resultText(callable, variant, library)} ${variantName(callable, variant, library)}(${parameters.join(", ") || "void"})`;
}

/** A constant, or the default of a number or a string. */
export function literal(type: Type, value: string): string {
  if (isText(type)) return stringLiteral(value);
  if (isPrimitive(type, "bool")) return value === "true" ? "1" : "0";
  if (isPrimitive(type, "double")) return decimal(value);
  if (isPrimitive(type, "int64")) return value === String(-(2n ** 63n)) ? "INT64_MIN" : `INT64_C(${value})`;
  if (isPrimitive(type, "uint64")) return `UINT64_C(${value})`;
  return isPrimitive(type, "int") ? value : `${value}u`;
}

/** What makes a compiler warn of a use. It goes after the name that is declared. */
export function deprecation({ deprecated }: Declaration, { cPrefix }: Library): string {
  return deprecated === undefined ? "" : ` ${cPrefix}_deprecated_(${stringLiteral(deprecated)})`;
}

/** The library's own uses of what is deprecated must not warn. */
export const QUIET = {
  begin: [
    "#ifdef __GNUC__",
    "#pragma GCC diagnostic push",
    '#pragma GCC diagnostic ignored "-Wdeprecated-declarations"',
    "#endif",
  ],
  end: ["#ifdef __GNUC__", "#pragma GCC diagnostic pop", "#endif"],
};

/** A C string literal. Octal escapes end by themselves, and a question mark could begin a trigraph. */
export function stringLiteral(text: string): string {
  const escaped = Array.from(Buffer.from(text), (byte) => {
    const character = String.fromCharCode(byte);
    return byte < 0x20 || byte > 0x7e
      ? `\\${byte.toString(8).padStart(3, "0")}`
      : '"\\?'.includes(character)
        ? `\\${character}`
        : character;
  });
  return `"${escaped.join("")}"`;
}
