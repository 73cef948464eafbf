/** `_types.py` and `_errors.py`: enums, records, and the error tree as a tree of classes. */
import type { Class, Enum, Field, Key, Model, Struct } from "../../model/model.ts";
import { optionsOf } from "../../model/keys.ts";
import { indented, kebabCase, snakeCase, spaced } from "../words.ts";
import { isInPython } from "./calls.ts";
import {
  baseException,
  className,
  enumMember,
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
    `${enumMember(value)} = ${stringLiteral(kebabCase(value.name))}`,
    ...docstring(docOf(value)),
  ]);
  return classLines(`${className(definition)}(str, Enum)`, docstring(docOf(definition)), values);
}

/** The optional fields at the end may be left out. */
function fieldLines(fields: readonly Field[], hasDefaults: boolean): string[] {
  const scope = within(SCOPE, fields.map(memberName));
  const firstDefault = hasDefaults
    ? fields.findLastIndex(({ type }) => type.kind !== "optional") + 1
    : fields.length;
  return fields.flatMap((field, index) => [
    `${memberName(field)}: ${typeText(field.type, scope)}${index >= firstDefault ? " = None" : ""}`,
    ...docstring(docOf(field)),
  ]);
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
    ...structs.filter(isInPython).map(structLines),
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
        [`code = ${stringLiteral(snakeCase(error.name))}`],
      ),
    ),
    [`BY_INDEX = ${tuple(errors.map(exceptionName))}`],
  ];
}
