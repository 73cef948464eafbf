/** C's case rules and reserved words. */
import { type Variant, variantsOf } from "../../model/c-functions.ts";
import { formsOn, suffixOf } from "../../model/calls.ts";
import type {
  Callable,
  Class,
  Constant,
  Declaration,
  Enum,
  ErrorDefinition,
  Interface,
  Library,
  Model,
  Parameter,
  Slot,
  Struct,
  Type,
} from "../../model/model.ts";
import { callablesOf, isPrimitive, on, required, spell } from "../../model/queries.ts";
import { unreserved, wordSet } from "../target.ts";
import { pascalCase, snakeCase } from "../words.ts";

/** The header is also read as C++, so that language's keywords count too, as do the usual macros. */
export const KEYWORDS = wordSet(`
  alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl concept const
  const_cast consteval constexpr constinit continue decltype default delete do double dynamic_cast else enum
  errno explicit export extern false float for friend goto if inline int long mutable namespace new noexcept not
  not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires restrict return
  short signed sizeof static static_assert static_cast struct switch template this thread_local throw true try
  typedef typeid typename typeof union unsigned using virtual void volatile wchar_t while xor xor_eq
  assert int64_t linux offsetof size_t stderr stdin stdout uint32_t uint64_t unix`);

/** The runtime's functions that the generated source can see. */
export const RUNTIME_NAMES = wordSet(`
  call_begin call_end call_object call_outcome call_run call_text callback_fail callback_implement
  callback_may_run callback_succeeded close_frame deadline_clear deadline_resume deadline_set deadline_suspend
  list_assign list_at_end list_clone list_delete list_elements list_next list_size live_list object_delete
  object_error object_error_message object_retain open_frame put_bool put_byte put_bytes put_double put_error
  put_from put_int put_int64 put_range put_raw put_string put_uint64 put_unsigned take_bool take_double take_int
  take_int64 take_into take_object take_owned_list take_string take_uint64 take_unsigned take_value
  error_number_parameter error_parameter task_cancel task_collect task_delete task_operation task_pool task_resume
  task_start ticket_expect ticket_settle ticket_wait`);

// spellwright:ignore alloca
/** The system's headers that the library includes, which one of its own would hide, and the libraries that it links. */
export const SYSTEM_NAMES = wordSet(`
  alloca c ctype dl dlfcn endian errno fcntl features grp limits locale m poll pthread sched signal spawn stdarg stdbool
  stddef stdint stdio stdlib string strings time unistd wchar wctype`);

/** What generated function bodies use, which a parameter must not hide. */
const RESERVED_VALUES = wordSet(
  "call container frame item items library result ths type_width",
  KEYWORDS,
  RUNTIME_NAMES,
);

export function typeName({ name, names }: Pick<Declaration, "name" | "names">, { cPrefix }: Library): string {
  return pascalCase(`${cPrefix} ${names.c ?? name}`);
}

function valueName({ name, names }: Declaration): string {
  return snakeCase(names.c ?? name);
}

/** The name of a struct's field, or of a callback in its table. */
export function fieldName(field: Declaration): string {
  return unreserved(valueName(field), KEYWORDS);
}

export function parameterName(parameter: Declaration): string {
  return unreserved(valueName(parameter), RESERVED_VALUES);
}

/** The struct that C has for a list, a map, bytes or a setting. It is named as the spec spells the type. */
export function compositeName(type: Type, library: Library): string {
  const name = isPrimitive(type, "options")
    ? "map of setting"
    : type.kind === "list"
      ? `list of ${spell(type.element)}`
      : spell(type);
  return typeName({ name, names: {} }, library);
}

export function enumConstant(definition: Enum, value: Declaration, { cPrefix }: Library): string {
  return pascalCase(`${cPrefix} ${definition.prefix} ${value.name}`);
}

export function constantName({ name }: Constant, { cPrefix }: Library): string {
  return `${cPrefix}_${snakeCase(name)}`.toUpperCase();
}

/** The enum of a variant's cases, and the field that has one of them. */
export function kindsOf(variant: Struct): Enum {
  const name = `${variant.names.c ?? variant.name} kind`;
  return {
    ...variant,
    name,
    prefix: name,
    names: {},
    doc: `Which case a ${variant.name} is.`,
    values: variant.cases ?? [],
  };
}

export function tagName({ fields }: Struct): string {
  return unreserved("kind", new Set(fields.map(fieldName)));
}

export function enumsOf({ enums, structs }: Model): Enum[] {
  return on("c", [...enums, ...structs.filter(({ cases }) => cases).map(kindsOf)]);
}

/** The function that gives the text of an enum's value, if the spec gives any. */
export function textName(definition: Enum, library: Library): string | undefined {
  return definition.values.some(({ text }) => text !== undefined)
    ? `${prefixed(definition, library)}_text`
    : undefined;
}

/** The function that gives one of an error's typed parameters. */
export function accessorName({ name }: ErrorDefinition, parameter: Slot, { cPrefix }: Library): string {
  return `${cPrefix}_${snakeCase(name).replace(/_error$/, "")}_error_${parameter.name}`;
}

/** What a library with asynchronous calls has. */
export function asyncNames(library: Library): Record<"call" | "completion" | "cancel" | "destroy", string> {
  const type = (name: string): string => typeName({ name, names: {} }, library);
  const stem = `${library.cPrefix}_async_call`;
  return {
    call: type("async call"),
    completion: type("completion"),
    cancel: `${stem}_cancel`,
    destroy: `delete_${stem}`,
  };
}

/** The functions that start an asynchronous call, and that take its result. */
export function stepNames(callable: Callable, library: Library): { start: string; result: string } {
  const name = functionName(callable, library);
  return { start: `${name}_async`, result: `${name}_result` };
}

/** All the functions that one form of a call has. */
export function symbolsOf(callable: Callable, library: Library): string[] {
  const variants = variantsOf(callable).map((variant) => variantName(callable, variant, library));
  return callable.isAsync ? [...variants, ...Object.values(stepNames(callable, library))] : variants;
}

export function errorConstant({ name }: ErrorDefinition, { cErrorPrefix }: Library): string {
  return `${cErrorPrefix}_${snakeCase(name)}`;
}

function prefixed(owner: Declaration, { cPrefix }: Library): string {
  return `${cPrefix}_${valueName(owner)}`;
}

export function functionName(callable: Callable, library: Library): string {
  return firstName(callable, library) + snakeCase(suffixOf(callable));
}

function firstName(callable: Callable, library: Library): string {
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

/** The table of an interface's callbacks, and the function that makes an object of one. */
export function callbacksName(owner: Interface, library: Library): string {
  return `${typeName(owner, library)}Callbacks`;
}

export function implementName(owner: Interface, library: Library): string {
  return `new_${prefixed(owner, library)}`;
}

/** What the table has. Whether an optional method is there is told by NULL. */
export function callbacksOf({ methods }: Interface): Callable[] {
  return methods.filter(({ reads }) => !reads || "field" in reads);
}

/** Its member that lets go of the caller's data, and the parameter by which each callback gets that data. */
export function releaseName(owner: Interface): string {
  return unreserved("release", new Set(callbacksOf(owner).map(fieldName)));
}

export function dataName({ parameters }: Callable): string {
  return unreserved("data", new Set(parameters.map(parameterName)));
}

/** The functions that every library has. They give way to a function of the spec's with the same name. */
export function commonNames(
  model: Model,
): Record<"lastError" | "retain" | "fail" | "setDeadline" | "clearDeadline", string> {
  const { library } = model;
  const taken = new Set(formsOn("c", callablesOf(model)).map((callable) => functionName(callable, library)));
  const name = (words: string): string => unreserved(`${library.cPrefix}_${words}`, taken);
  return {
    lastError: name("last_error"),
    retain: name("retain"),
    fail: name("fail"),
    setDeadline: name("set_deadline"),
    clearDeadline: name("clear_deadline"),
  };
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
  const [name, stem, { type }] = [parameterName(parameter), valueName(parameter), parameter];
  const size = unreserved(`${stem}_size`, RESERVED_VALUES);
  if (type.kind === "list")
    return [`${stem}_begin`, `${stem}_end`].map((end) => unreserved(end, RESERVED_VALUES));
  if (isPrimitive(type, "encoded string"))
    return [name, size, ...(variant === "wide" ? [`${stem}_type_width`] : [])];
  return isPrimitive(required(type), "bytes") ? [name, size] : [name];
}

/** The parameter that a variant without text has for the width, and the one for a result's container. */
export const WIDTH = "type_width";
export const CONTAINER = "container";
