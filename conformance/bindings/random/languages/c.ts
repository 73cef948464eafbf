import type { Model, Type } from "../../../../generator/model/model.ts";
import { isPrimitive, required } from "../../../../generator/model/queries.ts";
import * as c from "../../../../generator/targets/c/naming.ts";
import * as cTypes from "../../../../generator/targets/c/types.ts";
import * as cppTypes from "../../../../generator/targets/cpp/types.ts";
import { pascalCase } from "../../../../generator/targets/words.ts";
import { type Case, double, lines, literal, type Notation, values, waysOf } from "./notation.ts";

function cNumber(value: number | bigint | boolean, type: string): string {
  if (type === "double")
    return double(value as number, { "-0": "-0.0", Infinity: "INFINITY", NaN: "(double)NAN" });
  if (value === -(2n ** 63n)) return "INT64_MIN";
  if (value === -(2 ** 31)) return "INT32_MIN";
  return type === "bool"
    ? String(value)
    : `${type.endsWith("64") ? type.toUpperCase() + "_C" : ""}(${value}${type === "unsigned int" ? "u" : ""})`;
}

export function cProgram(cases: readonly Case[], { library }: Model): string {
  const text = (type: Type): string => cTypes.typeText(type, library);
  const array = (item: string, items: string[]): string =>
    items.length > 0 ? `(${item}[]){${items.join(", ")}}` : "NULL";
  const notation: Notation = {
    absent: () => "NULL",
    present: (type, value) => (text(type).endsWith("*") ? value : array(text(type), [value])),
    list: (type, items, element) =>
      `(${text(type)}){${array(cTypes.itemText(element, library), items)}, ${items.length}}`,
    map: (type, entries, element) =>
      `(${text(type)}){${array(
        "const char *",
        entries.map(([key]) => key),
      )}, ${array(
        cTypes.itemText(element, library),
        entries.map(([, value]) => value),
      )}, ${entries.length}}`,
    struct: (struct, fields, isItem) =>
      `${isItem ? "" : "&"}(${c.typeName(struct, library)}){${values(fields)}}`,
    choice: (definition, index) => c.enumConstant(definition, definition.values[index], library),
    token: (label) => `kept(new_chance_token(${label}))`,
    text: cTypes.stringLiteral,
    bytes: (bytes) => `(ChanceBytes){(unsigned char[]){${[...bytes, 0].join(", ")}}, ${bytes.length}}`,
    number: cNumber,
    setting: (kind, value) =>
      `(ChanceSetting){.kind = ChanceSetting${kind}, .${kind.toLowerCase()} = ${value}}`,
  };
  const spread = (type: Type, name: string): string => {
    if (type.kind === "list")
      return `${name}.items, ${name}.count ? ${name}.items + ${name}.count : ${name}.items`;
    if (isPrimitive(type, "encoded string")) return `${name}, -1`;
    if (isPrimitive(type, "bytes")) return `${name}.data, ${name}.size`;
    return isPrimitive(required(type), "bytes")
      ? `${name} ? ${name}->data : NULL, ${name} ? ${name}->size : 0`
      : name;
  };
  return `#include <chance.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
/* Objects stay within reach to the end, so that whatever else the library leaks is found. */
static ChanceToken *tokens[10000], **next = tokens;
static ChanceToken *kept(ChanceToken *token) { return *next++ = token; }
static void print(const char *text) { puts(text ? text : chance_last_error()->mesg); }
${lines(cases, ({ name, type, reflect }) => reflect && `static ${text(type)} reflect_${name}(void *data, ${text(type)} value) { (void)data; return value; }`)}
int main(void) {
  ChanceToken *token = kept(new_chance_token(""));
  ChanceMirror *mirror = new_chance_mirror(&(ChanceMirrorCallbacks){${lines(cases, ({ name, reflect }) => reflect && `reflect_${name},`)} NULL}, NULL);
${lines(cases, ({ name, type, value, reflect }) => {
  const given = spread(type, "value");
  const ways = waysOf(
    reflect,
    "value",
    `chance_token_echo_${name}(token, ${given})`,
    `chance_bounce_${name}(mirror, ${given})`,
  );
  const keep = (index: number): string =>
    index === 1 && required(type).kind === "object" ? "kept(seen);" : "";
  const prints = ways.map(
    (way, index) =>
      `{ ${text(type)} seen = ${way}; ${keep(index)} print(chance_show_${name}(${spread(type, "seen")})); }`,
  );
  return `{ ${text(type)} value = ${literal(notation, type, value)};\n${prints.join("\n")} }`;
})}
  delete_chance_mirror(mirror);
}`;
}

export function cppProgram(cases: readonly Case[]): string {
  const text = cppTypes.typeText;
  const notation: Notation = {
    absent: () => "{}",
    present: (type, value, isBoxed) =>
      `std::${isBoxed ? "make_shared" : "optional"}<${text(type)}>(${value})`,
    list: (type, items, element) =>
      `${text(type)}(std::initializer_list<${text(element)}>{${items.join(", ")}})`,
    map: (type, entries) => `${text(type)}{${entries.map((entry) => `{${entry.join(", ")}}`).join(", ")}}`,
    struct: ({ name }, fields) => `${pascalCase(name)}{${values(fields)}}`,
    choice: ({ name, values }, index) => `${pascalCase(name)}::${pascalCase(values[index].name)}`,
    token: (label) => `Token(${label})`,
    text: (value) => `std::string(${cTypes.stringLiteral(value)})`,
    bytes: (bytes) =>
      `std::string("${bytes.map((byte) => `\\${byte.toString(8)}`).join("")}", ${bytes.length})`,
    number: cNumber,
    setting: (_kind, value) => `Setting(${value})`,
  };
  const taken = (type: Type): string =>
    isPrimitive(type, "bytes", "encoded string")
      ? "std::string_view"
      : isPrimitive(type, "string", "setting") || !["primitive", "enum"].includes(type.kind)
        ? `const ${text(type)} &`
        : text(type);
  return `#include <chance.hpp>
#include <cmath>
#include <iostream>
using namespace chance;
struct Glass : Mirror {
${lines(cases, ({ name, type, reflect }) => reflect && `${text(type)} reflect_${name}(${taken(type)} value) override { return static_cast<${text(type)}>(value); }`)}
};
int main() {
  Token token("");
  auto mirror = std::make_shared<Glass>();
${lines(cases, ({ name, type, value, reflect }) => {
  const ways = waysOf(reflect, "value", `token.echo_${name}(value)`, `bounce_${name}(mirror, value)`);
  return `{ ${text(type)} value = ${literal(notation, type, value)};\n${ways.map((way) => `std::cout << show_${name}(${way}) << "\\n";`).join("\n")} }`;
})}
}`;
}
