/** The C that writes the model's types to the wire, and reads them from it. */
import type {
  Callable,
  Class,
  Field,
  Library,
  ListType,
  Primitive,
  Struct,
  Type,
} from "../../model/model.ts";
import { isPrimitive, methodInRole } from "../../model/queries.ts";
import { indented, snakeCase } from "../words.ts";
import { destructorName, functionName, typeName, valueName } from "./naming.ts";
import { typeText } from "./types.ts";

/** The ending of the runtime's `put_` and `take_` functions for each primitive. */
const WIRE_NAMES: Partial<Record<Primitive, string>> = {
  bool: "bool",
  int: "int",
  "unsigned int": "unsigned",
  offset: "unsigned",
  length: "unsigned",
  double: "double",
  string: "string",
  "encoded string": "string",
};

function shapeName({ name }: Struct | Class): string {
  return `${snakeCase(name).toUpperCase()}_SHAPE`;
}

/** The shape of a list's items. Strings have none. */
export function itemShape({ element }: ListType): string {
  return element.kind === "struct" ? `&${shapeName(element.definition)}` : "NULL";
}

/** Statements that write `value` to `out`. */
export function put(type: Type, value: string, out: string): string[] {
  if (type.kind === "optional")
    return [
      `put_bool(${out}, ${value} != NULL);`,
      `if (${value}) ${put(type.element, value, out).join(" ")}`,
    ];
  if (type.kind === "struct")
    return [`put_${snakeCase(type.definition.name)}(${out}, ${type.definition.byValue ? "&" : ""}${value});`];
  return [`put_${type.kind === "primitive" ? WIRE_NAMES[type.name] : "unsigned"}(${out}, ${value});`];
}

export function putFunction(struct: Struct, library: Library): string[] {
  const fields = struct.fields.flatMap((field) => put(field.type, `value->${valueName(field)}`, "out"));
  return [
    `static void put_${snakeCase(struct.name)}(Buffer *out, const struct ${typeName(struct, library)} *value) {`,
    ...indented(["size_t frame = open_frame(out);", ...fields, "close_frame(out, frame);"]),
    "}",
  ];
}

/** An expression that reads a value from `reader`. `absent` is what an optional one is when it is not there. */
export function take(type: Type, reader: string, library: Library, absent = "NULL"): string {
  switch (type.kind) {
    case "optional":
      return `take_bool(${reader}) ? ${take(type.element, reader, library)} : ${absent}`;
    case "enum":
      return `(${typeText(type, library)})take_unsigned(${reader})`;
    case "struct":
      return type.definition.byValue
        ? `copy_${snakeCase(type.definition.name)}(take_value(${reader}, &${shapeName(type.definition)}))`
        : `take_value(${reader}, &${shapeName(type.definition)})`;
    case "list":
      return type.container
        ? `collect_${snakeCase(type.container.name)}(${reader})`
        : `take_value(${reader}, &${shapeName(type.view as Class)})`;
    default:
      return `take_${type.kind === "primitive" ? WIRE_NAMES[type.name] : ""}(${reader})`;
  }
}

/** The function that makes a struct of a pointer to it, and of NULL one of zeros and empty strings. */
export function copyFunction(struct: Struct, library: Library): string[] {
  const type = `struct ${typeName(struct, library)}`;
  const nothing = struct.fields.map((field) =>
    isPrimitive(field.type, "string", "encoded string") ? '""' : "0",
  );
  return [
    `static ${type} copy_${snakeCase(struct.name)}(const ${type} *value) {`,
    `  static const ${type} NONE = {${nothing.join(", ")}};`,
    "  return value ? *value : NONE;",
    "}",
  ];
}

/** Statements that add the strings of the next list to a container. */
export function addAll(container: Class, reader: string, into: string, library: Library): string[] {
  const add = functionName(methodInRole(container, "add") as Callable, library);
  return [
    `List *items = take_owned_list(${reader}, NULL);`,
    `for (const char *item; (item = list_next(items));) ${add}(${into}, item);`,
    "list_delete(items);",
  ];
}

export function collectFunction(container: Class, library: Library): string[] {
  const type = `struct ${typeName(container, library)} *`;
  const body = [
    `${type}container = ${functionName(container.constructors[0], library)}();`,
    ...addAll(container, "in", "container", library),
    "return container;",
  ];
  return [`static ${type}collect_${snakeCase(container.name)}(Reader *in) {`, ...indented(body), "}"];
}

export function viewShape(type: ListType): string[] {
  const view = type.view as Class;
  const fill = `fill_${snakeCase(view.name)}`;
  return [
    `static void ${fill}(Reader *in, void *list) { list_fill(in, list, ${itemShape(type)}); }`,
    `static const Shape ${shapeName(view)} = {sizeof(List), ${fill}, list_release};`,
  ];
}

export function structShape(struct: Struct, library: Library): string[] {
  const type = `struct ${typeName(struct, library)}`;
  const [fill, release] = ["fill", "release"].map((verb) => `${verb}_${snakeCase(struct.name)}`);
  const place = (field: Field): string => `value->${valueName(field)}`;
  const filled = struct.fields.map((field) => `${place(field)} = ${take(field.type, "in", library)};`);
  const freed = struct.fields.flatMap((field) =>
    field.type.kind === "list" && field.type.container
      ? `${destructorName(field.type.container, library)}(${place(field)});`
      : [],
  );
  const definition = (head: string, body: string[]): string[] => [
    `static void ${head} {`,
    ...indented([`${type} *value = pointer;`, ...body]),
    "}",
  ];
  return [
    ...definition(`${fill}(Reader *in, void *pointer)`, filled),
    ...(freed.length > 0 ? definition(`${release}(void *pointer)`, freed) : []),
    `static const Shape ${shapeName(struct)} = {sizeof(${type}), ${fill}, ${freed.length > 0 ? release : "NULL"}};`,
  ];
}
