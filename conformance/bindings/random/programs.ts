/**
 * For each language, the program that writes each case's value as a literal, and prints how the engine sees it:
 * as it is, after `echo`, and after `bounce`. The first shows that it went in right, and so the others that it came out right.
 */
import type { Callable, Enum, Field, Model, Struct, Type } from "../../../generator/model/model.ts";
import { isPrimitive, isRecursive, isText, required } from "../../../generator/model/queries.ts";
import * as c from "../../../generator/targets/c/naming.ts";
import * as cTypes from "../../../generator/targets/c/types.ts";
import * as cppTypes from "../../../generator/targets/cpp/types.ts";
import { fieldName as goField, PackageNames } from "../../../generator/targets/go/naming.ts";
import * as goTypes from "../../../generator/targets/go/types.ts";
import * as rust from "../../../generator/targets/rust/naming.ts";
import * as rustTypes from "../../../generator/targets/rust/types.ts";
import { valueName } from "../../../generator/targets/typescript/naming.ts";
import { capitalised, kebabCase, pascalCase } from "../../../generator/targets/words.ts";
import { show } from "./show.ts";
import { type Random, randomValue } from "./spec.ts";

export function casesOf(model: Model, random: Random): Case[] {
  return model.classes[0].methods.flatMap(({ name: title, returns: type }): Case[] => {
    const [verb, name] = title.split(" ");
    const reflect = model.interfaces[0].methods.find((method) => method.name === `reflect ${name}`);
    return verb === "echo" && type ? [{ name, type, value: randomValue(type, random), reflect }] : [];
  });
}

/** What each program prints. */
export function transcriptOf(cases: readonly Case[]): string {
  return cases.map(({ value, reflect }) => `${show(value)}\n`.repeat(reflect ? 3 : 2)).join("");
}

export interface Case {
  readonly name: string;
  readonly type: Type;
  readonly value: unknown;
  /** The mirror's method, if the case has one. */
  readonly reflect?: Callable;
}

/** How one language writes each kind of value, given its parts. */
interface Notation {
  absent(type: Type): string;
  present(type: Type, value: string, isBoxed: boolean): string;
  list(type: Type, items: string[], element: Type): string;
  map(type: Type, entries: [key: string, value: string][], element: Type): string;
  struct(struct: Struct, fields: [Field, string][], isItem: boolean): string;
  choice(definition: Enum, index: number): string;
  token(label: string): string;
  text(text: string): string;
  bytes(bytes: number[]): string;
  number(value: number | bigint | boolean, type: string): string;
  setting(kind: "Text" | "Number" | "Flag" | "List", value: string): string;
}

const primitive = (name: "string" | "double" | "bool"): Type => ({ kind: "primitive", name });
const SETTING_TYPES = {
  Text: primitive("string"),
  Number: primitive("double"),
  Flag: primitive("bool"),
  List: { kind: "list", element: primitive("string") },
} as const;

function literal(
  notation: Notation,
  type: Type,
  value: unknown,
  place: { isItem?: boolean; isBoxed?: boolean } = {},
): string {
  switch (type.kind) {
    case "optional":
      return value === undefined
        ? notation.absent(type)
        : notation.present(type.element, literal(notation, type.element, value), place.isBoxed ?? false);
    case "list":
      return notation.list(
        type,
        (value as unknown[]).map((item) => literal(notation, type.element, item, { isItem: true })),
        type.element,
      );
    case "map": {
      const entries = Object.entries(value as object).map(([key, item]): [string, string] => [
        notation.text(key),
        literal(notation, type.element, item, { isItem: true }),
      ]);
      return notation.map(type, entries, type.element);
    }
    case "struct": {
      const part = (field: Field): string =>
        literal(notation, field.type, (value as Record<string, unknown>)[valueName(field)], {
          isBoxed: isRecursive(field.type, type.definition),
        });
      return notation.struct(
        type.definition,
        type.definition.fields.map((field) => [field, part(field)]),
        place.isItem ?? false,
      );
    }
    case "enum":
      return notation.choice(
        type.definition,
        type.definition.values.findIndex(({ name }) => kebabCase(name) === value),
      );
    case "primitive": {
      if (isText(type)) return notation.text(value as string);
      if (type.name === "bytes") return notation.bytes([...(value as Uint8Array)]);
      if (type.name !== "setting") return notation.number(value as number, type.name);
      const kind =
        ({ string: "Text", number: "Number", boolean: "Flag" } as const)[typeof value as string] ?? "List";
      return notation.setting(kind, literal(notation, SETTING_TYPES[kind], value));
    }
    default:
      return notation.token(notation.text(value as string));
  }
}

function double(value: number, special: Record<"-0" | "Infinity" | "NaN", string>): string {
  const text = Object.is(value, -0) ? "-0" : String(value);
  return special[text as keyof typeof special] ?? (/[.e]/.test(text) ? text : `${text}.0`);
}

const values = (pairs: [unknown, string][]): string => pairs.map(([, value]) => value).join(", ");
const lines = (cases: readonly Case[], make: (each: Case) => string | false | undefined): string =>
  cases.map(make).filter(Boolean).join("\n");
const asciiJson = (text: string): string => JSON.stringify(text).replace("\ufeff", "\\ufeff");

function typescriptNotation(isFlat: boolean): Notation {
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

function typescriptProgram(cases: readonly Case[]): string {
  return `import "./engine.ts";
import * as api from "./generated/typescript/index.ts";
import { copied } from "./show.ts";
const token = api.Token.create("");
const mirror: api.Mirror = { ${lines(cases, ({ name, reflect }) => reflect && `reflect${pascalCase(name)}: copied,`)} };
${lines(cases, ({ name, type, value, reflect }) => {
  const [n, written] = [pascalCase(name), literal(typescriptNotation(false), type, value)];
  const ways = [
    written,
    `token.echo${n}(${written}).unwrap()`,
    ...(reflect ? [`api.bounce${n}(mirror, ${written}).unwrap()`] : []),
  ];
  return ways.map((way) => `console.log(api.show${n}(${way}).unwrap());`).join("\n");
})}`;
}

function flatProgram(cases: readonly Case[]): string {
  return `import "./engine.ts";
import * as api from "./generated/flat/index.ts";
const token = api.new_chance_token("");
const mirror = api.new_chance_mirror({ ${lines(cases, ({ name, reflect }) => reflect && `reflect_${name}: (value) => value,`)} });
${lines(cases, ({ name, type, value, reflect }) => {
  const written = literal(typescriptNotation(true), type, value);
  const sure = type.kind === "optional" ? "" : "!";
  const ways = [
    written,
    `api.chance_token_echo_${name}(token, ${written})${sure}`,
    ...(reflect ? [`api.chance_bounce_${name}(mirror, ${written})${sure}`] : []),
  ];
  return ways.map((way) => `console.log(api.chance_show_${name}(${way}));`).join("\n");
})}`;
}

function pythonProgram(cases: readonly Case[]): string {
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
  const ways = [
    written,
    `token.echo_${name}(${written})`,
    ...(reflect ? [`chance.bounce_${name}(Mirror(), ${written})`] : []),
  ];
  return ways.map((way) => `print(chance.show_${name}(${way}))`).join("\n");
})}`;
}

function cNumber(value: number | bigint | boolean, type: string): string {
  if (type === "double")
    return double(value as number, { "-0": "-0.0", Infinity: "INFINITY", NaN: "(double)NAN" });
  if (value === -(2n ** 63n)) return "INT64_MIN";
  if (value === -(2 ** 31)) return "INT32_MIN";
  return type === "bool"
    ? String(value)
    : `${type.endsWith("64") ? type.toUpperCase() + "_C" : ""}(${value}${type === "unsigned int" ? "u" : ""})`;
}

function cProgram(cases: readonly Case[], { library }: Model): string {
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
  const ways = [
    "value",
    `chance_token_echo_${name}(token, ${given})`,
    ...(reflect ? [`chance_bounce_${name}(mirror, ${given})`] : []),
  ];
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

function cppProgram(cases: readonly Case[]): string {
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
  const ways = ["value", `token.echo_${name}(value)`, ...(reflect ? [`bounce_${name}(mirror, value)`] : [])];
  return `{ ${text(type)} value = ${literal(notation, type, value)};\n${ways.map((way) => `std::cout << show_${name}(${way}) << "\\n";`).join("\n")} }`;
})}
}`;
}

function goProgram(cases: readonly Case[], model: Model): string {
  const names = new PackageNames(model);
  const text = (type: Type): string => goTypes.typeText(type, names);
  const notation: Notation = {
    absent: () => "nil",
    present: (type, value) => (type.kind === "object" ? value : `Ptr[${text(type)}](${value})`),
    list: (type, items) => `${text(type)}{${items.join(", ")}}`,
    map: (type, entries) => `${text(type)}{${entries.map((entry) => entry.join(": ")).join(", ")}}`,
    struct: (struct, fields) =>
      `${names.type(struct)}{${struct.isSealed ? fields.map(([field, value]) => `${goField(struct.fields, field)}: ${value}`).join(", ") : values(fields)}}`,
    choice: (definition, index) => names.constant(definition, definition.values[index]),
    token: (label) => `must(NewToken(${label}))`,
    text: asciiJson,
    bytes: (bytes) => `[]byte{${bytes.join(", ")}}`,
    number: (value, type) =>
      type === "double"
        ? double(value as number, {
            "-0": "math.Copysign(0, -1)",
            Infinity: "math.Inf(1)",
            NaN: "math.NaN()",
          })
        : String(value),
    setting: (_kind, value) => `Setting(${value})`,
  };
  return `package main
import ("fmt"; "math"; . "chance")
var _ = math.Pi
func must[T any](value T, err error) T { if err != nil { panic(err) }; return value }
type glass struct{}
${lines(cases, ({ name, type, reflect }) => reflect && `func (glass) Reflect${pascalCase(name)}(value ${text(type)}) (${text(type)}, error) { return value, nil }`)}
func main() {
  token := must(NewToken(""))
${lines(cases, ({ name, type, value, reflect }) => {
  const n = pascalCase(name);
  const ways = [
    "value",
    `must(token.Echo${n}(value))`,
    ...(reflect ? [`must(Bounce${n}(glass{}, value))`] : []),
  ];
  return `{ var value ${text(type)} = ${literal(notation, type, value)}\n${ways.map((way) => `fmt.Println(must(Show${n}(${way})))`).join("\n")} }`;
})}
}`;
}

function rustProgram(cases: readonly Case[], model: Model): string {
  const names = new rust.TypeNames(model);
  const text = (type: Type): string => rustTypes.typeText(type, names);
  const notation: Notation = {
    absent: () => "None",
    present: (_type, value, isBoxed) => `Some(${isBoxed ? `Box::new(${value})` : value})`,
    list: (_type, items) => `vec![${items.join(", ")}]`,
    map: (_type, entries) => `HashMap::from([${entries.map((entry) => `(${entry.join(", ")})`).join(", ")}])`,
    struct(struct, fields) {
      const [type, needed] = [
        names.type(struct),
        fields.filter(([field]) => struct.isSealed && field.type.kind !== "optional"),
      ];
      const named = fields
        .filter((each) => !needed.includes(each))
        .map(([field, value]) => `${rust.fieldName(struct.fields, field)}: ${value}`);
      const rest = needed.length > 0 ? `..${type}::new(${values(needed)})` : "..Default::default()";
      return `${type} { ${[...named, ...(struct.isSealed ? [rest] : [])].join(", ")} }`;
    },
    choice: (definition, index) =>
      `${names.type(definition)}::${rust.variantName(definition.values, definition.values[index])}`,
    token: (label) => `Token::new(&${label})?`,
    text: (value) => `String::from(${rustTypes.stringLiteral(value)})`,
    bytes: (bytes) => `vec![${bytes.join(", ")}]`,
    number: (value, type) =>
      type === "double"
        ? double(value as number, { "-0": "-0.0", Infinity: "f64::INFINITY", NaN: "f64::NAN" })
        : String(value),
    setting: (kind, value) => `Setting::${kind}(${value})`,
  };
  const lent = (type: Type, value: string): string => {
    const how = rustTypes.passing(type);
    return how === "value"
      ? value
      : type.kind === "optional"
        ? `${value}.${how === "slice" ? "as_deref" : "as_ref"}()`
        : `&${value}`;
  };
  const owned = (type: Type): string =>
    rustTypes.passing(type) === "value"
      ? "value"
      : type.kind === "optional"
        ? "value.map(ToOwned::to_owned)"
        : "value.to_owned()";
  return `#![allow(unused_imports)]
use chance::*;
use std::{collections::HashMap, sync::Arc};
struct Glass;
impl Mirror for Glass {
${lines(cases, ({ name, type, reflect }) => reflect && `fn reflect_${name}(&self, value: ${rustTypes.parameterType(type, names)}) -> Result<${text(type)}> { Ok(${owned(type)}) }`)}
}
fn main() -> Result<()> {
  let token = Token::new("")?;
${lines(cases, ({ name, type, value, reflect }) => {
  const ways = [
    "value",
    `token.echo_${name}(${lent(type, "value")})?`,
    ...(reflect ? [`bounce_${name}(Arc::new(Glass), ${lent(type, "value")})?`] : []),
  ];
  return `let value: ${text(type)} = ${literal(notation, type, value)};\n${ways.map((way) => `println!("{}", show_${name}(${lent(type, way)})?);`).join("\n")}`;
})}
  Ok(())
}`;
}

/** With `later`, it has those functions too. */
export function engineText(cases: readonly Case[], later: readonly string[] = []): string {
  const each = (make: (name: string, hasMirror: boolean) => string | false): string =>
    lines(cases, ({ name, reflect }) => make(pascalCase(name), reflect !== undefined));
  return `import { bindEngine } from "./generated/typescript/binding.ts";
import { copied, shown } from "./show.ts";
bindEngine({
  ${later.map((name) => `${name}: () => {},`).join("\n")}
  Token: { create: (label) => ({ label: () => label, ${each((n) => `echo${n}: copied,`)} }) },
  ${each((n) => `show${n}: shown,`)}
  ${each((n, hasMirror) => hasMirror && `bounce${n}: (mirror, value) => mirror.reflect${n}(value),`)}
});`;
}

export const PROGRAMS: Record<string, (cases: readonly Case[], model: Model) => string> = {
  "main.ts": typescriptProgram,
  "flat.ts": flatProgram,
  "main.py": pythonProgram,
  "main.c": cProgram,
  "main.cc": cppProgram,
  "main.go": goProgram,
  "main.rs": rustProgram,
};
