/** The tables through which the C runtime knows the library: its errors and its operations. */
import type { Callable, ErrorDefinition, Model } from "../../model/model.ts";
import { checksumOf, makesBundle, type Operation, operationsOf, wireName } from "../../model/operations.ts";
import { hasHandles, isHandle, isInterface, titleOf } from "../../model/queries.ts";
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

function operationRow({ callable, links, bit }: Operation, all: readonly Operation[]): string {
  const { effect, returns, kind, owned, fails, owner, parameters } = callable;
  const mask = (bits: readonly (number | undefined)[]): string =>
    bits.flatMap((each) => (each === undefined ? [] : `1ull << ${each}`)).join(" | ");
  const fields = {
    name: stringLiteral(wireName(callable)),
    effect: `EFFECT_${effect.toUpperCase()}`,
    keep: keepOf(callable),
    makes: isHandle(returns)
      ? owned
        ? "MAKES_OWNED"
        : "MAKES_BORROWED"
      : makesBundle(callable) && "MAKES_BUNDLE",
    is_method: kind === "method",
    always_makes: kind === "constructor" && fails === "never",
    can_fail: fails === "always",
    links,
    lends: isInterface(owner) && parameters.some(({ type }) => hasHandles(type)),
    bit: mask([bit]),
    supersedes: mask(
      all.filter((other) => callable.supersedes.includes(other.callable)).map((other) => other.bit),
    ),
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
      ...indented(
        names.length > 0 ? operations.map((operation) => operationRow(operation, operations)) : ["{0},"],
      ),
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
      ]),
      "};",
    ],
  ]);
}
