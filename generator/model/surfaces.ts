/** Settles the surfaces that the spec does not state, from the types that each declaration uses. */
import type { Exposed, Model, Surface, Type } from "./model.ts";
import { callablesOf, hasHandles, isInterface, mentions, typesOf } from "./queries.ts";

/** A type whose `only` does not name these takes its users with it, so `only` never has to be repeated for them. */
const FOLLOWING: readonly Surface[] = ["go", "rust"];

function withdraw(declaration: Exposed, surface: Surface): void {
  declaration.surfaces = new Set([...declaration.surfaces].filter((each) => each !== surface));
}

/** The types in these, and in the methods of their interfaces, and so on. */
export function reachableFrom(types: readonly Type[], found = new Set<Type>()): Set<Type> {
  for (const type of types) {
    mentions(type, (inner) => {
      if (found.has(inner)) return false;
      found.add(inner);
      if (inner.kind === "interface") reachableFrom(inner.definition.methods.flatMap(typesOf), found);
      return false;
    });
  }
  return found;
}

export function settleSurfaces(model: Model): void {
  const callers = callablesOf(model).filter(({ owner }) => !isInterface(owner));
  const users = [
    ...callers.map((each) => ({ each, types: typesOf(each) })),
    ...model.structs.map((each) => ({ each, types: each.fields.map(({ type }) => type) })),
  ];
  const used = users.map(({ each, types }) => ({
    each,
    definitions: [...reachableFrom(types)].flatMap((type) => ("definition" in type ? type.definition : [])),
  }));
  for (const surface of FOLLOWING) {
    for (const { each, definitions } of used)
      if (definitions.some(({ surfaces }) => !surfaces.has(surface))) withdraw(each, surface);
  }

  for (const definition of model.structs)
    if (hasHandles({ kind: "struct", definition })) withdraw(definition, "pythonic");

  // An interface is wherever something takes or gives one, and in TypeScript, where the engine is.
  for (const definition of model.interfaces) {
    for (const surface of definition.surfaces) {
      const isUsed = used.some(
        ({ each, definitions }) => each.surfaces.has(surface) && definitions.includes(definition),
      );
      if (surface !== "typescript" && !isUsed) withdraw(definition, surface);
    }
    for (const method of definition.methods) method.surfaces = definition.surfaces;
  }
}
