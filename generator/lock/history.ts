/**
 * Tells the model what has been released, so that targets can keep serving the programs of every release: which fields
 * and parameters came later, and which types were sealed from the start.
 */
import type { Callable, Growable, Model } from "../model/model.ts";
import { callablesOf, hasDefaults, hasHandles, isInterface } from "../model/queries.ts";
import { FORMAT, type Lock } from "./file.ts";
import { callMember, fieldMember, parameterMember, parameterText, sealMember } from "./promises.ts";

/** The lines of the classes that `lock` has without a destructor. Their callers free none, so the default must not give them one. */
export function lentLines({ promises }: Lock): Map<string, string> {
  const lines = [...promises].map(([member, { text }]) => [member, text] as const);
  return new Map(
    lines.filter(([member, text]) => member.startsWith("class ") && /^object(?!, destructor)/.test(text)),
  );
}

export function lentClasses(lock: Lock): Set<string> {
  return new Set([...lentLines(lock).keys()].map((member) => member.slice("class ".length)));
}

function revisionIn(promise: string): number | undefined {
  const digits = /, since (\d+)$/.exec(promise)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** How many of a call's parameters its first release had. Nothing if it has not been released, or they have changed. */
function firstArity(callable: Callable, { promises }: Lock): number | undefined {
  const signature = promises.get(callMember(callable))?.text;
  const written = callable.parameters.map(parameterText);
  const arity = written.findIndex((_, count) =>
    signature?.startsWith(`(${written.slice(0, count).join(", ")}) -> `),
  );
  return arity < 0 ? undefined : arity;
}

export function applyHistory(model: Model, lock: Lock): void {
  const { promises } = lock;
  const next =
    1 + [...promises.values()].reduce((last, { text }) => Math.max(last, revisionIn(text) ?? 1), 1);
  const sinceOf = (member: string): number | undefined => {
    const promise = promises.get(member);
    return promise ? revisionIn(promise.text) : next;
  };
  // Until a release says so, programs written for an earlier generator may list every member.
  const seal = (kind: "struct" | "enum", definition: Growable, isNewForm: boolean): void => {
    definition.isFrozen =
      promises.has(`${kind} ${definition.name}`) && !promises.has(sealMember(kind, definition));
    definition.isSealed = !definition.isFrozen && (lock.format === FORMAT || isNewForm);
  };

  model.library.isReleased = promises.has("library");
  for (const definition of model.enums) seal("enum", definition, false);
  for (const definition of model.structs) {
    const { name, fields, cases, events, tuple, byValue, union } = definition;
    if (cases || events || tuple || byValue || union) {
      definition.isFrozen = true;
      continue;
    }
    seal("struct", definition, hasDefaults({ kind: "struct", definition }));
    if (promises.has(`struct ${name}`))
      for (const field of fields) field.since = sinceOf(fieldMember(definition, field));
  }
  for (const callable of callablesOf(model).filter(({ owner }) => !isInterface(owner))) {
    const { parameters, statesEffect, effect, returns } = callable;
    const later = parameters.slice(firstArity(callable, lock) ?? parameters.length);
    if (later.every((each) => each.default !== undefined))
      for (const parameter of later) parameter.since = sinceOf(parameterMember(callable, parameter));
    callable.runsOnce ||=
      lock.repeatsOnlyOnRequest && (!statesEffect || (effect === "syncs" && hasHandles(returns)));
  }
}
