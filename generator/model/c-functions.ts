/**
 * Lowers callables to C's calling conventions, which the header, the C library, the flat layer and the C++
 * wrapper all share: how each says that it failed, and which variants of it there are.
 */
import type { Callable, Class, Field, Model, Struct, Type } from "./model.ts";
import { hasOffsets, isBoxed, isPrimitive, methodInRole, on, required } from "./queries.ts";

/**
 * - `outcome`: a constructor that can fail returns a holder of either the object or the error.
 * - `status`: a number for success and one for failure, where there is no other result.
 * - `value`: the result itself, or a value that stands for failure.
 */
export type Convention = "outcome" | "status" | "value" | "nothing";

/** `wide` takes the width of its text's characters. `adjusted` divides its offsets by such a width. */
export type Variant = "plain" | "wide" | "adjusted";

/** For a result that C receives by having it added to a container that it passes. */
export function containerOf({ returns }: Callable): Class | undefined {
  return returns?.kind === "list" ? returns.container : undefined;
}

export function conventionOf(callable: Callable): Convention {
  const { kind, fails, returns } = callable;
  if (kind === "constructor" && fails !== "never") return "outcome";
  if (containerOf(callable) || (!returns && fails !== "never")) return "status";
  return returns ? "value" : "nothing";
}

/** Whether failure is −1. Otherwise it is zero or NULL, which in a function that cannot fail means a lost host. */
export function failsNegative({ returns, fails }: Callable): boolean {
  return fails !== "never" && isPrimitive(returns, "bool", "int", "int64");
}

export function statusesOf({ zeroOnSuccess }: Callable): { success: string; failure: string } {
  return zeroOnSuccess ? { success: "0", failure: "-1" } : { success: "1", failure: "0" };
}

export function isByValue(type: Type | undefined): boolean {
  const inner = type && required(type);
  return inner?.kind === "struct" && inner.definition.byValue;
}

export function takesText({ parameters }: Callable): boolean {
  return parameters.some(({ type }) => isPrimitive(type, "encoded string"));
}

/** The fields of a result that its `adjusted` variant divides. */
export function positionFields({ returns }: Callable): Field[] {
  const inner = returns && required(returns);
  return inner?.kind === "struct"
    ? inner.definition.fields.filter(({ type }) => isPrimitive(type, "offset", "length"))
    : [];
}

/** Whether there is a function that takes the object out of a constructor's outcome. */
export function hasCast(owner: Class): boolean {
  return (
    methodInRole(owner, "error") !== undefined || owner.constructors.some(({ fails }) => fails !== "never")
  );
}

/** C's structs, each after those that it holds by value in C or in C++. */
export function structsInC({ structs }: Model): Struct[] {
  const [entered, ordered] = [new Set<Struct>(), [] as Struct[]];
  const visit = (struct: Struct): void => {
    if (entered.has(struct)) return;
    entered.add(struct);
    for (const { type } of struct.fields) {
      const inner = required(type);
      if (inner.kind === "struct" && !isBoxed(type, struct)) visit(inner.definition);
    }
    ordered.push(struct);
  };
  on("c", structs).forEach(visit);
  return ordered;
}

export function variantsOf(callable: Callable): Variant[] {
  const { returns, builtin, role } = callable;
  const yieldsText =
    builtin && role === "next" && returns !== undefined && isPrimitive(required(returns), "encoded string");
  if (takesText(callable) || yieldsText) return ["plain", "wide"];
  return isByValue(returns) && hasOffsets(returns) ? ["plain", "adjusted"] : ["plain"];
}
