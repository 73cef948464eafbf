/**
 * Shapes describe what may stand in a YAML file. One shape both reads a node, reporting what does not
 * fit, and gives the JSON Schema for it, so that the editor's idea of the spec cannot drift from ours.
 */
import { isMap, isScalar, isSeq, type ParsedNode, type Scalar } from "yaml";
import type { Diagnostics, Location, Word } from "../diagnostics.ts";
import type { Language } from "../model/model.ts";

export interface Source {
  readonly diagnostics: Diagnostics;
  readonly languages: readonly Language[];
  locate(node: ParsedNode): Location;
}

export type JsonSchema = Readonly<Record<string, unknown>>;

export interface Shape<T> {
  readonly schema: JsonSchema;
  /** The node's value, or nothing after reporting why it does not fit. */
  read(node: ParsedNode, source: Source): T | undefined;
}

export type ValueOf<S> = S extends Shape<infer T> ? T : never;
export type Named<T> = T & { readonly name: Word };

type Fields = Record<string, Shape<unknown>>;
type RecordOf<F extends Fields, Required extends keyof F> = { readonly [K in Required]: ValueOf<F[K]> } & {
  readonly [K in Exclude<keyof F, Required>]?: ValueOf<F[K]>;
};

function expected(what: string, node: ParsedNode, source: Source): undefined {
  source.diagnostics.report(source.locate(node), `Expected ${what}.`);
  return undefined;
}

function scalar<T>(schema: JsonSchema, what: string, fits: (value: unknown) => value is T): Shape<T> {
  return {
    schema,
    read: (node, source) => (isScalar(node) && fits(node.value) ? node.value : expected(what, node, source)),
  };
}

/** No target's comments can hold a control character. */
function isPrintable(value: unknown): boolean {
  return !/[^\P{Cc}\t\n\r]/u.test(String(value));
}

export const text = scalar(
  { type: "string" },
  "text",
  (value): value is string => typeof value === "string" && isPrintable(value),
);
export const flag = scalar({ type: "boolean" }, "true or false", (value) => typeof value === "boolean");
export const count = scalar(
  { type: "integer", minimum: 1 },
  "a positive integer",
  (value): value is number => Number.isInteger(value) && Number(value) > 0,
);

/** An integer of 64 bits has more digits than a number keeps. */
function scalarText({ value, source }: Scalar.Parsed): string {
  return typeof value === "number" && /^-?\d{16,}$/.test(source) ? source : String(value as string);
}

/** Any scalar, as text with its place. */
export const word: Shape<Word> = {
  schema: { type: ["string", "number", "boolean"] },
  read: (node, source) =>
    isScalar(node) && node.value !== null && isPrintable(node.value)
      ? { text: scalarText(node), at: source.locate(node) }
      : expected("a value", node, source),
};

/** A scalar, or else an empty mapping or sequence, as `{}` or `[]`. */
export const literal: Shape<Word> = {
  schema: { type: ["string", "number", "boolean", "object", "array"], maxProperties: 0, maxItems: 0 },
  read(node, source) {
    if (!isMap(node) && !isSeq(node)) return word.read(node, source);
    if (node.items.length > 0) return expected("one value, {} or []", node, source);
    return { text: isMap(node) ? "{}" : "[]", at: source.locate(node) };
  },
};

/** A shape that depends on the languages. The schema has it under `name` in its definitions. */
export interface Dependent<T> extends Shape<T> {
  readonly name: string;
  shapeFor(languages: readonly Language[]): Shape<T>;
}

export function dependent<T>(name: string, shapeFor: Dependent<T>["shapeFor"]): Dependent<T> {
  return {
    name,
    shapeFor,
    schema: { allOf: [{ $ref: `#/definitions/${name}` }] },
    read: (node, source) => shapeFor(source.languages).read(node, source),
  };
}

export function described<T>(description: string, shape: Shape<T>): Shape<T> {
  return { ...shape, schema: { description, ...shape.schema } };
}

/** Gives an editor some values to offer, where others are allowed too. */
export function suggesting<T>(examples: readonly string[], shape: Shape<T>): Shape<T> {
  return { ...shape, schema: { ...shape.schema, examples } };
}

export function matching(pattern: RegExp, what: string): Shape<Word> {
  return {
    schema: { type: "string", pattern: pattern.source },
    read(node, source) {
      const value = word.read(node, source);
      return value && !pattern.test(value.text)
        ? expected(`${what}, not "${value.text}"`, node, source)
        : value;
    },
  };
}

export function oneOf<const T extends string>(what: string, choices: readonly T[]): Shape<T> {
  return {
    schema: { enum: choices },
    read(node, source) {
      const value = word.read(node, source);
      const choice = choices.find((candidate) => candidate === value?.text);
      if (value && !choice) source.diagnostics.unknown(what, value, choices);
      return choice;
    },
  };
}

/** A sequence. One item may stand without brackets. */
export function listOf<T>(item: Shape<T>): Shape<T[]> {
  return {
    schema: { anyOf: [{ type: "array", items: item.schema }, item.schema] },
    read: (node, source) =>
      (isSeq(node) ? node.items : [node]).flatMap((each) => item.read(each, source) ?? []),
  };
}

/** The entries of a mapping, less those that are repeated or have no value, which it reports. */
function entries(node: ParsedNode, key: Shape<Word>, source: Source): [Word, ParsedNode][] | undefined {
  if (!isMap(node)) return expected("a mapping", node, source);
  const found = new Map<string, [Word, ParsedNode]>();
  for (const pair of node.items) {
    const name = key.read(pair.key, source);
    if (!name) continue;
    const first = found.get(name.text);
    if (first) source.diagnostics.duplicate("entry", name, first[0].at);
    else if (!pair.value)
      source.diagnostics.report(
        name.at,
        `"${name.text}" has no value. If it is the rest of a text with a comma in it, put that text in quotes.`,
      );
    else found.set(name.text, [name, pair.value]);
  }
  return [...found.values()];
}

/** A mapping from names of the author's choosing, in their order. With `bare`, a list of names stands for one. */
export function named<T extends object>(
  name: Shape<Word>,
  item: Shape<T>,
  { bare }: { bare?: NoInfer<T> } = {},
): Shape<Named<T>[]> {
  const schema = { type: "object", propertyNames: name.schema, additionalProperties: item.schema };
  return {
    schema: bare ? { anyOf: [schema, listOf(name).schema] } : schema,
    read(node, source) {
      if (bare && !isMap(node))
        return listOf(name)
          .read(node, source)
          ?.map((key) => ({ ...bare, name: key }));
      return entries(node, name, source)?.flatMap(([key, value]) => {
        const read = item.read(value, source);
        return read ? [{ ...read, name: key }] : [];
      });
    },
  };
}

/** A mapping with fixed keys. With `shorthand`, a bare scalar stands for that one key. */
export function record<F extends Fields, Required extends keyof F & string = never>(
  fields: F,
  { required = [], shorthand }: { required?: Required[]; shorthand?: keyof F & string } = {},
): Shape<RecordOf<F, Required>> {
  const properties = Object.fromEntries(Object.entries(fields).map(([key, shape]) => [key, shape.schema]));
  const schema = { type: "object", properties, required, additionalProperties: false };
  return {
    schema: shorthand ? { anyOf: [schema, fields[shorthand].schema] } : schema,
    read(node, source) {
      const at = source.locate(node);
      const isEmpty = isScalar(node) && node.value === null;
      const given: [Word, ParsedNode][] | undefined = isEmpty
        ? []
        : shorthand && isScalar(node)
          ? [[{ text: shorthand, at }, node]]
          : entries(node, word, source);
      if (!given) return undefined;
      const result: Record<string, unknown> = {};
      for (const [key, value] of given) {
        if (Object.hasOwn(fields, key.text)) result[key.text] = fields[key.text].read(value, source);
        else source.diagnostics.unknown("key", key, Object.keys(fields));
      }
      const missing = required.filter((key) => !(key in result));
      for (const key of missing) source.diagnostics.report(at, `The key "${key}" is missing.`);
      return required.every((key) => result[key] !== undefined)
        ? (result as RecordOf<F, Required>)
        : undefined;
    },
  };
}
