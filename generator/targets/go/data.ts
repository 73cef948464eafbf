/** Go's enums, structs, events, errors and options. */
import { optionsOf } from "../../model/keys.ts";
import type {
  Case,
  Class,
  Constant,
  Enum,
  ErrorDefinition,
  Field,
  Model,
  Slot,
  Struct,
} from "../../model/model.ts";
import { hasEvents, isPrimitive, isText, on, textOf } from "../../model/queries.ts";
import { Names } from "../target.ts";
import { fieldDoc, snakeCase } from "../words.ts";
import { errorField, exported, fieldName, type PackageNames } from "./naming.ts";
import { block, codec, comment, docLines, fieldLines, stringLiteral, typeText } from "./types.ts";

function enumBlocks(definition: Enum, names: PackageNames): string[][] {
  const type = names.type(definition);
  const constants = definition.values.flatMap((value, index) => {
    const name = names.constant(definition, value);
    return [...docLines(value, name, "is"), index === 0 ? `${name} ${type} = iota` : name];
  });
  const cases = definition.values.flatMap((value) => [
    `case ${names.constant(definition, value)}:`,
    `\treturn ${stringLiteral(textOf(value))}`,
  ]);
  return [
    [...docLines(definition, type, "is"), `type ${type} int`],
    block("const", constants, ")"),
    [
      "// String returns the text that stands for the value.",
      ...block(`func (value ${type}) String() string`, [
        "switch value {",
        ...cases,
        "}",
        `return "${type}(" + strconv.Itoa(int(value)) + ")"`,
      ]),
    ],
  ];
}

const SEAL = {
  doc: ["// It may gain fields, so a literal must name those that it has."],
  name: "_",
  type: "struct{}",
};

function structType(type: string, fields: readonly Field[], names: PackageNames, isSealed = false): string[] {
  const described = fields.map((field) => {
    const name = fieldName(fields, field);
    return {
      doc: docLines({ ...field, doc: fieldDoc(field, "nil") }, name, "is"),
      name,
      type: typeText(field.type, names),
    };
  });
  return fields.length > 0
    ? block(`type ${type} struct`, fieldLines(isSealed ? [...described, SEAL] : described))
    : [`type ${type} struct{}`];
}

function constantLines(constant: Constant, names: PackageNames): string[] {
  const [name, { type, value }] = [names.value(constant), constant];
  return [
    ...docLines(constant, name, "is"),
    `const ${name} ${typeText(type, names)} = ${isText(type) ? stringLiteral(value) : value}`,
  ];
}

/** A variant is an interface, which a struct for each case implements. */
function variantBlocks(variant: Struct, cases: readonly Case[], names: PackageNames): string[][] {
  const [type, own] = [names.type(variant), cases.map((each) => names.case(variant, each))];
  const writes = cases.flatMap((each, index) => [
    `case ${own[index]}:`,
    `\twriteUint32(w, ${index})`,
    ...(each.type ? [`\t${codec("write", each.type, names)}(w, value.Value)`] : []),
  ]);
  const reads = cases.flatMap((each, index) => [
    `case ${index}:`,
    `\tvalue = ${own[index]}{${each.type ? `${codec("read", each.type, names)}(r)` : ""}}`,
  ]);
  const refusal = [
    "default:",
    `\tw.refuse("A ${type} is nil, or a pointer in the place of one of its cases.")`,
  ];
  return [
    [
      ...docLines(variant, type, "is", [
        `${variant.doc ? "It" : type} is one of ${own.join(", ")}. A type switch tells which.`,
      ]),
      ...block(`type ${type} interface`, [`is${type}()`]),
    ],
    ...cases.flatMap((each, index) => [
      [
        ...docLines(each, own[index], "is"),
        ...structType(
          own[index],
          each.type ? [{ ...each, name: "value", doc: "", type: each.type }] : [],
          names,
        ),
      ],
      [`func (${own[index]}) is${type}() {}`],
    ]),
    hasEvents({ kind: "struct", definition: variant })
      ? []
      : block(
          `func encode${type}(w *writer, value ${type})`,
          block(
            "writeRecord(w, func()",
            [
              `switch ${variant.fields.length > 0 ? "value := " : ""}value.(type) {`,
              ...writes,
              ...refusal,
              "}",
            ],
            "})",
          ),
        ),
    block(`func decode${type}(r *reader) (value ${type})`, [
      ...block("readFrame(r, func()", ["switch readUint32(r) {", ...reads, "}"], "})"),
      "return value",
    ]),
  ];
}

function structBlocks(struct: Struct, names: PackageNames): string[][] {
  if (struct.cases) return variantBlocks(struct, struct.cases, names);
  const [type, { fields }] = [names.type(struct), struct];
  const place = (field: Field): string => `value.${fieldName(fields, field)}`;
  const writes = fields.map((field) => `${codec("write", field.type, names)}(w, ${place(field)})`);
  const reads = fields.map((field) => `${place(field)} = ${codec("read", field.type, names)}(r)`);
  const isWritten = !hasEvents({ kind: "struct", definition: struct });
  return [
    [...docLines(struct, type, "is"), ...structType(type, fields, names, struct.isSealed)],
    isWritten
      ? block(`func encode${type}(w *writer, value ${type})`, block("writeRecord(w, func()", writes, "})"))
      : [],
    block(`func decode${type}(r *reader) (value ${type})`, [
      ...block("readFrame(r, func()", reads, "})"),
      "return value",
    ]),
  ];
}

/** The wire has the fields of every kind of event, and each type keeps its own. */
function eventBlocks(owner: Class, struct: Struct, names: PackageNames): string[][] {
  const [type, { events = [], fields }] = [names.type(struct), struct];
  const locals = new Names();
  const local = ({ name }: Field): string => locals.of(name, `the${exported(name)}`);
  const cases = events.flatMap((event, index) => [
    `case ${index}:`,
    `\tvalue = ${names.event(owner, event)}{${event.fields.map(local).join(", ")}}`,
  ]);
  const reads = fields.map((field) => `${local(field)} := ${codec("read", field.type, names)}(r)`);
  return [
    [
      ...comment(`${type} is an event of a ${names.type(owner)}. A type switch tells which.`),
      ...block(`type ${type} interface`, [`is${type}()`]),
    ],
    ...events.flatMap((event) => {
      const name = names.event(owner, event);
      return [
        [...docLines(event, name), ...structType(name, event.fields, names)],
        [`func (${name}) is${type}() {}`],
      ];
    }),
    block(`func decode${type}(r *reader) (value ${type})`, [
      ...block("readFrame(r, func()", [...reads, `switch ${local(fields[0])} {`, ...cases, "}"], "})"),
      "return value",
    ]),
  ];
}

export function typeBlocks(model: Model, names: PackageNames): string[][] {
  const enums = on("go", model.enums);
  return [
    enums.length > 0 ? ['import "strconv"'] : [],
    ...enums.flatMap((each) => enumBlocks(each, names)),
    ...on("go", model.structs).flatMap((each) => (each.events ? [] : structBlocks(each, names))),
    ...on("go", model.classes).flatMap((owner) =>
      owner.event?.surfaces.has("go") ? eventBlocks(owner, owner.event, names) : [],
    ),
    ...on("go", model.constants).map((each) => constantLines(each, names)),
  ];
}

function parameterValue({ name, type }: Slot): string {
  const [text, number] = [`e.Parameters["${name}"]`, `numberParameter(e, "${name}")`];
  return isText(type)
    ? text
    : isPrimitive(type, "bool")
      ? `${text} == "true"`
      : isPrimitive(type, "int")
        ? `int(${number})`
        : number;
}

function detailBlocks(error: ErrorDefinition, names: PackageNames): string[][] {
  const { typed = [] } = error;
  if (typed.length === 0) return [];
  const [type, kind] = [names.details(error), names.error(error)];
  const fields = typed.map((each) => {
    const name = errorField(typed, each);
    return { doc: docLines(each, name, "is"), name, type: typeText(each.type, names) };
  });
  return [
    [
      ...comment(`${type} has the parameters of an error of the kind ${kind}, and errors.As gives it.`),
      ...block(
        `type ${type} struct`,
        fieldLines([{ doc: [], name: "Err", type: "*Error" }, ...fields, SEAL]),
      ),
    ],
    ["// Error returns the message.", ...block(`func (d *${type}) Error() string`, ["return d.Err.Error()"])],
    ["// Unwrap returns the whole error.", ...block(`func (d *${type}) Unwrap() error`, ["return d.Err"])],
    block(`func (d *${type}) fill(e *Error) bool`, [
      "d.Err = e",
      ...typed.map((each) => `d.${errorField(typed, each)} = ${parameterValue(each)}`),
      `return e.Is(${kind})`,
    ]),
  ];
}

export function errorBlocks({ errors, library }: Model, names: PackageNames): string[][] {
  return [
    ...errors.map((error) => {
      const [name, { parent, message }] = [names.error(error), error];
      return [
        ...comment(
          `${name} is a kind of ${parent ? names.error(parent) : "error"}${message ? `: ${message}` : "."}`,
        ),
        `var ${name} = newErrorKind("${snakeCase(error.name)}", ${parent ? names.error(parent) : "nil"})`,
      ];
    }),
    (["hostError", "usageError", "engineError", "callbackError", "deadlineError"] as const).map(
      (role) => `var ${role} = ${names.error(library[role])}`,
    ),
    ...errors.flatMap((error) => detailBlocks(error, names)),
  ];
}

const OPTION_TYPES = { string: "string", list: "[]string", int: "*int", bool: "*bool" };

export function optionBlocks({ keys }: Model): string[][] {
  const taken = new Names(["Other"]);
  const options = optionsOf(keys).map((option) => ({
    ...option,
    field: taken.of(option.name, exported(option.name)),
  }));
  const fields = options.map(({ field, key, doc }) => ({
    doc: comment(`${field}: ${doc}`),
    name: field,
    type: OPTION_TYPES[key.type],
  }));
  const other = {
    doc: comment("Other has any further settings, by key. It can also set one to the empty string."),
    name: "Other",
    type: "map[string]Setting",
  };
  const additions = options.map(({ field, name, key: { type } }) =>
    OPTION_TYPES[type].startsWith("*")
      ? `addPointed(&given, "${name}", o.${field})`
      : `given.add(o.${field} != ${type === "list" ? "nil" : '""'}, "${name}", o.${field})`,
  );
  return [
    [
      ...comment("Options has the configuration keys. One with its zero value is left as it is. See Ptr."),
      ...block("type Options struct", fieldLines([...fields, other])),
    ],
    block("func writeOptions(w *writer, o Options)", [
      "var given givenOptions",
      ...additions,
      "given.write(w, o.Other)",
    ]),
  ];
}
