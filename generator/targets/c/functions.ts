/** The C function for each call. It only marshals: the runtime does the rest. */
import {
  containerOf,
  conventionOf,
  failsNegative,
  isByValue,
  positionFields,
  statusesOf,
  takesText,
  type Variant,
  variantsOf,
} from "../../model/c-functions.ts";
import { planOf } from "../../model/calls.ts";
import type { Callable, Library, ListType, Parameter, Type } from "../../model/model.ts";
import { isHandle, isOptionsStruct, isPrimitive, isText, required } from "../../model/queries.ts";
import { indented, snakeCase, spaced } from "../words.ts";
import { completionNames, stepPrototypes } from "./async.ts";
import { addAll, Marshalling } from "./marshalling.ts";
import { CONTAINER, fieldName, functionName, parameterName, parameterNames, WIDTH } from "./naming.ts";
import { operationName } from "./tables.ts";
import { itemText, parametersOf, prototype, resultText } from "./types.ts";

export function definition(head: string, body: readonly string[]): string[] {
  return [`${head} {`, ...indented(body), "}"];
}

/** The initialiser of a struct that is returned by value when there is none: zeros and empty strings. */
function nothingOf(type: Type): string {
  const inner = required(type);
  const fields = inner.kind === "struct" && inner.definition.byValue ? inner.definition.fields : undefined;
  return `{${fields?.map((field) => (isText(field.type) ? '""' : "0")).join(", ") ?? "0"}}`;
}

function builtinBody({ role, returns, parameters }: Callable, library: Library): string {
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
    case "next": {
      if (!returns || !isByValue(returns)) return "return list_next(ths);";
      const struct = itemText(required(returns), library);
      return `return list_at_end(ths) ? (${struct})${nothingOf(returns)} : *(const ${struct} *)list_next(ths);`;
    }
    case "assign":
      return `list_assign(ths, ${parameterName(parameters[0])});`;
    default:
      return `return list_${snakeCase(role ?? "")}(ths);`;
  }
}

function putParameter(parameter: Parameter, variant: Variant, marshalling: Marshalling): string[] {
  const [name, second, width = "WIDTH_UNSTATED"] = parameterNames(parameter, variant);
  const { type } = parameter;
  if (isPrimitive(type, "encoded string")) return [`call_text(&call, ${name}, ${second}, ${width});`];
  if (type.kind === "list")
    return [`put_range(&call, ${marshalling.describeItem(type.element)}, ${name}, ${second});`];
  // A struct with no fields on the wire has all of its defaults.
  if (isOptionsStruct(type))
    return [`if (${name}) ${marshalling.put(type, name, "&call")}`, "else put_unsigned(&call.out, 0);"];
  if (!isPrimitive(required(type), "bytes")) return [marshalling.put(type, name, "&call")];
  const bytes = `put_bytes(&call.out, ${name}, ${name} ? ${second} : 0);`;
  return type.kind === "optional"
    ? [`put_bool(&call.out, ${name} != NULL);`, `if (${name}) ${bytes}`]
    : [bytes];
}

/** Statements that run the call and leave what it returns in `result`. */
function runCall(callable: Callable, variant: Variant, library: Library, marshalling: Marshalling): string[] {
  const { returns, owned } = callable;
  const result = `${resultText(callable, variant, library)} result`;
  const container = containerOf(callable);
  const convention = conventionOf(callable);
  if (convention === "outcome") return [`${result} = call_outcome(&call);`];
  if (container)
    return [
      `${result} = call_run(&call);`,
      "if (result) {",
      ...indented([
        "deadline_suspend();",
        ...addAll(container, "&call.in", CONTAINER, library),
        "deadline_resume();",
      ]),
      "}",
    ];
  const statuses = statusesOf(callable);
  if (!returns)
    return [
      convention === "status"
        ? `${result} = call_run(&call) ? ${statuses.success} : ${statuses.failure};`
        : "call_run(&call);",
    ];
  if (isHandle(returns)) return ["call_run(&call);", `${result} = (void *)call.made;`];
  const isPointer = result.includes("*");
  const value =
    returns.kind === "list" && owned
      ? `take_owned_list(&call.in, ${marshalling.describeItem(returns.element)})`
      : marshalling.take(returns, "&call.in");
  if (value)
    return [
      `${result} = call_run(&call) ? ${value} : ${failsNegative(callable) ? "-1" : isPointer ? "NULL" : "0"};`,
    ];
  const [taken, presence] =
    isByValue(returns) && returns.kind === "optional"
      ? [returns.element, " && take_bool(&call.in)"]
      : [returns, ""];
  return [
    `${result} = ${isPointer ? "NULL" : nothingOf(returns)};`,
    `if (call_run(&call)${presence}) take_into(&call.in, ${marshalling.describe(taken)}, &result);`,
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
    (field) => `if (${WIDTH} > 0) result.${fieldName(field)} /= (unsigned int)${WIDTH};`,
  );
  return [`${resultText(callable, variant, library)} result = ${plain};`, ...divided, "return result;"];
}

/** Statements that begin the call, and put its objects and arguments in. */
function beginning(callable: Callable, variant: Variant, marshalling: Marshalling): string[] {
  return [
    "Call call;",
    `call_begin(&call, ${operationName(callable)});`,
    ...(planOf(callable).receiver ? ["call_object(&call, ths);"] : []),
    ...callable.parameters.flatMap((parameter) => putParameter(parameter, variant, marshalling)),
  ];
}

function stepLines(callable: Callable, library: Library, marshalling: Marshalling): string[][] {
  const [{ start, result }, { done, data }] = [
    stepPrototypes(callable, library),
    completionNames(callable, library),
  ];
  return [
    definition(start, [
      ...beginning(callable, "plain", marshalling),
      `void *result = task_start(&call, (Completion *)${done}, ${data});`,
      "call_end(&call);",
      "return result;",
    ]),
    definition(result, [
      "Call call;",
      `task_resume(&call, ${operationName(callable)}, ths);`,
      ...runCall(callable, "plain", library, marshalling),
      "call_end(&call);",
      ...(conventionOf(callable) === "nothing" ? [] : ["return result;"]),
    ]),
  ];
}

function body(callable: Callable, variant: Variant, library: Library, marshalling: Marshalling): string[] {
  const { returns, lifetime, builtin, parameters } = callable;
  if (variant !== "plain" && !takesText(callable)) return derivedBody(callable, variant, library);
  if (builtin) return [builtinBody(callable, library)];
  if (lifetime === "live")
    return [
      `return live_list(${callable.const ? "(void *)" : ""}ths, ${operationName(callable)}, ${marshalling.describeItem((returns as ListType).element)});`,
    ];
  const known = variant === "plain" && planOf(callable).knownFrom;
  const value = (): string => ["ths", ...parameterNames(parameters[0], variant)].join(", ");
  return [
    ...(known ? [`int known = known_answer(${value()});`, "if (known != KNOWN_NOTHING) return known;"] : []),
    ...beginning(callable, variant, marshalling),
    ...runCall(callable, variant, library, marshalling),
    "call_end(&call);",
    ...(known ? [`if (result >= 0) known_count_call(ths, ${operationName(known)});`] : []),
    ...(conventionOf(callable) === "nothing" ? [] : ["return result;"]),
  ];
}

export function functionLines(callable: Callable, library: Library, marshalling: Marshalling): string[] {
  return spaced([
    ...variantsOf(callable).map((variant) =>
      definition(prototype(callable, variant, library), body(callable, variant, library, marshalling)),
    ),
    ...(callable.isAsync ? stepLines(callable, library, marshalling) : []),
  ]);
}
