/** `_types.py` and `_errors.py`: enums, records, and the error tree as a tree of classes. */
import type { Enum, Model, Struct } from "../../model/model.ts";
import { indented, kebabCase, snakeCase, spaced } from "../words.ts";
import { isInPython } from "./calls.ts";
import { baseException, className, enumMember, exceptionName, memberName } from "./naming.ts";
import { docstring, INDENT, stringLiteral, tuple, typeText } from "./types.ts";

export function classLines(head: string, ...members: (readonly string[])[]): string[] {
  return [`class ${head}:`, ...indented(spaced(members), INDENT)];
}

function enumLines(definition: Enum): string[] {
  const values = definition.values.flatMap((value) => [
    `${enumMember(value)} = ${stringLiteral(kebabCase(value.name))}`,
    ...docstring(value.doc),
  ]);
  return classLines(`${className(definition)}(str, Enum)`, docstring(definition.doc), values);
}

function structLines(struct: Struct): string[] {
  const fields = struct.fields.flatMap((field) => [
    `${memberName(field)}: ${typeText(field.type, "")}`,
    ...docstring(field.doc),
  ]);
  const lines = classLines(
    className(struct) + (struct.tuple ? "(NamedTuple)" : ""),
    docstring(struct.doc),
    fields,
  );
  return struct.tuple ? lines : ["@dataclass(frozen=True)", ...lines];
}

export function typeBlocks({ enums, structs }: Model): string[][] {
  return [...enums.filter(isInPython).map(enumLines), ...structs.filter(isInPython).map(structLines)];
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
