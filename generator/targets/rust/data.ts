/** Rust's enums, structs, events, error kinds and options. */
import { optionsOf } from "../../model/keys.ts";
import type {
  Case,
  Class,
  Constant,
  Enum,
  ErrorDefinition,
  Field,
  Model,
  Struct,
  Type,
} from "../../model/model.ts";
import {
  filledType,
  hasEvents,
  hasHandles,
  isBoxed,
  isPrimitive,
  isText,
  mentions,
  on,
  required,
  textOf,
} from "../../model/queries.ts";
import { Names } from "../target.ts";
import { snakeCase, spaced } from "../words.ts";
import { constantName, escaped, fieldName, type TypeNames, variantName } from "./naming.ts";
import {
  block,
  comment,
  docLines,
  functionLines,
  literal,
  macroLines,
  stringLiteral,
  typeText,
  UNFORMATTED,
} from "./types.ts";

/** The hidden value of a sealed enum, for those of a later library, and the hidden field of a sealed struct. */
const [LATER, SEAL] = ["__Later", "__sealed"];

function enumBlocks(definition: Enum, names: TypeNames): string[][] {
  const [type, { values, isSealed }] = [names.type(definition), definition];
  const variants = values.map((value) => variantName(values, value));
  const texts = values.map((value, index) => `${variants[index]} = ${stringLiteral(textOf(value))},`);
  return [
    [
      ...docLines(definition),
      "#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]",
      ...(isSealed ? ["#[non_exhaustive]"] : []),
      ...block(`pub enum ${type}`, [
        ...values.flatMap((value, index) => [...docLines(value), `${variants[index]},`]),
        ...(isSealed ? ["#[doc(hidden)]", `${LATER},`] : []),
      ]),
    ],
    macroLines("choice", `${type}: ${variants.join(", ")}${isSealed ? `; ${LATER}` : ""}`),
    values.some(({ text }) => text !== undefined)
      ? block("texts!", [`${type}:`, ...texts, ...(isSealed ? [`${LATER} = "",`] : [])])
      : [],
  ];
}

/** A sealed struct may gain a float. */
function derived(types: readonly Type[], isSealed = false): string {
  const mayFloat = (type: Type): boolean =>
    isPrimitive(type, "double", "setting") || (type.kind === "struct" && type.definition.isSealed === true);
  const hasFloats = isSealed || types.some((type) => mentions(type, mayFloat));
  return `#[derive(Clone, Debug${types.some(hasHandles) ? "" : hasFloats ? ", PartialEq" : ", PartialEq, Eq"})]`;
}

function fieldType(field: Field, owner: Struct, names: TypeNames): string {
  const type = filledType(field);
  if (!isBoxed(type, owner)) return typeText(type, names);
  const boxed = `Box<${typeText(required(type), names)}>`;
  return type.kind === "optional" ? `Option<${boxed}>` : boxed;
}

function structLines(type: string, fields: readonly Field[], owner: Struct, names: TypeNames): string[] {
  return [
    derived(
      fields.map((field) => field.type),
      owner.isSealed,
    ),
    ...block(`pub struct ${type}`, [
      ...fields.flatMap((field) => [
        ...docLines(field),
        `pub ${fieldName(fields, field)}: ${fieldType(field, owner, names)},`,
      ]),
      ...(owner.isSealed ? ["#[doc(hidden)]", `pub ${SEAL}: (),`] : []),
    ]),
  ];
}

/** What a literal can take its other fields from: `new`, which is given those that are needed, and `Default`. */
function defaultBlocks(struct: Struct, names: TypeNames): string[][] {
  const { fields, isSealed } = struct;
  const needed = fields.filter(({ type }) => type.kind !== "optional");
  const usual = (field: Field): string => {
    const type = filledType(field);
    return field.default === undefined
      ? "Default::default()"
      : literal(type, field.default, names) + (isText(type) ? ".into()" : "");
  };
  const macro = (taken: readonly Field[]): string[] =>
    block("defaults!", [
      `${names.type(struct)}(${taken.map((field) => `${fieldName(fields, field)}: ${fieldType(field, struct, names)}`).join(", ")})`,
      ...fields.flatMap((field) =>
        taken.includes(field) ? [] : `${fieldName(fields, field)}: ${usual(field)},`,
      ),
      ...(isSealed ? [`${SEAL}: (),`] : []),
    ]);
  const hasEmptyForm = needed.every(
    ({ type }) =>
      "element" in type || (type.kind === "primitive" && type.name !== "setting" && type.name !== "json"),
  );
  return [
    isSealed && needed.length > 0 ? macro(needed) : [],
    hasEmptyForm && (isSealed || needed.length === 0) ? macro([]) : [],
  ];
}

function variantBlocks(variant: Struct, cases: readonly Case[], names: TypeNames): string[][] {
  const type = names.type(variant);
  const arms = cases.flatMap((each) => [
    ...docLines(each),
    `${variantName(cases, each)}${each.type ? `(${fieldType(each as Field, variant, names)})` : ""},`,
  ]);
  return [
    [
      ...docLines(variant),
      derived(variant.fields.map((field) => field.type)),
      UNFORMATTED,
      ...block(`pub enum ${type}`, arms),
    ],
    macroLines(
      "variant",
      `${type}: ${cases.map((each, index) => `${index} ${variantName(cases, each)}${each.type ? "(value)" : ""}`).join(", ")}`,
    ),
  ];
}

function structBlocks(struct: Struct, names: TypeNames): string[][] {
  if (struct.cases) return variantBlocks(struct, struct.cases, names);
  const [type, { fields, isSealed }] = [names.type(struct), struct];
  const macro = hasEvents({ kind: "struct", definition: struct }) ? "decode_record" : "record";
  const listed = fields.map(
    (field) => fieldName(fields, field) + (field.default === undefined ? "" : " as filled"),
  );
  return [
    [
      ...docLines(
        struct,
        isSealed ? "It may gain fields, so a literal ends in `..` and one that has the others." : "",
      ),
      ...structLines(type, fields, struct, names),
    ],
    ...defaultBlocks(struct, names),
    macroLines(macro, `${type}: ${listed.join(", ")}${isSealed ? `; ${SEAL}` : ""}`),
  ];
}

function constantLines(constants: readonly Constant[], constant: Constant, names: TypeNames): string[] {
  const { type, value } = constant;
  const line = `pub const ${constantName(constants, constant)}: ${isText(type) ? "&str" : typeText(type, names)} = ${literal(type, value, names)};`;
  return [...docLines(constant), ...(line.length > 100 ? [UNFORMATTED] : []), line];
}

function detailBlocks(
  error: ErrorDefinition,
  errors: readonly ErrorDefinition[],
  names: TypeNames,
): string[][] {
  const { typed = [] } = error;
  if (typed.length === 0) return [];
  const [type, kind] = [names.details(error), variantName(errors, error)];
  const fields = typed.flatMap((each) => [
    ...docLines(each),
    `pub ${fieldName(typed, each)}: ${typeText(each.type, names)},`,
  ]);
  return [
    [
      ...comment(`The parameters of an [\`ErrorKind::${kind}\`].`),
      "#[derive(Clone, Debug, PartialEq)]",
      "#[non_exhaustive]",
      ...block(`pub struct ${type}`, fields),
    ],
    macroLines(
      "details",
      `as_${snakeCase(error.name)}, ${kind}, ${type}: ${typed.map((each) => `${fieldName(typed, each)} = "${each.name}"`).join(", ")}`,
    ),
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
    ...model.errors.flatMap((error) => detailBlocks(error, model.errors, names)),
    ...on("rust", model.constants).map((each) => constantLines(model.constants, each, names)),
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
