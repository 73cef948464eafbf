/** C's case rules and reserved words. */
import type { Variant } from "../../model/c-functions.ts";
import type {
  Callable,
  Class,
  Declaration,
  Enum,
  ErrorDefinition,
  Library,
  Parameter,
  Struct,
} from "../../model/model.ts";
import { isPrimitive, required } from "../../model/queries.ts";
import { wordSet } from "../target.ts";
import { pascalCase, snakeCase } from "../words.ts";

/** The header is also read as C++, so that language's keywords count too, as do the usual macros. */
export const KEYWORDS = wordSet(`
  alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl concept const
  const_cast consteval constexpr constinit continue decltype default delete do double dynamic_cast else enum
  errno explicit export extern false float for friend goto if inline int long mutable namespace new noexcept not
  not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires restrict return
  short signed sizeof static static_assert static_cast struct switch template this thread_local throw true try
  typedef typeid typename typeof union unsigned using virtual void volatile wchar_t while xor xor_eq
  assert linux offsetof size_t stderr stdin stdout uint32_t unix`);

/** The runtime's functions that the generated source can see. */
export const RUNTIME_NAMES = wordSet(`
  call_begin call_end call_object call_outcome call_run call_text close_frame list_assign list_at_end list_clone
  list_delete list_elements list_next list_size live_list object_delete object_error object_error_message
  open_frame put_bool put_byte put_bytes put_double put_error put_int put_raw put_string put_unsigned take_bool
  take_double take_int take_owned_list take_string take_unsigned take_value`);

/** What generated function bodies use, which a parameter must not hide. */
export const RESERVED_VALUES = wordSet(
  "call container frame item items library result ths type_width",
  KEYWORDS,
  RUNTIME_NAMES,
);

export function typeName({ name, names }: Pick<Declaration, "name" | "names">, { cPrefix }: Library): string {
  return pascalCase(`${cPrefix} ${names.c ?? name}`);
}

/** The name of a field or a parameter. */
export function valueName({ name, names }: Declaration): string {
  return snakeCase(names.c ?? name);
}

export function enumConstant(definition: Enum, value: Declaration, { cPrefix }: Library): string {
  return pascalCase(`${cPrefix} ${definition.prefix} ${value.name}`);
}

export function errorConstant({ name }: ErrorDefinition, { cErrorPrefix }: Library): string {
  return `${cErrorPrefix}_${snakeCase(name)}`;
}

function prefixed(owner: Class | Struct, { cPrefix }: Library): string {
  return `${cPrefix}_${valueName(owner)}`;
}

export function functionName(callable: Callable, library: Library): string {
  const { owner, kind } = callable;
  const own = valueName(callable);
  if (own.includes("$prefix")) return own.replaceAll("$prefix", library.cPrefix);
  if (!owner) return `${library.cPrefix}_${own}`;
  if (kind === "method") return `${prefixed(owner, library)}_${own}`;
  return `new_${prefixed(owner, library)}${own === "create" ? "" : `_${own}`}`;
}

export function destructorName(owner: Class, library: Library): string {
  return `delete_${prefixed(owner, library)}`;
}

/** The function that takes an object out of the result of a constructor that can fail. */
export function castName(owner: Class, library: Library): string {
  return `to_${prefixed(owner, library)}`;
}

type ErrorName = "error" | "info" | "holder" | "isA" | "number" | "message" | "get" | "destroy";

/** The names of the error types and functions that every library has. */
export function errorNames(library: Library): Record<ErrorName, string> {
  const type = (name: string): string => typeName({ name, names: {} }, library);
  const { cPrefix } = library;
  return {
    error: type("error"),
    info: type("error info"),
    holder: type("can have error"),
    isA: `${cPrefix}_error_is_a`,
    number: `${cPrefix}_error_number`,
    message: `${cPrefix}_error_message`,
    get: `${cPrefix}_error`,
    destroy: `delete_${cPrefix}_can_have_error`,
  };
}

export function variantName(callable: Callable, variant: Variant, library: Library): string {
  return functionName(callable, library) + { plain: "", wide: "_wide", adjusted: "_adj" }[variant];
}

/** The parameters that one of the spec's becomes: text has a size and perhaps a width, a list has two ends. */
export function parameterNames(parameter: Parameter, variant: Variant): string[] {
  const name = valueName(parameter);
  const type = required(parameter.type);
  if (type.kind === "list") return [`${name}_begin`, `${name}_end`];
  if (isPrimitive(type, "encoded string"))
    return [name, `${name}_size`, ...(variant === "wide" ? [`${name}_type_width`] : [])];
  return isPrimitive(type, "bytes") ? [name, `${name}_size`] : [name];
}

/** The parameter that a variant without text has for the width, and the one for a result's container. */
export const WIDTH = "type_width";
export const CONTAINER = "container";
