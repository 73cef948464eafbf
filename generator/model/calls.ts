/** The plan of a call: what every binding must do for it, worked out once. A target only spells the plan. */
import type { Callable, Class, Field, HandleType, Model, Parameter, Struct, Surface, Type } from "./model.ts";
import {
  callablesOf,
  hasHandles,
  isHandle,
  isInterface,
  isOptionsStruct,
  isPrimitive,
  mentions,
  methodInRole,
  on,
  spell,
  titleOf,
  typesOf,
} from "./queries.ts";

/** What a call gives back. An object that is the whole result comes beside the reply, and not in it. */
export type Outcome =
  | { readonly kind: "nothing" }
  | { readonly kind: "value"; readonly type: Type; readonly makesBundle: boolean }
  | { readonly kind: "object"; readonly type: HandleType; readonly isLent: boolean };

export interface CallPlan {
  /** By this a binding finds the operation, in any release of the library that has it. */
  readonly wireName: string;
  /** The class of the object that goes before the arguments. */
  readonly receiver?: Class;
  readonly outcome: Outcome;
  /** It is a method of an interface, which the engine also calls on the caller's objects. */
  readonly isCallback: boolean;
  /** The method that gives its answers ahead of the calls. */
  readonly knownFrom?: Callable;
}

function outcomeOf({ returns, owned }: Callable): Outcome {
  if (!returns) return { kind: "nothing" };
  return isHandle(returns)
    ? { kind: "object", type: returns, isLent: !owned }
    : { kind: "value", type: returns, makesBundle: hasHandles(returns) };
}

export function planOf(callable: Callable): CallPlan {
  const { kind, owner, parameters, returns, role } = callable;
  const released = parameters.flatMap(({ type, since }) => (since ? [] : spell(type)));
  return {
    wireName: `${titleOf(callable)}(${released.join(", ")})${returns ? ` ${spell(returns)}` : ""}`,
    receiver: kind === "method" ? owner : undefined,
    outcome: outcomeOf(callable),
    isCallback: isInterface(owner),
    knownFrom: role === "contains" ? methodInRole(owner, "known values") : undefined,
  };
}

/**
 * For a language without default arguments: the call as each release has had it, the oldest first. All are the same
 * operation, since the host fills in the parameters that a request ends before.
 */
export function formsOf(callable: Callable): Callable[] {
  const { parameters } = callable;
  const earlier = parameters.flatMap(({ since }, index) =>
    since === parameters[index - 1]?.since
      ? []
      : { ...callable, parameters: parameters.slice(0, index), omitted: parameters.slice(index) },
  );
  return [...earlier, callable];
}

export function formsOn(surface: Surface, callables: readonly Callable[]): Callable[] {
  return on(surface, callables).flatMap(formsOf);
}

/** The words that follow the name of a form: none for the first, and then "with" its last parameter. */
export function suffixOf({ parameters }: Callable): string {
  const last = parameters.at(-1);
  return last?.since ? ` with ${last.name}` : "";
}

/** For a language with keyword arguments: the struct of options that ends the call, and the fields that can be keywords. */
export function keywordStructOf(
  callable: Callable,
): { parameter: Parameter; struct: Struct; fields: Field[] } | undefined {
  const { owner, accesses, parameters } = callable;
  if (isInterface(owner) || accesses || parameters.some(({ type }) => isPrimitive(type, "options")))
    return undefined;
  const parameter = formsOf(callable)
    .map((form) => form.parameters.at(-1))
    .find((last) => last && isOptionsStruct(last.type));
  if (parameter?.type.kind !== "struct") return undefined;
  const struct = parameter.type.definition;
  const fields = struct.fields.filter((field) => !parameters.some(({ name }) => name === field.name));
  return { parameter, struct, fields };
}

export function hasAsyncCalls(model: Model, surface?: Surface): boolean {
  return callablesOf(model).some(({ isAsync, surfaces }) => isAsync && (!surface || surfaces.has(surface)));
}

/** For a language whose calls end in a way to cancel them: that stays in its place when parameters are added. */
export function withCancelling<T>({ parameters }: Callable, own: readonly T[], cancelling: T): T[] {
  return own.toSpliced(parameters.filter(({ since }) => !since).length, 0, cancelling);
}

export function usesJson(model: Model): boolean {
  const fields = model.structs.flatMap((struct) => struct.fields.map(({ type }) => type));
  return [...callablesOf(model).flatMap(typesOf), ...fields].some((type) =>
    mentions(type, (inner) => isPrimitive(inner, "json")),
  );
}
