/** The tables through which the C runtime knows the library: its errors and its operations. */
import { isByValue } from "../../model/c-functions.ts";
import type { Callable, ErrorDefinition, Model } from "../../model/model.ts";
import { checksumOf, type Operation, operationsOf } from "../../model/operations.ts";
import { isPrimitive, mentions, titleOf } from "../../model/queries.ts";
import { indented, snakeCase, spaced } from "../words.ts";
import { errorConstant, errorNames } from "./naming.ts";
import { stringLiteral } from "./types.ts";

export function operationName(callable: Callable): string {
  return `OP_${snakeCase(titleOf(callable).replace(".", "__")).toUpperCase()}`;
}

function keepOf(callable: Callable): string | undefined {
  const { returns, kind, owned, lifetime } = callable;
  const hasData = mentions(
    returns,
    (type) => type.kind === "list" || type.kind === "struct" || isPrimitive(type, "string", "encoded string"),
  );
  if (!hasData) return undefined;
  if (kind === "method") return lifetime === "call" ? "KEEP_FOR_CALL" : "KEEP_FOR_RECEIVER";
  return owned && !isByValue(returns) ? "KEEP_FOR_CALL" : "KEEP_FOR_PROCESS";
}

function operationRow({ callable, links, bit }: Operation, all: readonly Operation[]): string {
  const { effect, returns, kind, owned, fails } = callable;
  const mask = (bits: readonly (number | undefined)[]): string =>
    bits.flatMap((each) => (each === undefined ? [] : `1ull << ${each}`)).join(" | ");
  const fields = {
    effect: `EFFECT_${effect.toUpperCase()}`,
    keep: keepOf(callable),
    makes: returns?.kind === "object" && (owned ? "MAKES_OWNED" : "MAKES_BORROWED"),
    is_method: kind === "method",
    always_makes: kind === "constructor" && fails === "never",
    links,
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
        `.error_count = ${errors.length},`,
        `.host_error = ${errors.indexOf(library.hostError)},`,
        `.usage_error = ${errors.indexOf(library.usageError)},`,
      ]),
      "};",
    ],
  ]);
}
