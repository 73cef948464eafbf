/** The pythonic surface has the same names in TypeScript and in Python. */
import type { Callable, Class, Declaration, Exception, Library, Model, Role } from "../../model/model.ts";
import { isPrimitive, on } from "../../model/queries.ts";
import { camelCase } from "../words.ts";

export function pythonicName({ name, names }: Declaration): string {
  return names.pythonic ?? camelCase(name);
}

export function pythonicClasses(model: Model): Class[] {
  return on("pythonic", model.classes).filter(({ names }) => names.pythonic);
}

/** The exceptions that stand for one branch of the error tree, and the one that takes the rest. */
export function exceptionsOf({ pythonic }: Library): { specific: Exception[]; rest?: Exception } {
  const all = pythonic?.exceptions ?? [];
  return { specific: all.filter(({ error }) => error), rest: all.find(({ error }) => !error) };
}

export function pythonicRole(owner: Class | undefined, role: Role): Callable | undefined {
  return on("pythonic", owner?.methods ?? []).find((method) => method.role === role);
}

/** A constructor that takes only options takes them as pairs of a key and a value. */
export function takesPairs({ parameters }: Callable): boolean {
  return parameters.length === 1 && isPrimitive(parameters[0].type, "options");
}
