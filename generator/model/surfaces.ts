/** Settles the surfaces that the spec does not state, from what each declaration uses and what each language supports. */
import type { Callable, Class, Exposed, Feature, Language, Model, Surface, Type } from "./model.ts";
import {
  callablesOf,
  handleClasses,
  hasDefaults,
  hasHandles,
  isHandle,
  isInterface,
  mentions,
  typesOf,
} from "./queries.ts";

function withdraw(declaration: Exposed, surface: Surface): void {
  declaration.surfaces = new Set([...declaration.surfaces].filter((each) => each !== surface));
}

/** The types in these, and in the methods of their interfaces and iterators, and so on. */
export function reachableFrom(types: readonly Type[], found = new Set<Type>()): Set<Type> {
  for (const type of types) {
    mentions(type, (inner) => {
      if (found.has(inner)) return false;
      found.add(inner);
      if (isHandle(inner) && isIncidental(inner.definition))
        reachableFrom(inner.definition.methods.flatMap(typesOf), found);
      return false;
    });
  }
  return found;
}

/** An interface or an iterator is wherever something takes or gives one. */
function isIncidental(owner: Class | undefined): boolean {
  return isInterface(owner) || owner?.yields !== undefined;
}

function needs(callable: Callable, feature: Feature): boolean {
  const types =
    callable.kind === "constructor" ? callable.parameters.map(({ type }) => type) : typesOf(callable);
  switch (feature) {
    case "objects":
      return types.some(hasHandles);
    case "events":
      return callable.until !== undefined;
    case "async":
      return callable.isAsync;
    case "properties":
      return callable.accesses !== undefined;
    case "field defaults":
      return types.some((type) => mentions(type, hasDefaults));
  }
}

function withdrawUnsupported(
  model: Model,
  callers: readonly Callable[],
  { name, lacks = [], byInvitation }: Language,
): void {
  for (const callable of callers) {
    const { names } = callable.kind === "method" && callable.owner ? callable.owner : callable;
    if ((byInvitation && !names[name]) || lacks.some((feature) => needs(callable, feature)))
      withdraw(callable, name);
  }
  for (const definition of model.structs)
    if (lacks.includes("objects") && hasHandles({ kind: "struct", definition })) withdraw(definition, name);
}

export function settleSurfaces(model: Model): void {
  const callers = callablesOf(model).filter(({ owner }) => !isIncidental(owner));
  const users = [
    ...callers.map((each) => ({ each, types: typesOf(each) })),
    ...model.structs.map((each) => ({ each, types: each.fields.map(({ type }) => type) })),
  ];
  const used = users.map(({ each, types }) => ({
    each,
    definitions: [...reachableFrom(types)].flatMap((type) => ("definition" in type ? type.definition : [])),
  }));
  for (const language of model.languages.filter(({ shares }) => !shares)) {
    withdrawUnsupported(model, callers, language);
    for (const { each, definitions } of language.isStrict ? [] : used)
      if (definitions.some(({ surfaces }) => !surfaces.has(language.name))) withdraw(each, language.name);
  }

  // An interface is always in TypeScript, where the engine is.
  for (const definition of handleClasses(model).filter(isIncidental)) {
    const own = used.filter(({ definitions }) => definitions.includes(definition));
    for (const surface of definition.surfaces)
      if (surface !== "typescript" && !own.some(({ each }) => each.surfaces.has(surface)))
        withdraw(definition, surface);
    for (const method of definition.methods) method.surfaces = definition.surfaces;
  }
}
