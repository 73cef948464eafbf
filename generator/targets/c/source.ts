/** The C library's functions. Each one only marshals: the runtime does the rest. */
import {
  containerOf,
  conventionOf,
  failsNegative,
  hasCast,
  isByValue,
  positionFields,
  statusesOf,
  takesText,
  type Variant,
  variantsOf,
} from "../../model/c-functions.ts";
import type { Callable, Class, Library, ListType, Model, Parameter, Type } from "../../model/model.ts";
import { structsPassed, structsReturned } from "../../model/operations.ts";
import { callablesOf, isPrimitive, membersOf, on, required } from "../../model/queries.ts";
import { fileText, indented, snakeCase, spaced } from "../words.ts";
import {
  addAll,
  collectFunction,
  copyFunction,
  itemShape,
  put,
  putFunction,
  structShape,
  take,
  viewShape,
} from "./marshalling.ts";
import {
  castName,
  CONTAINER,
  destructorName,
  errorNames,
  functionName,
  parameterNames,
  valueName,
  WIDTH,
} from "./naming.ts";
import { operationName, tableLines } from "./tables.ts";
import { parametersOf, pointerTo, prototype, resultText } from "./types.ts";

function definition(head: string, body: readonly string[]): string[] {
  return [`${head} {`, ...indented(body), "}"];
}

/** A struct that is returned by value is copied out of the pool, or is zeros if there is none. */
function copied(type: Type, pointer: string): string {
  const inner = required(type);
  return inner.kind === "struct" && inner.definition.byValue
    ? `copy_${snakeCase(inner.definition.name)}(${pointer})`
    : pointer;
}

function builtinBody({ role, returns, parameters }: Callable): string {
  switch (role) {
    case "error number":
      return "return object_error(ths) != NULL;";
    case "error message":
      return "return object_error_message(ths);";
    case "error":
      return "return object_error(ths);";
    case "upcast":
      return "return (void *)ths;";
    case "empty":
      return "return list_size(ths) == 0;";
    case "next":
      return `return ${copied(returns as Type, "list_next(ths)")};`;
    case "assign":
      return `list_assign(ths, ${valueName(parameters[0])});`;
    default:
      return `return list_${snakeCase(role ?? "")}(ths);`;
  }
}

function putParameter(parameter: Parameter, variant: Variant): string[] {
  const [name, second, width = "WIDTH_UNSTATED"] = parameterNames(parameter, variant);
  const type = required(parameter.type);
  if (type.kind === "object") return [`call_object(&call, ${name});`];
  if (isPrimitive(type, "encoded string")) return [`call_text(&call, ${name}, ${second}, ${width});`];
  if (isPrimitive(type, "bytes")) {
    const bytes = `put_bytes(&call.out, ${name}, ${name} ? ${second} : 0);`;
    return type === parameter.type
      ? [bytes]
      : [`put_bool(&call.out, ${name} != NULL);`, `if (${name}) ${bytes}`];
  }
  if (type.kind !== "list") return put(parameter.type, name, "&call.out");
  const byPointer = type.element.kind === "struct" && !type.element.definition.byValue;
  const item = isPrimitive(type.element, "encoded string")
    ? [`call_text(&call, ${name}[item], -1, WIDTH_UNSTATED);`]
    : put(type.element, `${byPointer ? "&" : ""}${name}[item]`, "&call.out");
  return [
    "{",
    ...indented([
      `size_t frame = open_frame(&call.out), items = ${name} < ${second} ? (size_t)(${second} - ${name}) : 0;`,
      "put_unsigned(&call.out, (uint32_t)items);",
      `for (size_t item = 0; item < items; item++) ${item.join(" ")}`,
      "close_frame(&call.out, frame);",
    ]),
    "}",
  ];
}

/** Statements that run the call and leave what it returns in `result`. */
function runCall(callable: Callable, variant: Variant, library: Library): string[] {
  const { returns, owned } = callable;
  const result = `${resultText(callable, variant, library)} result`;
  const container = containerOf(callable);
  const convention = conventionOf(callable);
  if (convention === "outcome") return [`${result} = call_outcome(&call);`];
  if (container)
    return [
      `${result} = call_run(&call);`,
      "if (result) {",
      ...indented(addAll(container, "&call.in", CONTAINER, library)),
      "}",
    ];
  const statuses = statusesOf(callable);
  if (!returns)
    return [
      convention === "status"
        ? `${result} = call_run(&call) ? ${statuses.success} : ${statuses.failure};`
        : "call_run(&call);",
    ];
  if (returns.kind === "object") return ["call_run(&call);", `${result} = (void *)call.made;`];
  const failure = failsNegative(callable)
    ? "-1"
    : result.includes("*")
      ? "NULL"
      : isByValue(returns)
        ? copied(returns, "NULL")
        : "0";
  const value =
    returns.kind === "list" && owned
      ? `take_owned_list(&call.in, ${itemShape(returns)})`
      : take(required(returns), "&call.in", library);
  return [
    `${result} = call_run(&call)${returns.kind === "optional" ? " && take_bool(&call.in)" : ""} ? ${value} : ${failure};`,
  ];
}

/** The body of a variant that has no text of its own, and so only calls the plain function. */
function derivedBody(callable: Callable, variant: Variant, library: Library): string[] {
  const plain = `${functionName(callable, library)}(${parametersOf(callable, "plain", library)
    .map(({ name }) => name)
    .join(", ")})`;
  if (variant === "wide")
    return ["/* Every string ends in a zero of the widest kind. */", `(void)${WIDTH};`, `return ${plain};`];
  const divided = positionFields(callable).map(
    (field) => `if (${WIDTH} > 0) result.${valueName(field)} /= (unsigned int)${WIDTH};`,
  );
  return [`${resultText(callable, variant, library)} result = ${plain};`, ...divided, "return result;"];
}

function body(callable: Callable, variant: Variant, library: Library): string[] {
  const { kind, returns, lifetime, builtin, parameters } = callable;
  if (variant !== "plain" && !takesText(callable)) return derivedBody(callable, variant, library);
  if (builtin) return [builtinBody(callable)];
  if (lifetime === "live")
    return [
      `return live_list(${callable.const ? "(void *)" : ""}ths, ${operationName(callable)}, ${itemShape(returns as ListType)});`,
    ];
  return [
    "Call call;",
    `call_begin(&call, ${operationName(callable)});`,
    ...(kind === "method" ? ["call_object(&call, ths);"] : []),
    ...parameters.flatMap((parameter) => putParameter(parameter, variant)),
    ...runCall(callable, variant, library),
    "call_end(&call);",
    ...(conventionOf(callable) === "nothing" ? [] : ["return result;"]),
  ];
}

function functionLines(callable: Callable, library: Library): string[] {
  return spaced(
    variantsOf(callable).map((variant) =>
      definition(prototype(callable, variant, library), body(callable, variant, library)),
    ),
  );
}

function classLines(owner: Class, library: Library): string[] {
  const pointer = pointerTo(owner, library);
  return spaced([
    ...on("c", membersOf(owner)).map((member) => functionLines(member, library)),
    hasCast(owner)
      ? definition(`${pointer} ${castName(owner, library)}(struct ${errorNames(library).holder} * obj)`, [
          "return (void *)obj;",
        ])
      : [],
    owner.destructor
      ? definition(`void ${destructorName(owner, library)}(${pointer} ths)`, [
          `${owner.holds ? "list" : "object"}_delete(ths);`,
        ])
      : [],
  ]);
}

function errorFunctions(library: Library): string[] {
  const names = errorNames(library);
  const holder = `const struct ${names.holder} * ths`;
  return spaced([
    definition(`int ${names.isA}(const struct ${names.error} * ths, const struct ${names.info} * e)`, [
      `const struct ${names.info} * kind = ths ? ths->err : NULL;`,
      "while (kind && kind != e) kind = kind->isa;",
      "return kind != NULL;",
    ]),
    definition(`unsigned int ${names.number}(${holder})`, ["return object_error(ths) != NULL;"]),
    definition(`const char * ${names.message}(${holder})`, ["return object_error_message(ths);"]),
    definition(`const struct ${names.error} * ${names.get}(${holder})`, ["return object_error(ths);"]),
    definition(`void ${names.destroy}(struct ${names.holder} * ths)`, ["object_delete(ths);"]),
  ]);
}

/** The helpers for the types that cross the wire, each before its first use, and none that is unused. */
function marshallingBlocks(model: Model): string[][] {
  const { library } = model;
  const all = on("c", callablesOf(model));
  const called = all.filter(({ builtin }) => !builtin);
  const blocks = new Map<string, string[]>();
  const listHelpers = (type: Type | undefined): void => {
    if (type?.kind !== "list") return;
    if (type.container)
      blocks.set(`collect ${type.container.name}`, collectFunction(type.container, library));
    else blocks.set(`view ${type.view?.name}`, viewShape(type));
  };
  const copyHelper = (type: Type | undefined): void => {
    const inner = type && required(type);
    if (inner?.kind === "struct" && inner.definition.byValue)
      blocks.set(`copy ${inner.definition.name}`, copyFunction(inner.definition, library));
  };
  for (const struct of structsPassed(called)) blocks.set(`put ${struct.name}`, putFunction(struct, library));
  for (const { returns } of all) copyHelper(returns);
  for (const struct of structsReturned(called)) {
    for (const { type } of struct.fields) [listHelpers, copyHelper].forEach((add) => add(type));
    blocks.set(`shape ${struct.name}`, structShape(struct, library));
  }
  for (const each of called)
    if (!each.owned && each.lifetime !== "live" && !containerOf(each)) listHelpers(each.returns);
  return [...blocks.values()];
}

export function sourceText(model: Model): string {
  const { library } = model;
  return fileText([
    [
      "/* Only what the header declares is visible outside the library. */",
      "#pragma GCC visibility push(default)",
      `#include "${library.cPrefix}.h"`,
      "#pragma GCC visibility pop",
    ],
    ['#include "call.h"'],
    tableLines(model),
    ...marshallingBlocks(model),
    errorFunctions(library),
    ...on("c", model.classes).map((owner) => classLines(owner, library)),
    ...on("c", model.functions).map((each) => functionLines(each, library)),
  ]);
}
