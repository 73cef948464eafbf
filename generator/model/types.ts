import type { Diagnostics, Word } from "../diagnostics.ts";
import { PRIMITIVES, type Type } from "./model.ts";
import { Scope } from "./scope.ts";

const WRAPPERS = [
  ["list of ", "list"],
  ["map of ", "map"],
  ["optional ", "optional"],
] as const;

const ITERATOR = "iterator of ";

/** A spec that declares a type of this name keeps it, since it may be older than the primitive. */
const YIELDING_PRIMITIVE = "json";

/** Stands for a type that was reported as unknown, so that the passes can go on and find more. */
export const UNKNOWN_TYPE: Type = { kind: "primitive", name: "string" };

/** What other languages call our types. No spelling distance would lead from these to ours. */
const FOREIGN_NAMES = new Map(
  Object.entries({
    bool: "boolean",
    int: "integer int32 i32",
    "unsigned int": "unsigned uint uint32 u32",
    int64: "long bigint i64",
    uint64: "u64",
    double: "float number f64",
    string: "str text",
    bytes: "binary buffer blob",
  }).flatMap(([ours, theirs]) => theirs.split(" ").map((name) => [name, ours] as const)),
);

/** What is absent cannot be absent twice. A view is C's form of a whole result or field, and of no part of one. */
function wrap(kind: (typeof WRAPPERS)[number][1], element: Type): Extract<Type, { element: Type }> {
  if (kind === "optional" && element.kind === "optional") return element;
  return { kind, element: element.kind === "list" ? { kind: "list", element: element.element } : element };
}

/** The declared types, and the reading of type expressions over them. */
export class Types {
  private readonly scope: Scope<Type>;

  constructor(private readonly diagnostics: Diagnostics) {
    this.scope = new Scope("type", diagnostics);
  }

  declare(name: Word, type: Type): boolean {
    const reserved = PRIMITIVES.some(
      (primitive) => primitive === name.text && primitive !== YIELDING_PRIMITIVE,
    );
    if (reserved) this.diagnostics.report(name.at, `"${name.text}" is the name of a primitive type.`);
    return !reserved && this.scope.declare(name, type);
  }

  /** A class that holds items is, to every target but C, just a list of them. */
  resolve({ text, at }: Word, container?: Word): Type {
    const wrapper = WRAPPERS.find(([prefix]) => text.startsWith(prefix));
    const primitive = PRIMITIVES.find((name) => name === text && !this.scope.has(name));
    let type: Type;
    if (wrapper) type = wrap(wrapper[1], this.resolve({ text: text.slice(wrapper[0].length), at }));
    else if (primitive) type = { kind: "primitive", name: primitive };
    else type = this.declared({ text, at });
    if (type.kind === "object" && type.definition.holds) {
      type = { kind: "list", element: type.definition.holds, view: type.definition };
    }
    return container ? this.collected(type, container) : type;
  }

  /** The type of the items, if a result is an iterator. */
  yielded({ text, at }: Word): Type | undefined {
    if (!text.startsWith(ITERATOR) || this.scope.has(text)) return undefined;
    return wrap("list", this.resolve({ text: text.slice(ITERATOR.length), at })).element;
  }

  private declared(name: Word): Type {
    if (name.text.startsWith(ITERATOR) && !this.scope.has(name.text)) {
      this.diagnostics.report(
        name.at,
        'An iterator is the whole result of a method or a function. Use "list of".',
      );
      return UNKNOWN_TYPE;
    }
    const meant = this.scope.has(name.text) ? undefined : FOREIGN_NAMES.get(name.text);
    if (!meant) return this.scope.find(name, PRIMITIVES) ?? UNKNOWN_TYPE;
    this.diagnostics.report(name.at, `Unknown type "${name.text}". Did you mean "${meant}"?`);
    return UNKNOWN_TYPE;
  }

  private collected(type: Type, container: Word): Type {
    const target = this.resolve(container);
    if (type.kind === "list" && target.kind === "object") return { ...type, container: target.definition };
    if (target !== UNKNOWN_TYPE)
      this.diagnostics.report(container.at, "Only a list can be collected, and only in a class.");
    return type;
  }
}
