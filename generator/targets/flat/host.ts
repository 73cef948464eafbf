/** `host.ts`: for each operation of the wire, the reading of its arguments, its call, and the writing of its result. */
import { type Outcome, planOf } from "../../model/calls.ts";
import type {
  Callable,
  Field,
  Interface,
  Model,
  Parameter,
  Primitive,
  Struct,
  Type,
} from "../../model/model.ts";
import { checksumOf, operationsOf, structsPassed, structsReturned } from "../../model/operations.ts";
import {
  engineClasses,
  filledType,
  givesText,
  isHandle,
  isPrimitive,
  isRecursive,
  presenceTestOf,
  takesDocuments,
  titleOf,
} from "../../model/queries.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { checkImports, engineCall } from "../typescript/checks.ts";
import { constantName, errorClass, typeName, valueName } from "../typescript/naming.ts";
import { sourceFile } from "../typescript/source-file.ts";
import { literal, OVER_CONTRACT, plainResultText, typeText } from "../typescript/types.ts";
import { batched, batchImports, ownType } from "./classes.ts";
import { caseLiteral, caseSwitch, fieldOf, infoOf, presenceTest, structLiteral } from "./values.ts";

/** The wire reader's and writer's method for each primitive that needs no more than that. */
const WIRE_METHODS: Partial<Record<Primitive, string>> = {
  bool: "bool",
  int: "int",
  "unsigned int": "unsigned",
  int64: "int64",
  uint64: "uint64",
  double: "double",
  string: "string",
  bytes: "bytes",
  json: "json",
  setting: "setting",
};

function read(type: Type): string {
  switch (type.kind) {
    case "primitive":
      if (isPrimitive(type, "offset", "length")) return `call.${type.name}In(call.request.unsigned())`;
      if (type.name === "options") return "call.request.map(() => call.request.setting())";
      return type.name === "encoded string" ? "call.text()" : `call.request.${WIRE_METHODS[type.name]}()`;
    case "enum":
      return `call.request.choice(types.${constantName(type.definition)})`;
    case "object":
    case "interface":
      return `call.object(${infoOf(type.definition)})`;
    case "struct":
      return `read${typeName(type.definition)}(call)`;
    default:
      return `call.request.${type.kind}(() => ${read(type.element)})`;
  }
}

function write(type: Type, value: string): string {
  switch (type.kind) {
    case "primitive":
      if (isPrimitive(type, "offset", "length")) return `call.reply.unsigned(call.${type.name}Out(${value}))`;
      return type.name === "encoded string"
        ? `call.reply.string(${value}, call.encoding)`
        : `call.reply.${WIRE_METHODS[type.name]}(${value})`;
    case "enum":
      return `call.reply.choice(${value}, types.${constantName(type.definition)})`;
    case "object":
    case "interface":
      return `call.give(${infoOf(type.definition)}, ${value})`;
    case "struct":
      return `write${typeName(type.definition)}(call, ${value})`;
    default:
      return `call.reply.${type.kind}(${value}, (item) => ${write(type.element, "item")})`;
  }
}

/** The wire's form of a value that an event of another kind does not have. */
function writeZeros(type: Type): string {
  if (type.kind === "list" || type.kind === "map") return "call.reply.list([], () => {})";
  if (isHandle(type)) return "call.reply.unsigned(NO_OBJECT)";
  if (isPrimitive(type, "setting")) return 'call.reply.setting("")';
  if (isPrimitive(type, "json")) return "call.reply.json(null)";
  if (type.kind === "struct" && type.definition.cases) {
    const { cases } = type.definition;
    // The first case may be the variant again.
    const index = Math.max(
      0,
      cases.findIndex((each) => !each.type || !isRecursive(each.type, type.definition)),
    );
    const value = cases[index].type;
    return `call.reply.record(() => { call.reply.unsigned(${index}); ${value ? writeZeros(value) : ""} })`;
  }
  if (type.kind === "struct")
    return `call.reply.record(() => { ${type.definition.fields.map((field) => `${field.default === undefined ? "" : "call.reply.bool(true); "}${writeZeros(filledType(field))};`).join(" ")} })`;
  if (type.kind === "optional" || isPrimitive(type, "bool")) return "call.reply.bool(false)";
  // The empty string is its size, 0.
  return isPrimitive(type, "double", "int64", "uint64") ? "call.reply.double(0)" : "call.reply.unsigned(0)";
}

function ownStruct(definition: Struct): string {
  return typeText({ kind: "struct", definition }, OVER_CONTRACT);
}

function writer(struct: Struct): string {
  const writeField = (field: Field): string => {
    const [test, statement] = [presenceTest(struct, field), write(filledType(field), fieldOf(struct, field))];
    if (field.default !== undefined) return `call.reply.bool(true);\n${statement};`;
    return test ? `if (${test}) ${statement}; else ${writeZeros(field.type)};` : `${statement};`;
  };
  const body = struct.cases
    ? caseSwitch(struct.cases, ({ type }, index) =>
        type
          ? `call.reply.unsigned(${index}); return ${write(type, "value.value")};`
          : `return call.reply.unsigned(${index});`,
      )
    : struct.fields.map(writeField).join("\n");
  return `function write${typeName(struct)}(call: HostCall, value: ${ownStruct(struct)}): void { call.reply.record(() => {\n${body}\n}); }`;
}

function reader(struct: Struct): string {
  const readField = ({ type }: Field): string =>
    type.kind === "optional" ? `call.request.field(() => ${read(type.element)})` : read(type);
  const body = struct.cases
    ? `{ ${caseLiteral(struct.cases, "call.request.unsigned()", ({ type }) => read(type), "misuse")} }`
    : `(${structLiteral(struct, readField)})`;
  return `function read${typeName(struct)}(call: HostCall): ${ownStruct(struct)} { return call.request.record<${ownStruct(struct)}>(() => ${body}); }`;
}

function arrow(body: string): string {
  return `(${/\bcall[.,)]/.test(body) ? "call" : ""}) => ${body}`;
}

function readParameter({ type, document, since, default: usual = "" }: Parameter): string {
  const value = since ? `call.request.isAtEnd ? ${literal(type, usual, true)} : ${read(type)}` : read(type);
  return document ? `call.asDocument${type.kind === "list" ? "s" : ""}(${value})` : value;
}

/** Statements that give the client `result`. */
function finish(outcome: Outcome, callable: Callable): string | undefined {
  if (outcome.kind === "nothing") return undefined;
  const value = outcome.type;
  const written = (): string =>
    value.kind === "list" && takesDocuments(callable)
      ? `call.reply.list(result, call.inEachDocument((item) => ${write(value.element, "item")}))`
      : write(value, givesText(callable) ? "call.asOwnText(result)" : "result");
  return outcome.kind === "object"
    ? `call.made(${infoOf(outcome.type.definition)}, result${outcome.isLent ? ", true" : ""});`
    : `${written()};${outcome.makesBundle ? "\ncall.madeBundle();" : ""}`;
}

function operation(callable: Callable): string {
  const { receiver, outcome } = planOf(callable);
  const value = batched(
    callable,
    engineCall(
      callable,
      callable.parameters.map(readParameter),
      receiver && `call.object(${infoOf(receiver)})`,
    ),
  );
  const ending = finish(outcome, callable);
  const body = callable.isAsync
    ? `call.later<${plainResultText(callable, OVER_CONTRACT)}>((_signal) => ${value}${ending ? `, (call, result) => { ${ending} }` : ""})`
    : ending
      ? `{\nconst result = ${value};\n${ending}\n}`
      : value;
  return `// ${titleOf(callable)}\n${arrow(body)},`;
}

/** The function that makes the engine's object for an implementation that is in the client. */
function proxy(definition: Interface, numberOf: (method: Callable) => number | undefined): string {
  const writeArgument = ({ type, document }: Parameter, index: number): string =>
    `${write(type, document ? `call.asDocument(args[${index}])` : `args[${index}]`)};`;
  const callBack = (method: Callable): string => {
    const { parameters, returns } = method;
    return `callBack(${numberOf(method)}, ${arrow(`{ ${parameters.map(writeArgument).join("\n")} }`)}, ${arrow(returns ? read(returns) : "{}")})`;
  };
  const members = definition.methods.flatMap((method) => {
    const [name, { reads, parameters }] = [valueName(method), method];
    if (reads) return "field" in reads ? `get ${name}() { return ${callBack(method)}; }` : [];
    const body = `(${parameters.length > 0 ? "...args" : ""}) => ${callBack(method)}`;
    const has = presenceTestOf(method);
    return has
      ? `get ${name}(): ${ownType(definition)}["${name}"] { return ${callBack(has)} ? ${body} : undefined; }`
      : `${name}: ${body}`;
  });
  return `{ info: ${infoOf(definition)}, proxy: (${members.length > 0 ? "callBack" : ""}): ${ownType(definition)} => ({\n${members.join(",\n")} }) },`;
}

export function hostFile(model: Model, { runtime }: Paths): GeneratedFile {
  const operations = operationsOf(model);
  const callables = operations.map(({ callable }) => callable);
  const numbers = new Map(operations.map(({ callable, number }) => [callable, number]));
  const numberOf = (method: Callable): number | undefined => numbers.get(method);
  const proxies = model.interfaces
    .filter(({ surfaces }) => surfaces.size > 1)
    .map((each) => proxy(each, numberOf));
  const imports = {
    ...checkImports(runtime, "../typescript"),
    ...batchImports(runtime),
    [`${runtime}/host/call.ts`]: ["type HostCall", "NO_OBJECT"],
    [`${runtime}/host/dispatcher.ts`]: ["type Operation", "type Served"],
    "../typescript/errors.ts": ["engineBug", "ERROR_KINDS", "misuse", errorClass(model.library)],
    "./classes.ts": ["* as classes"],
  };
  return sourceFile("flat/host.ts", imports, [
    ...structsPassed(callables).map(reader),
    ...structsReturned(callables).map(writer),
    `const operations: readonly Operation[] = [\n${callables.map(operation).join("\n")}\n];`,
    `const interfaces: Served["interfaces"] = [${proxies.join("\n")}];`,
    `export const served: Served = { checksum: "${checksumOf(model)}", operations, hasTasks: ${callables.some(({ isAsync }) => isAsync)}, interfaces, classes: [${engineClasses(model).map(infoOf).join(", ")}], errorKinds: ERROR_KINDS, errorClass: ${errorClass(model.library)}, misuse, engineBug };`,
    `export { serve } from "${runtime}/host/serve.ts";`,
  ]);
}
