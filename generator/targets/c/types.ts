/** C's spelling of the model's types, and of a function's prototype. */
import { containerOf, conventionOf, takesText, type Variant } from "../../model/c-functions.ts";
import type { Callable, Class, Library, Parameter, Primitive, Type } from "../../model/model.ts";
import { isPrimitive, required } from "../../model/queries.ts";
import { CONTAINER, errorNames, parameterNames, typeName, valueName, variantName, WIDTH } from "./naming.ts";

const SCALARS: Partial<Record<Primitive, string>> = {
  bool: "int",
  int: "int",
  "unsigned int": "unsigned int",
  offset: "unsigned int",
  length: "unsigned int",
  double: "double",
  char: "char",
};

export function pointerTo(owner: Class, library: Library, isConst = false): string {
  return `${isConst ? "const " : ""}struct ${typeName(owner, library)} *`;
}

/** The type of a result or a field. A struct that a field points to is not const, as in Aspell's header. */
export function typeText(written: Type, library: Library, isField = false): string {
  const type = required(written);
  switch (type.kind) {
    case "enum":
      return `enum ${typeName(type.definition, library)}`;
    case "struct": {
      const struct = `struct ${typeName(type.definition, library)}`;
      return type.definition.byValue ? struct : `${isField ? "" : "const "}${struct} *`;
    }
    case "object":
      return pointerTo(type.definition, library);
    case "list": {
      const owner = (type.container ?? type.view) as Class;
      return pointerTo(owner, library, owner.readOnly);
    }
    case "primitive":
      return (
        SCALARS[type.name] ??
        (type.name === "error" ? `const struct ${errorNames(library).error} *` : "const char *")
      );
    default:
      throw new Error(`The model's checks let a ${type.kind} reach C.`);
  }
}

function parameterTypes(parameter: Parameter, variant: Variant, library: Library): string[] {
  const type = required(parameter.type);
  if (isPrimitive(type, "encoded string"))
    return [variant === "wide" ? "const void *" : "const char *", "int", "int"];
  if (isPrimitive(type, "bytes")) return ["const void *", "size_t"];
  if (type.kind === "object") return [pointerTo(type.definition, library, parameter.const)];
  if (type.kind !== "list") return [typeText(type, library)];
  const item =
    type.element.kind === "struct"
      ? `const struct ${typeName(type.element.definition, library)} *`
      : "const char * const *";
  return [item, item];
}

export function resultText(callable: Callable, variant: Variant, library: Library): string {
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
        : typeText(callable.returns as Type, library);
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
      return { type: pointerTo(owner, library, parameter.const), name: valueName(parameter) };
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
