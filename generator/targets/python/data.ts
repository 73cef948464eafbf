/** `_types.py` and `_errors.py`: enums, records, and the error tree as a tree of classes. */
import { optionsOf } from "../../model/keys.ts";
import type {
  Case,
  Class,
  Constant,
  Enum,
  ErrorDefinition,
  Field,
  Key,
  Model,
  Struct,
} from "../../model/model.ts";
import { filledType, on, spell, textOf } from "../../model/queries.ts";
import { indented, snakeCase, spaced } from "../words.ts";
import { isInPython } from "./calls.ts";
import {
  baseException,
  caseName,
  className,
  enumMember,
  errorAttribute,
  eventName,
  exceptionName,
  KEYWORDS,
  memberName,
} from "./naming.ts";
import {
  builtin,
  definition,
  docOf,
  docstring,
  INDENT,
  literal,
  type Scope,
  stringLiteral,
  tuple,
  typeText,
  within,
} from "./types.ts";

const SCOPE: Scope = { types: "", classes: "_api." };

export function classLines(head: string, ...members: (readonly string[])[]): string[] {
  const body = spaced(members);
  return [`class ${head}:`, ...indented(body.length > 0 ? body : ["pass"], INDENT)];
}

function enumLines(definition: Enum): string[] {
  const values = definition.values.flatMap((value) => [
    `${enumMember(value)} = ${stringLiteral(textOf(value))}`,
    ...docstring(docOf(value)),
  ]);
  return classLines(`${className(definition)}(str, Enum)`, docstring(docOf(definition)), values);
}

function defaultText(field: Field, scope: Scope): string {
  if (field.default === undefined) return "None";
  const [type, value] = [filledType(field), literal(filledType(field), field.default, scope)];
  return type.kind === "primitive" || type.kind === "enum"
    ? value
    : `_dataclasses.field(default_factory=lambda: ${value})`;
}

/** The optional fields at the end may be left out. So where a field has a default, those that are needed go first. */
function fieldLines(declared: readonly Field[], mayBeLeftOut: boolean): string[] {
  const scope = within(SCOPE, declared.map(memberName));
  const isNeeded = ({ type }: Field): boolean => type.kind !== "optional";
  const isSorted = declared.some((field) => field.default !== undefined && !field.since);
  const fields = isSorted
    ? [...declared.filter(isNeeded), ...declared.filter((field) => !isNeeded(field))]
    : declared;
  const firstDefault = mayBeLeftOut ? fields.findLastIndex(isNeeded) + 1 : fields.length;
  return fields.flatMap((field, index) => [
    `${memberName(field)}: ${typeText(filledType(field), scope)}${index >= firstDefault ? ` = ${defaultText(field, scope)}` : ""}`,
    ...docstring(docOf(field)),
  ]);
}

function variantBlocks(variant: Struct, cases: readonly Case[]): string[][] {
  return [
    ...cases.map((each) => [
      "@dataclass(frozen=True)",
      ...classLines(
        caseName(variant, each),
        docstring(each.doc),
        each.type ? [`value: ${typeText(each.type, SCOPE)}`] : [],
      ),
    ]),
    [
      `${className(variant)} = Union[${cases.map((each) => caseName(variant, each)).join(", ")}]`,
      ...docstring(docOf(variant)),
    ],
  ];
}

function constantLines(constant: Constant): string[] {
  return [
    `${enumMember(constant)}: _typing.Final = ${literal(constant.type, constant.value, SCOPE)}`,
    ...docstring(docOf(constant)),
  ];
}

function structLines(struct: Struct): string[] {
  const head = className(struct) + (struct.tuple ? "(NamedTuple)" : "");
  const lines = classLines(head, docstring(docOf(struct)), fieldLines(struct.fields, !struct.events));
  return struct.tuple ? lines : ["@dataclass(frozen=True)", ...lines];
}

/** Each event is a subclass of the record that has the fields of them all. */
function eventBlocks(owner: Class, struct: Struct): string[][] {
  const {
    events = [],
    fields: [{ type: kinds }],
  } = struct;
  const classes = events.map((event) => {
    const names = event.fields.map(memberName);
    const shown = names.map((name) => `${name}={self.${name}!r}`).join(", ");
    return classLines(
      `${eventName(owner, event)}(${className(struct)})`,
      docstring(event.doc),
      fieldLines(event.fields, false),
      definition("__repr__", ["self"], builtin("str", within(SCOPE, names)), "", [
        `return ${shown && "f"}"${eventName(owner, event)}(${shown})"`,
      ]),
    );
  });
  const kind = typeText(kinds, SCOPE);
  const table = events.map((event) => `${INDENT}${kind}.${enumMember(event)}: ${eventName(owner, event)},`);
  return [
    ...classes,
    [
      `_${snakeCase(struct.name).toUpperCase()}S: dict[${kind}, type[${className(struct)}]] = {`,
      ...table,
      "}",
    ],
  ];
}

/** Each option as a keyword argument, with its type. */
export function keywordsOf({ keys }: Model, scope: Scope): { name: string; type: string; doc: string }[] {
  const str = builtin("str", scope);
  const typeOf = ({ type, choices }: Key): string => {
    const text = `Union[${str}, _os.PathLike[${str}]]`;
    if (choices) return `_typing.Literal[${choices.map(stringLiteral).join(", ")}]`;
    return type === "string"
      ? text
      : type === "list"
        ? `Union[${str}, _collections.Sequence[${text}]]`
        : builtin(type, scope);
  };
  return optionsOf(keys)
    .map(({ name, key, doc }) => ({ name: snakeCase(name), type: typeOf(key), doc }))
    .filter(({ name }) => !KEYWORDS.has(name));
}

export function typeBlocks(model: Model): string[][] {
  const { enums, structs, classes } = model;
  const scope = within(
    SCOPE,
    keywordsOf(model, SCOPE).map(({ name }) => name),
  );
  const options = keywordsOf(model, scope).flatMap(({ name, type, doc }) => [
    `${name}: ${type}`,
    ...docstring(doc),
  ]);
  return [
    ...enums.filter(isInPython).map(enumLines),
    ...structs
      .filter(isInPython)
      .flatMap((each) => (each.cases ? variantBlocks(each, each.cases) : [structLines(each)])),
    on("python", model.constants).flatMap(constantLines),
    ...classes.flatMap((owner) =>
      owner.event && isInPython(owner.event) ? eventBlocks(owner, owner.event) : [],
    ),
    classLines(
      "Options(_typing.TypedDict, total=False)",
      docstring("The configuration keys, as keyword arguments."),
      options,
    ),
  ];
}

const PARAMETER_READERS: Record<string, string> = {
  int: "_idioms.integer",
  double: "_idioms.number",
  bool: "_idioms.flag",
};

function typedLines({ typed = [] }: ErrorDefinition): string[] {
  const scope = within(SCOPE, typed.map(errorAttribute));
  const readers = typed.map(
    (each) =>
      `"${errorAttribute(each)}": ("${each.name}", ${PARAMETER_READERS[spell(each.type)] ?? builtin("str", scope)}),`,
  );
  return typed.length > 0
    ? [
        "_typed = {",
        ...indented(readers, INDENT),
        "}",
        ...typed.flatMap((each) => [
          `${errorAttribute(each)}: ${typeText(each.type, scope)}`,
          ...docstring(each.doc),
        ]),
      ]
    : [];
}

export function errorBlocks({ errors, library }: Model): string[][] {
  const base = baseException(library);
  return [
    classLines(
      `${base}(LibraryError)`,
      docstring(
        `Any error of ${library.name}. Its \`code\` names its kind, and \`parameters\` has what its message is about.`,
      ),
    ),
    ...errors.map((error) =>
      classLines(
        `${exceptionName(error)}(${error.parent ? exceptionName(error.parent) : base})`,
        docstring(error.message ?? ""),
        [`code = ${stringLiteral(snakeCase(error.name))}`, ...typedLines(error)],
      ),
    ),
    [`BY_INDEX = ${tuple(errors.map(exceptionName))}`],
  ];
}
