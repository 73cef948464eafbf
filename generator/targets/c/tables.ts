/** The tables through which the C runtime knows the library: its errors and its operations. */
import { type Outcome, planOf } from "../../model/calls.ts";
import type { Callable, ErrorDefinition, Model } from "../../model/model.ts";
import { checksumOf, type Operation, operationsOf } from "../../model/operations.ts";
import { hasHandles, isHandle, titleOf } from "../../model/queries.ts";
import { indented, snakeCase, spaced } from "../words.ts";
import { errorConstant, errorNames } from "./naming.ts";
import { SCALARS, stringLiteral } from "./types.ts";

export function operationName(callable: Callable): string {
  return `OP_${snakeCase(titleOf(callable).replace(".", "__")).toUpperCase()}`;
}

function keepOf({ returns, lifetime }: Callable): string | undefined {
  const isNumber = returns?.kind === "enum" || (returns?.kind === "primitive" && returns.name in SCALARS);
  if (!returns || isNumber || isHandle(returns)) return undefined;
  return `KEEP_FOR_${lifetime === "live" ? "RECEIVER" : lifetime.toUpperCase()}`;
}

function makesOf(outcome: Outcome): string | undefined {
  if (outcome.kind === "object") return outcome.isLent ? "MAKES_BORROWED" : "MAKES_OWNED";
  return outcome.kind === "value" && outcome.makesBundle ? "MAKES_BUNDLE" : undefined;
}

function operationRow(
  { callable, links, bit }: Operation,
  bits: ReadonlyMap<Callable, number | undefined>,
): string {
  const { effect, kind, fails, owner, parameters } = callable;
  const { wireName, receiver, outcome, isCallback, knownFrom } = planOf(callable);
  const mask = (places: readonly (number | undefined)[]): string =>
    places.flatMap((each) => (each === undefined ? [] : `1ull << ${each}`)).join(" | ");
  const fields = {
    name: stringLiteral(wireName),
    effect: `EFFECT_${effect.toUpperCase()}`,
    keep: keepOf(callable),
    makes: makesOf(outcome),
    is_method: receiver !== undefined,
    always_makes: kind === "constructor" && fails === "never",
    can_fail: fails === "always",
    is_async: callable.isAsync,
    runs_once: callable.runsOnce,
    drops_memos: owner?.yields !== undefined,
    links,
    lends: isCallback && parameters.some(({ type }) => hasHandles(type)),
    known_from: knownFrom && operationName(knownFrom),
    bit: mask([bit]),
    supersedes: mask(callable.supersedes.map((other) => bits.get(other))),
  };
  const given = Object.entries(fields).flatMap(([name, value]) => (value ? `.${name} = ${value}` : []));
  return `[${operationName(callable)} - FIRST_OPERATION] = {${given.join(", ")}},`;
}

function infoName(error: ErrorDefinition): string {
  return `${snakeCase(error.name).toUpperCase()}_INFO`;
}

function lineageOf({ name, parent }: ErrorDefinition): string {
  return snakeCase(name) + (parent ? ` ${lineageOf(parent)}` : "");
}

function errorLines(error: ErrorDefinition, { library }: Model): string[] {
  const { parent, parameters } = error;
  const type = `const struct ${errorNames(library).info}`;
  const message = error.message?.replace(
    /\{(\w+)\}/g,
    (_mark, name: string) => `%${name}:${parameters.indexOf(name) + 1}`,
  );
  const fields = [
    parent ? `&${infoName(parent)}` : "NULL",
    message === undefined ? "NULL" : stringLiteral(message),
    parameters.length,
    `{${parameters.map(stringLiteral).join(", ") || '""'}}`,
  ];
  return [
    `static ${type} ${infoName(error)} = {${fields.join(", ")}};`,
    `${type} * const ${errorConstant(error, library)} = &${infoName(error)};`,
  ];
}

export function tableLines(model: Model): string[] {
  const { errors, library } = model;
  const operations = operationsOf(model);
  const bits = new Map(operations.map(({ callable, bit }) => [callable, bit]));
  const names = operations.map(
    ({ callable }, index) => `${operationName(callable)}${index === 0 ? " = FIRST_OPERATION" : ""},`,
  );
  return spaced([
    errors.flatMap((error) => errorLines(error, model)),
    [
      "static const void * const ERRORS[] = {",
      ...indented(errors.map((error) => `&${infoName(error)},`)),
      "};",
    ],
    [
      "static const char * const ERROR_CODES[] = {",
      ...indented(errors.map((error) => `"${lineageOf(error)}",`)),
      "};",
    ],
    // C has no empty enum or array.
    names.length > 0 ? ["enum {", ...indented(names), "};"] : [],
    [
      "static const Operation OPERATIONS[] = {",
      ...indented(names.length > 0 ? operations.map((operation) => operationRow(operation, bits)) : ["{0},"]),
      "};",
    ],
    [
      "const Library library = {",
      ...indented([
        `.checksum = "${checksumOf(model)}",`,
        ".operations = OPERATIONS,",
        `.operation_count = ${operations.length},`,
        ".errors = ERRORS,",
        ".error_codes = ERROR_CODES,",
        `.error_count = ${errors.length},`,
        `.host_error = ${errors.indexOf(library.hostError)},`,
        `.usage_error = ${errors.indexOf(library.usageError)},`,
        `.callback_error = ${errors.indexOf(library.callbackError)},`,
        `.deadline_error = ${errors.indexOf(library.deadlineError)},`,
        ...(library.isSideBySide ? [".is_side_by_side = true,"] : []),
        ...(library.cancelError
          ? [`.cancel_error = ${errors.indexOf(library.cancelError)},`, ".has_tasks = true,"]
          : []),
      ]),
      "};",
    ],
  ]);
}
