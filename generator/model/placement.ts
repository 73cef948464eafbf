/**
 * Any type may stand anywhere. These are the exceptions, each for a type that exists to reproduce a
 * hand-written C interface, or that has a meaning in only one place.
 */
import type { Type } from "./model.ts";
import { hasEvents, isPrimitive, mentions } from "./queries.ts";

/** A `callback` is a parameter or the result of an interface's method, which crosses in both directions. */
export type Place = "parameter" | "result" | "field" | "callback";

/** Why `type` cannot stand there, and what to do. `isForeign`: it is to be used outside TypeScript. */
export function placementFault(
  type: Type,
  place: Place,
  isForeign: boolean,
  isInC: boolean,
): string | undefined {
  const has = (test: (inner: Type) => boolean): boolean => mentions(type, test);
  const hasWithin = (test: (inner: Type) => boolean): boolean =>
    has((inner) => inner !== type && test(inner));
  const isPassed = place === "parameter" || place === "callback";

  if (has((inner) => isPrimitive(inner, "char"))) return 'Only a union has a "char". Use "string".';
  if (has((inner) => isPrimitive(inner, "error")))
    return 'Only a method in the role "error" gives an "error". To fail, use "posib err: true".';
  const isOptions = (inner: Type): boolean => isPrimitive(inner, "options");
  if (place === "parameter" ? hasWithin(isOptions) : has(isOptions))
    return '"options" are keyword arguments, and so a whole parameter of a class or a function. Use "map of setting".';
  if (has((inner) => inner.kind === "struct" && inner.definition.union))
    return "A union can be declared, but not used. Use a struct.";
  if (has((inner) => inner.kind === "object" && inner.definition.abstract))
    return 'Only a method in the role "upcast" gives an abstract class. Use a class that stands in for it.';
  if (isPassed && isForeign && hasEvents(type))
    return "An event only comes out of its class. Pass its fields.";
  const isOpaque = (inner: Type): boolean => inner.kind === "list" && Boolean(inner.view ?? inner.container);
  if (isInC && (place === "callback" ? has(isOpaque) : isPassed && hasWithin(isOpaque)))
    return 'C cannot make a view or a collected list to pass. Use a plain "list of" in its place.';
  const isLent = (inner: Type): boolean => inner.kind === "object" && !inner.definition.destructor;
  if (place === "parameter" ? false : place === "result" ? hasWithin(isLent) : has(isLent))
    return 'An object without a destructor can only be lent, as a whole result. Give its class "destructor: true".';
  return undefined;
}
