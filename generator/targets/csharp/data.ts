/** C#'s enums, records and options. */
import { optionsOf } from "../../model/keys.ts";
import type { Declaration, Enum, Field, Model, Struct } from "../../model/model.ts";
import { casesOf, filledType, on, textOf } from "../../model/queries.ts";
import { asciiLiteral, spaced } from "../words.ts";
import { type CSharpNames, fieldName, member, optionName } from "./naming.ts";
import { block, documented, element, type Unit } from "./source.ts";
import { CSharpTypes } from "./types.ts";

function enumUnit(definition: Enum, names: CSharpNames): Unit {
  const name = names.type(definition);
  const values = definition.values.map((value) => [...documented(value), `${member(value)},`]);
  return { name, lines: [...documented(definition), ...block(`public enum ${name}`, spaced(values))] };
}

/** An enum cannot have methods of its own. */
function textsUnit(enums: readonly Enum[], names: CSharpNames): Unit {
  const methods = enums.map((definition) => {
    const type = names.type(definition);
    const arms = definition.values.map(
      (value) => `${type}.${member(value)} => ${asciiLiteral(textOf(value))},`,
    );
    return [
      ...element("summary", "The text that stands for the value."),
      ...block(
        `public static string ToText(this ${type} value) => value switch`,
        [...arms, "_ => value.ToString(),"],
        "};",
      ),
    ];
  });
  return {
    name: "EnumTexts",
    lines: [
      ...element("summary", "The texts of the enums' values."),
      ...block("public static class EnumTexts", spaced(methods)),
    ],
  };
}

/** Its properties are set by name, so that it can gain more. */
function recordLines(
  about: Declaration,
  name: string,
  base: string,
  fields: readonly Field[],
  types: CSharpTypes,
): string[] {
  const properties = fields.map((field) => {
    const type = filledType(field);
    const usual = field.default === undefined ? "" : ` = ${types.literal(type, field.default)};`;
    const need = field.type.kind === "optional" ? "" : "required ";
    return [
      ...documented(field),
      `public ${need}${types.text(type)} ${fieldName(name, field)} { get; init; }${usual}`,
    ];
  });
  const head = `public sealed record ${name}${base && ` : ${base}`}`;
  return [...documented(about), ...(fields.length > 0 ? block(head, spaced(properties)) : [`${head};`])];
}

function variantLines(struct: Struct, names: CSharpNames): string[] {
  const [name, cases] = [names.type(struct), casesOf(struct)];
  const types = new CSharpTypes(
    names,
    cases.map((each) => names.case(struct, each)),
  );
  const records = cases.map((each) => [
    ...documented(each),
    `public sealed record ${names.case(struct, each)}${each.fields.map(({ type }) => `(${types.text(type)} Value)`).join("")} : ${name};`,
  ]);
  return [
    ...documented(struct),
    ...block(`public abstract record ${name}`, spaced([block(`private ${name}()`, []), ...records])),
  ];
}

function eventLines(struct: Struct, types: CSharpTypes): string[] {
  const name = types.names.type(struct);
  return spaced([
    [
      ...element("summary", `A ${struct.name}. Its type tells which.`),
      ...block(`public abstract record ${name}`, block(`private protected ${name}()`, [])),
    ],
    ...casesOf(struct).map((each) =>
      recordLines(each, types.names.case(struct, each), name, each.fields, types),
    ),
  ]);
}

function structUnit(struct: Struct, types: CSharpTypes): Unit {
  const name = types.names.type(struct);
  if (struct.cases) return { name, lines: variantLines(struct, types.names) };
  return {
    name,
    lines: struct.events ? eventLines(struct, types) : recordLines(struct, name, "", struct.fields, types),
  };
}

/** For each type of key: the property's type, and the case of `Setting`. */
const OPTION_TYPES = {
  string: ["string", "Text"],
  int: ["int", "Number"],
  bool: ["bool", "Flag"],
  list: ["IReadOnlyList<string>", "Texts"],
};

/** The runtime has the rest of the class. */
function optionsUnit({ keys }: Model): Unit {
  const properties = optionsOf(keys).map(({ name, key, doc }) => {
    const [type, kind] = OPTION_TYPES[key.type];
    return [
      ...element("summary", doc),
      ...block(`public ${type}? ${optionName(name)}`, [
        `get => ${key.type === "int" ? "(int?)" : ""}(this["${name}"] as Setting.${kind})?.Value;`,
        `init => this["${name}"] = value is { } given ? new Setting.${kind}(given) : null;`,
      ]),
    ];
  });
  return { name: "Options.Keys", lines: block("public sealed partial class Options", spaced(properties)) };
}

export function dataUnits(model: Model, names: CSharpNames): Unit[] {
  const [types, enums] = [new CSharpTypes(names), on("csharp", model.enums)];
  return [
    ...enums.map((each) => enumUnit(each, names)),
    ...(enums.length > 0 ? [textsUnit(enums, names)] : []),
    ...on("csharp", model.structs).map((each) => structUnit(each, types)),
    ...(model.keys.length > 0 ? [optionsUnit(model)] : []),
  ];
}
