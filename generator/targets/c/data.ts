/** The declarations of C's constants, enums and structs. */
import type { Constant, Enum, Library, Model, Slot, Struct } from "../../model/model.ts";
import { docComment, documentation, fieldDoc, indented } from "../words.ts";
import {
  accessorName,
  constantName,
  enumConstant,
  errorNames,
  fieldName,
  kindsOf,
  tagName,
  textName,
  typeName,
} from "./naming.ts";
import { deprecation, literal, typeText } from "./types.ts";

export function constantLines(constant: Constant, library: Library): string[] {
  const value = literal(constant.type, constant.value);
  return [
    ...docComment(documentation(constant)),
    `#define ${constantName(constant, library)} ${value.startsWith("-") ? `(${value})` : value}`,
  ];
}

export function textPrototype(definition: Enum, library: Library): string | undefined {
  const name = textName(definition, library);
  return name && `const char * ${name}(enum ${typeName(definition, library)} value)`;
}

export function enumLines(definition: Enum, library: Library): string[] {
  const [name, text] = [typeName(definition, library), textPrototype(definition, library)];
  const values = definition.values.flatMap((value, index, all) => [
    ...docComment(value.doc),
    enumConstant(definition, value, library) +
      deprecation(value, library) +
      (index < all.length - 1 ? "," : ""),
  ]);
  return [
    ...docComment(definition.doc),
    `enum ${name} {`,
    ...indented(values),
    "};",
    `typedef enum ${name} ${name}${deprecation(definition, library)};`,
    ...(text ? ["/** The text that stands for a value, or NULL. */", `${text};`] : []),
  ];
}

/** A variant is its kind, and then a union of the cases that have a value. */
export function structLines(struct: Struct, library: Library): string[] {
  const name = typeName(struct, library);
  const keyword = struct.union ? "union" : "struct";
  const fields = struct.fields.flatMap((field) => [
    ...docComment(fieldDoc(field, "NULL")),
    `${typeText(field.type, library, !struct.cases)} ${fieldName(field)}${field.count ? `[${field.count}]` : ""}${deprecation(field, library)};`,
  ]);
  const members = struct.cases
    ? [
        `enum ${typeName(kindsOf(struct), library)} ${tagName(struct)};`,
        ...(fields.length > 0 ? ["union {", ...indented(fields), "};"] : []),
      ]
    : fields;
  return [
    ...docComment(struct.doc),
    `${keyword} ${name} {`,
    ...indented(members),
    "};",
    `typedef ${keyword} ${name} ${name}${deprecation(struct, library)};`,
  ];
}

/** The functions that give the typed parameters of errors. */
export function accessorsOf({ errors, library }: Model): { head: string; name: string; parameter: Slot }[] {
  return errors.flatMap((error) =>
    (error.typed ?? []).map((parameter) => {
      const name = accessorName(error, parameter, library);
      return {
        head: `${typeText(parameter.type, library)} ${name}(const struct ${errorNames(library).error} * ths)`,
        name,
        parameter,
      };
    }),
  );
}
