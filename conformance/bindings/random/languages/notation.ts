/** What the programs of all languages share: the writing of a value as a literal. */
import type { Callable, Enum, Field, Struct, Type } from "../../../../generator/model/model.ts";
import { isRecursive, isText } from "../../../../generator/model/queries.ts";
import { valueName } from "../../../../generator/targets/typescript/naming.ts";
import { kebabCase } from "../../../../generator/targets/words.ts";

export interface Case {
  readonly name: string;
  readonly type: Type;
  readonly value: unknown;
  /** The mirror's method, if the case has one. */
  readonly reflect?: Callable;
}

/** How one language writes each kind of value, given its parts. */
export interface Notation {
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

export function literal(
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

export function double(value: number, special: Record<"-0" | "Infinity" | "NaN", string>): string {
  const text = Object.is(value, -0) ? "-0" : String(value);
  return special[text as keyof typeof special] ?? (/[.e]/.test(text) ? text : `${text}.0`);
}

export const values = (pairs: [unknown, string][]): string => pairs.map(([, value]) => value).join(", ");
export const lines = (cases: readonly Case[], make: (each: Case) => string | false | undefined): string =>
  cases.map(make).filter(Boolean).join("\n");
export const asciiJson = (text: string): string => JSON.stringify(text).replace("\ufeff", "\\ufeff");

/** The value of a case as it is, after `echo`, and after `bounce` if it has that. */
export function waysOf(reflect: Case["reflect"], plain: string, echoed: string, bounced: string): string[] {
  return [plain, echoed, ...(reflect ? [bounced] : [])];
}
