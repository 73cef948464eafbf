/** The C that writes the model's types to the wire, and reads them from it, and the descriptions that it follows. */
import type { Callable, Case, Class, Library, Primitive, Struct, Type } from "../../model/model.ts";
import { isHandle, isPrimitive, methodInRole, spell } from "../../model/queries.ts";
import { indented, snakeCase, spaced } from "../words.ts";
import { plainType } from "./composites.ts";
import { fieldName, functionName, typeName } from "./naming.ts";
import { typeText } from "./types.ts";

/** The ending of the runtime's `put_` and `take_` functions, for the primitives that have their own. */
const WIRE_NAMES: Partial<Record<Primitive, string>> = {
  bool: "bool",
  int: "int",
  "unsigned int": "unsigned",
  int64: "int64",
  uint64: "uint64",
  offset: "unsigned",
  length: "unsigned",
  double: "double",
  string: "string",
  json: "string",
};

const DESCRIPTIONS: Partial<Record<Primitive, string>> = {
  bool: "BOOL",
  int64: "64_BITS",
  uint64: "64_BITS",
  double: "64_BITS",
  string: "STRING",
  json: "STRING",
  "encoded string": "TEXT",
  bytes: "BYTES",
  setting: "SETTING",
};

function constant(words: string): string {
  return snakeCase(words).toUpperCase();
}

/** Statements that add the strings of the next list to a container. */
export function addAll(container: Class, reader: string, into: string, library: Library): string[] {
  const add = functionName(methodInRole(container, "add") as Callable, library);
  return [
    `List *items = take_owned_list(${reader}, &TYPE_STRING);`,
    `for (const char *item; (item = list_next(items));) ${add}(${into}, item);`,
    "list_delete(items);",
  ];
}

/** Collects the descriptions of the types that are asked about, so that the source has none that is unused. */
export class Marshalling {
  private readonly blocks = new Map<string, string[]>();
  private readonly structs = new Set<Struct>();

  constructor(private readonly library: Library) {}

  /** Structs may hold each other, so all are declared first. */
  get lines(): string[] {
    const declared = [...this.structs].map(({ name }) => `static const Type ${constant(name)}_TYPE;`);
    const blocks = [...this.blocks.values()];
    return spaced([
      declared,
      blocks.filter((block) => block.length === 1).flat(),
      ...blocks.filter((block) => block.length > 1),
    ]);
  }

  /** A statement that writes the variable `value`. */
  put(type: Type, value: string, call: string): string {
    const name = type.kind === "enum" ? "unsigned" : type.kind === "primitive" && WIRE_NAMES[type.name];
    const out = call.startsWith("&") ? `${call}.out` : `&${call}->out`;
    if (isHandle(type)) return `call_object(${call}, ${value});`;
    return name ? `put_${name}(${out}, ${value});` : `put_from(${call}, ${this.describe(type)}, &${value});`;
  }

  /** An expression that reads a number, an enum or a string. Any other type is read by `take_into`. */
  take(type: Type, reader: string): string | undefined {
    if (type.kind === "enum") return `(${typeText(type, this.library)})take_unsigned(${reader})`;
    const name = isPrimitive(type, "encoded string")
      ? "string"
      : type.kind === "primitive" && WIRE_NAMES[type.name];
    return name ? `take_${name}(${reader})` : undefined;
  }

  /** The address of the description of an item of a list or a map. */
  describeItem(type: Type): string {
    return type.kind === "struct" ? this.struct(type.definition) : this.describe(type);
  }

  describe(written: Type): string {
    const type = plainType(written);
    switch (type.kind) {
      case "primitive":
        return `&TYPE_${DESCRIPTIONS[type.name] ?? "32_BITS"}`;
      case "enum":
        return "&TYPE_32_BITS";
      case "object":
      case "interface":
        return "&TYPE_OBJECT";
      case "struct": {
        const struct = this.struct(type.definition);
        return type.definition.byValue
          ? struct
          : this.wrapper(`pointer to ${spell(type)}`, "POINTER", "void *", struct);
      }
      case "optional":
        return this.wrapper(spell(type), "OPTIONAL", "void *", this.describe(type.element));
      case "map":
        return this.wrapper(spell(type), "MAP", "Map", this.describeItem(type.element));
      case "list":
        if (type.container) return this.container(type.container);
        return this.wrapper(
          type.view ? `view of ${spell(type.element)}` : spell(type),
          type.view ? "VIEW" : "LIST",
          type.view ? "void *" : "Array",
          this.describeItem(type.element),
        );
    }
  }

  private wrapper(words: string, kind: string, layout: string, element: string): string {
    const name = `${constant(words)}_TYPE`;
    this.blocks.set(name, [
      `static const Type ${name} = {.kind = KIND_${kind}, .size = sizeof(${layout}), .element = ${element}};`,
    ]);
    return `&${name}`;
  }

  private struct(struct: Struct): string {
    const [name, type] = [constant(struct.name), `struct ${typeName(struct, this.library)}`];
    if (this.structs.has(struct)) return `&${name}_TYPE`;
    this.structs.add(struct);
    const members: readonly Case[] = struct.cases ?? struct.fields;
    const fields = members.map((each) =>
      each.type
        ? `{offsetof(${type}, ${fieldName(each)}), ${this.describe(each.type)}},`
        : "{0, &TYPE_NOTHING},",
    );
    this.blocks.set(`${name}_TYPE`, [
      `static const Field ${name}_FIELDS[] = {`,
      ...indented([...fields, "{0, NULL},"]),
      "};",
      `static const Type ${name}_TYPE = {.kind = KIND_${struct.cases ? "VARIANT" : "STRUCT"}, .size = sizeof(${type}), .fields = ${name}_FIELDS};`,
    ]);
    return `&${name}_TYPE`;
  }

  private container(container: Class): string {
    const { library } = this;
    const [name, collect] = [`${constant(container.name)}_TYPE`, `collect_${snakeCase(container.name)}`];
    const body = [
      `struct ${typeName(container, library)} *container = ${functionName(container.constructors[0], library)}();`,
      ...addAll(container, "in", "container", library),
      "return container;",
    ];
    this.blocks.set(name, [
      `static void *${collect}(Reader *in) {`,
      ...indented(body),
      "}",
      `static const Type ${name} = {.kind = KIND_CONTAINER, .size = sizeof(void *), .collect = ${collect}};`,
    ]);
    return `&${name}`;
  }
}
