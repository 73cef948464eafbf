import * as c from "../../../../generator/targets/c/naming.ts";
import { valueName } from "../../../../generator/targets/typescript/naming.ts";
import { kebabCase, pascalCase } from "../../../../generator/targets/words.ts";
import { asciiJson, type Case, lines, literal, type Notation, waysOf } from "./notation.ts";

export function typescriptNotation(isFlat: boolean): Notation {
  return {
    absent: () => (isFlat ? "null" : "undefined"),
    present: (_type, value) => value,
    list: (_type, items) => `[${items.join(", ")}]`,
    map: (_type, entries) => `{ ${entries.map(([key, value]) => `[${key}]: ${value}`).join(", ")} }`,
    struct: (_struct, fields) =>
      `{ ${fields.map(([field, value]) => `${isFlat ? c.fieldName(field) : valueName(field)}: ${value}`).join(", ")} }`,
    choice: ({ values }, index) => (isFlat ? String(index) : `"${kebabCase(values[index].name)}"`),
    token: (label) => (isFlat ? `api.new_chance_token(${label})` : `api.Token.create(${label})`),
    text: asciiJson,
    bytes: (bytes) => `Uint8Array.of(${bytes.join(", ")})`,
    number: (value, type) =>
      typeof value === "bigint"
        ? `${value}n`
        : Object.is(value, -0)
          ? "-0"
          : String(isFlat && type === "bool" ? Number(value) : value),
    setting: (kind, value) => (isFlat && kind === "Flag" ? String(value === "1") : value),
  };
}

export function typescriptProgram(cases: readonly Case[]): string {
  return `import "./engine.ts";
import * as api from "./generated/typescript/index.ts";
import { copied } from "./show.ts";
const token = api.Token.create("");
const mirror: api.Mirror = { ${lines(cases, ({ name, reflect }) => reflect && `reflect${pascalCase(name)}: copied,`)} };
${lines(cases, ({ name, type, value, reflect }) => {
  const [n, written] = [pascalCase(name), literal(typescriptNotation(false), type, value)];
  const ways = waysOf(
    reflect,
    written,
    `token.echo${n}(${written}).unwrap()`,
    `api.bounce${n}(mirror, ${written}).unwrap()`,
  );
  return ways.map((way) => `console.log(api.show${n}(${way}).unwrap());`).join("\n");
})}`;
}

export function flatProgram(cases: readonly Case[]): string {
  return `import "./engine.ts";
import * as api from "./generated/flat/index.ts";
const token = api.new_chance_token("");
const mirror = api.new_chance_mirror({ ${lines(cases, ({ name, reflect }) => reflect && `reflect_${name}: (value) => value,`)} });
${lines(cases, ({ name, type, value, reflect }) => {
  const written = literal(typescriptNotation(true), type, value);
  const sure = type.kind === "optional" ? "" : "!";
  const ways = waysOf(
    reflect,
    written,
    `api.chance_token_echo_${name}(token, ${written})${sure}`,
    `api.chance_bounce_${name}(mirror, ${written})${sure}`,
  );
  return ways.map((way) => `console.log(api.chance_show_${name}(${way}));`).join("\n");
})}`;
}
