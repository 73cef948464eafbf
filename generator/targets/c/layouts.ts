/**
 * How C programs keep running when a struct grows. A program has the sizes of its own header in it: on its stack, and
 * in the steps through each array. So a function that passes a struct which has grown has a symbol for each layout.
 * The plain name keeps the first, and the header renames the function to the symbol of its own.
 */
import type { Callable, Field, Struct, Type } from "../../model/model.ts";
import { structsIn } from "../../model/operations.ts";
import { typesOf } from "../../model/queries.ts";

/** The revisions in which these calls had another layout, in order. The first is 1, and the last is today's. */
export function revisionsOf(callables: readonly Callable[]): number[] {
  const fields = structsIn(callables.flatMap(typesOf)).flatMap((struct) => struct.fields);
  return [...new Set([1, ...fields.flatMap(({ since }) => since ?? [])])].sort((a, b) => a - b);
}

/** Makes each of these names stand for its symbol of that revision. */
export function renamingLines(names: readonly string[], revision: number): string[] {
  return revision === 1 ? [] : names.map((name) => `#define ${name} ${name}_r${revision}`);
}

/** The types as they were in one revision. One that differs from today's gets a name of its own. */
export class Layout {
  private readonly earlier = new Map<Struct, Struct>();

  constructor(private readonly revision: number) {}

  get structs(): Struct[] {
    return [...this.earlier.values()];
  }

  callable(callable: Callable): Callable {
    const { parameters, returns } = callable;
    return {
      ...callable,
      parameters: parameters.map((each) => this.slot(each)),
      returns: returns && this.type(returns),
    };
  }

  private slot<T extends { readonly type?: Type }>(slot: T): T {
    return { ...slot, type: slot.type && this.type(slot.type) };
  }

  private isLater({ since = 1 }: Field): boolean {
    return since > this.revision;
  }

  private type(type: Type): Type {
    if ("element" in type) return { ...type, element: this.type(type.element) };
    const differs =
      type.kind === "struct" &&
      structsIn([type]).some(({ fields }) => fields.some((field) => this.isLater(field)));
    return differs ? { kind: "struct", definition: this.struct(type.definition) } : type;
  }

  private struct(today: Struct): Struct {
    let struct = this.earlier.get(today);
    if (struct) return struct;
    this.earlier.set(
      today,
      (struct = { ...today, name: `${today.name} as of r${this.revision}`, names: {}, doc: "" }),
    );
    struct.fields = today.fields.filter((field) => !this.isLater(field)).map((field) => this.slot(field));
    struct.cases = today.cases?.map((each) => this.slot(each));
    return struct;
  }
}
