import type { Model } from "../../../../generator/model/model.ts";
import { CSharpNames, fieldName, member } from "../../../../generator/targets/csharp/naming.ts";
import { CSharpTypes } from "../../../../generator/targets/csharp/types.ts";
import { asciiLiteral, pascalCase } from "../../../../generator/targets/words.ts";
import { type Case, double, lines, literal, type Notation, waysOf } from "./notation.ts";

const SETTINGS = { Text: "Text", Number: "Number", Flag: "Flag", List: "Texts" };

export function csharpProgram(cases: readonly Case[], model: Model): string {
  const names = new CSharpNames(model);
  const types = new CSharpTypes(names);
  const notation: Notation = {
    absent: () => "null",
    present: (_type, value) => value,
    list: (_type, items) => `[${items.join(", ")}]`,
    map: (_type, entries, element) =>
      `new Dictionary<string, ${types.text(element)}> { ${entries.map(([key, value]) => `[${key}] = ${value}`).join(", ")} }`,
    struct(struct, fields) {
      const type = names.type(struct);
      return `new ${type} { ${fields.map(([field, value]) => `${fieldName(type, field)} = ${value}`).join(", ")} }`;
    },
    choice: (definition, index) => `${names.type(definition)}.${member(definition.values[index])}`,
    token: (label) => `new Token(${label})`,
    text: asciiLiteral,
    bytes: (bytes) => `[${bytes.join(", ")}]`,
    number: (value, type) =>
      type === "double"
        ? double(value as number, { "-0": "-0.0", Infinity: "double.PositiveInfinity", NaN: "double.NaN" })
        : String(value),
    setting: (kind, value) => `new Setting.${SETTINGS[kind]}(${value})`,
  };
  return `using Chance;
using static Chance.ChanceLibrary;
using var token = new Token("");
${lines(cases, (each) => {
  const [{ type, value }, n] = [each, pascalCase(each.name)];
  const ways = waysOf(each.reflect, "value", `token.Echo${n}(value)`, `Bounce${n}(new Glass(), value)`);
  return `{ ${types.text(type)} value = ${literal(notation, type, value)};\n${ways.map((way) => `Console.WriteLine(Show${n}(${way}));`).join("\n")} }`;
})}
class Glass : IMirror {
${lines(cases, ({ name, type, reflect }) => reflect && `public ${types.text(type)} Reflect${pascalCase(name)}(${types.text(type)} value) => value;`)}
}`;
}
