/** `host.ts`: for each operation of the wire, the reading of its arguments, its call, and the writing of its result. */
import type { Callable, Model, Primitive, Struct, Type } from "../../model/model.ts";
import { checksumOf, operationsOf, structsPassed, structsReturned } from "../../model/operations.ts";
import { isPrimitive, titleOf } from "../../model/queries.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { constantName, typeName, valueName } from "../typescript/naming.ts";
import { sourceFile } from "../typescript/source-file.ts";
import { engineCall } from "../typescript/types.ts";
import { TYPESCRIPT_IMPORTS } from "./classes.ts";
import { infoOf, presenceTest } from "./values.ts";

/** The wire reader's and writer's method for each primitive that needs no more than that. */
const WIRE_METHODS: Partial<Record<Primitive, string>> = {
  bool: "bool",
  int: "int",
  "unsigned int": "unsigned",
  double: "double",
  string: "string",
  bytes: "bytes",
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
      return `call.object(${infoOf(type.definition)})`;
    case "struct":
    case "interface":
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
    case "struct":
    case "interface":
      return `write${typeName(type.definition)}(call, ${value})`;
    default:
      return `call.reply.${type.kind}(${value}, (item) => ${write(type.element, "item")})`;
  }
}

/** The wire's form of a value that an event of another kind does not have. */
function writeZeros(type: Type): string {
  if (type.kind === "list") return "call.reply.list([], () => {})";
  if (type.kind === "struct")
    return `call.reply.framed(() => { ${type.definition.fields.map((field) => `${writeZeros(field.type)};`).join(" ")} })`;
  if (type.kind === "optional" || isPrimitive(type, "bool")) return "call.reply.bool(false)";
  // The empty string is its size, 0.
  return isPrimitive(type, "double") ? "call.reply.double(0)" : "call.reply.unsigned(0)";
}

function writer(struct: Struct): string {
  const fields = struct.fields.map((field, index) => {
    const test = presenceTest(struct, field);
    const statement = write(field.type, struct.tuple ? `value[${index}]` : `value.${valueName(field)}`);
    return test ? `if (${test}) ${statement}; else ${writeZeros(field.type)};` : `${statement};`;
  });
  return `function write${typeName(struct)}(call: HostCall, value: types.${typeName(struct)}): void { call.reply.framed(() => {\n${fields.join("\n")}\n}); }`;
}

function reader(struct: Struct): string {
  const fields = struct.fields
    .map((field) => `${struct.tuple ? "" : `${valueName(field)}: `}${read(field.type)}`)
    .join(", ");
  return `function read${typeName(struct)}(call: HostCall): types.${typeName(struct)} { return call.request.framed(() => (${struct.tuple ? `[${fields}]` : `{ ${fields} }`})); }`;
}

function operation(callable: Callable): string {
  const { owner, returns, owned, fails } = callable;
  const args = callable.parameters.map(({ type, document }) =>
    document ? `call.asDocument(${read(type)})` : read(type),
  );
  const value =
    engineCall(callable, args, owner && `call.object(${infoOf(owner)})`) +
    (fails === "always" ? ".unwrap()" : "");
  const finish =
    returns?.kind === "object"
      ? `call.made(${infoOf(returns.definition)}, result${owned ? "" : ", true"})`
      : returns && write(returns, "result");
  const body = finish ? `{\nconst result = ${value};\n${finish};\n}` : value;
  return `// ${titleOf(callable)}\n(${/\bcall[.,)]/.test(body) ? "call" : ""}) => ${body},`;
}

export function hostFile(model: Model, { runtime }: Paths): GeneratedFile {
  const callables = operationsOf(model).map(({ callable }) => callable);
  const imports = {
    [`${runtime}/host/dispatcher.ts`]: ["type HostCall", "type Operation", "type Served"],
    ...TYPESCRIPT_IMPORTS,
    "../typescript/errors.ts": ["ERROR_KINDS"],
    "./classes.ts": ["* as classes"],
  };
  return sourceFile("flat/host.ts", imports, [
    ...structsPassed(callables).map(reader),
    ...structsReturned(callables).map(writer),
    `const operations: readonly Operation[] = [\n${callables.map(operation).join("\n")}\n];`,
    `export const served: Served = { checksum: "${checksumOf(model)}", operations, errorKinds: ERROR_KINDS, misuse: classes.misuse };`,
  ]);
}
