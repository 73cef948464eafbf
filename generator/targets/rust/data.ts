/** Rust's enums, structs, events, error kinds and options. */
import { optionsOf } from "../../model/keys.ts";
import type { Class, Enum, Field, Model, Struct, Type } from "../../model/model.ts";
import { hasEvents, hasHandles, isPrimitive, isRecursive, mentions, on } from "../../model/queries.ts";
import { Names } from "../target.ts";
import { snakeCase, spaced } from "../words.ts";
import { escaped, fieldName, type TypeNames, variantName } from "./naming.ts";
import { block, comment, docLines, functionLines, macroLines, typeText } from "./types.ts";

function enumBlocks(definition: Enum, names: TypeNames): string[][] {
  const [type, { values }] = [names.type(definition), definition];
  const variants = values.map((value) => variantName(values, value));
  return [
    [
      ...docLines(definition),
      "#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]",
      ...block(
        `pub enum ${type}`,
        values.flatMap((value, index) => [...docLines(value), `${variants[index]},`]),
      ),
    ],
    macroLines("choice", `${type}: ${variants.join(", ")}`),
  ];
}

function derived(types: readonly Type[]): string {
  const hasFloats = types.some((type) => mentions(type, (inner) => isPrimitive(inner, "double", "setting")));
  return `#[derive(Clone, Debug${types.some(hasHandles) ? "" : hasFloats ? ", PartialEq" : ", PartialEq, Eq"})]`;
}

function structLines(type: string, fields: readonly Field[], owner: Struct, names: TypeNames): string[] {
  const fieldType = ({ type }: Field): string =>
    type.kind === "optional" && isRecursive(type, owner)
      ? `Option<Box<${typeText(type.element, names)}>>`
      : typeText(type, names);
  return [
    derived(fields.map((field) => field.type)),
    ...block(
      `pub struct ${type}`,
      fields.flatMap((field) => [
        ...docLines(field),
        `pub ${fieldName(fields, field)}: ${fieldType(field)},`,
      ]),
    ),
  ];
}

function structBlocks(struct: Struct, names: TypeNames): string[][] {
  const [type, { fields }] = [names.type(struct), struct];
  const macro = hasEvents({ kind: "struct", definition: struct }) ? "decode_record" : "record";
  return [
    [...docLines(struct), ...structLines(type, fields, struct, names)],
    macroLines(macro, `${type}: ${fields.map((field) => fieldName(fields, field)).join(", ")}`),
  ];
}

function eventBlocks(owner: Class, struct: Struct, names: TypeNames): string[][] {
  const [type, { events = [], fields }] = [names.type(struct), struct];
  const variants = events.flatMap((event) => [
    ...docLines(event),
    `${variantName(events, event)}${event.fields.length > 0 ? `(${names.event(owner, event)})` : ""},`,
  ]);
  const arms = events.map((event, index) => {
    const own = event.fields.map((field) => fieldName(event.fields, field)).join(", ");
    return `${index} => Self::${variantName(events, event)}${own && `(${names.event(owner, event)} { ${own} })`},`;
  });
  const all = fields.slice(1).map((field) => fieldName(fields, field));
  return [
    [
      ...comment(`An event of a [\`${names.type(owner)}\`].`),
      derived(fields.map((field) => field.type)),
      ...block(`pub enum ${type}`, variants),
    ],
    ...events
      .filter((event) => event.fields.length > 0)
      .map((event) => [
        ...docLines(event),
        ...structLines(names.event(owner, event), event.fields, struct, names),
      ]),
    block("events!", [`${type}(${all.join(", ")})`, ...arms]),
  ];
}

export function typeBlocks(model: Model, names: TypeNames): string[][] {
  return [
    ...on("rust", model.enums).flatMap((each) => enumBlocks(each, names)),
    ...on("rust", model.structs).flatMap((each) => (each.events ? [] : structBlocks(each, names))),
    ...on("rust", model.classes).flatMap((owner) =>
      owner.event?.surfaces.has("rust") ? eventBlocks(owner, owner.event, names) : [],
    ),
  ];
}

export function kindBlocks({ errors, library }: Model): string[][] {
  const variants = errors.flatMap((error) => [
    ...comment(error.message ?? ""),
    `${variantName(errors, error)},`,
  ]);
  const tree = errors.map(
    (error) =>
      `${variantName(errors, error)}: "${snakeCase(error.name)}"${error.parent ? ` in ${variantName(errors, error.parent)}` : ""},`,
  );
  const roles = {
    HOST: library.hostError,
    USAGE: library.usageError,
    ENGINE: library.engineError,
    CALLBACK: library.callbackError,
  };
  return [
    [
      "/// A node of the tree of errors.",
      "#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]",
      "#[non_exhaustive]",
      ...block("pub enum ErrorKind", variants),
    ],
    block("tree!", tree),
    Object.entries(roles).map(
      ([role, error]) => `pub const ${role}_ERROR: ErrorKind = ErrorKind::${variantName(errors, error)};`,
    ),
  ];
}

const SETTERS = {
  string: ["impl Into<String>", "Setting::Text(value.into())"],
  int: ["u32", "Setting::Number(value.into())"],
  bool: ["bool", "Setting::Flag(value)"],
  list: ["&[impl AsRef<str>]", "strings(value)"],
};

export function optionBlocks({ keys }: Model): string[][] {
  const taken = new Names(["crate", "new", "self", "set", "super"]);
  const setters = optionsOf(keys).map(({ name, key, doc }) => {
    const [type, setting] = SETTERS[key.type];
    const head = `pub fn ${escaped(taken.of(name, snakeCase(name)))}`;
    return [
      ...comment(doc),
      ...functionLines(head, ["self", `value: ${type}`], "Self", 1, [`self.set("${name}", ${setting})`]),
    ];
  });
  const common = [
    ["/// No key is set.", ...functionLines("pub fn new", [], "Self", 1, ["Self::default()"])],
    [
      "/// Sets any key, by its hyphenated name.",
      ...functionLines("pub fn set", ["mut self", "key: &str", "value: Setting"], "Self", 1, [
        "self.0.push((key.to_owned(), value));",
        "self",
      ]),
    ],
  ];
  return [
    [
      "/// Values for the configuration keys. They are set in the order of the calls.",
      "#[derive(Clone, Debug, Default, PartialEq)]",
      "#[must_use]",
      "pub struct Options(Vec<(String, Setting)>);",
    ],
    block("impl Options", spaced([...common, ...setters])),
    block(
      "impl wire::Encode for Options",
      block("fn encode(&self, writer: &mut wire::Writer)", [
        "writer.list(self.0.iter(), |entry, (key, value)| entry.put(&(key, value)));",
      ]),
    ),
    block("fn strings(values: &[impl AsRef<str>]) -> Setting", [
      "Setting::List(values.iter().map(|value| value.as_ref().to_owned()).collect())",
    ]),
  ];
}
