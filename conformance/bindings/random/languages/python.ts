import { capitalised, pascalCase } from "../../../../generator/targets/words.ts";
import { type Case, double, lines, literal, type Notation, values, waysOf } from "./notation.ts";
import { typescriptNotation } from "./typescript.ts";

export function pythonProgram(cases: readonly Case[]): string {
  const notation: Notation = {
    ...typescriptNotation(false),
    absent: () => "None",
    map: (_type, entries) => `{${entries.map((entry) => entry.join(": ")).join(", ")}}`,
    struct: ({ name }, fields) => `chance.${pascalCase(name)}(${values(fields)})`,
    choice: ({ name, values }, index) => `chance.${pascalCase(name)}.${values[index].name.toUpperCase()}`,
    token: (label) => `chance.Token(${label})`,
    bytes: (bytes) => `bytes([${bytes.join(", ")}])`,
    number: (value, type) =>
      type === "double"
        ? double(value as number, { "-0": "-0.0", Infinity: 'float("inf")', NaN: 'float("nan")' })
        : capitalised(String(value)),
  };
  return `import chance
class Mirror:
    def __getattr__(self, name): return lambda value: value
token = chance.Token("")
${lines(cases, ({ name, type, value, reflect }) => {
  const written = literal(notation, type, value);
  const ways = waysOf(
    reflect,
    written,
    `token.echo_${name}(${written})`,
    `chance.bounce_${name}(Mirror(), ${written})`,
  );
  return ways.map((way) => `print(chance.show_${name}(${way}))`).join("\n");
})}`;
}
