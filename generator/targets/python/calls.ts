/** `_calls.py`: a function for each operation, which both Python surfaces use, and one for each callback. */
import type { Callable, Class, Model, Primitive, Struct, Type } from "../../model/model.ts";
import {
  checksumOf,
  type Operation,
  operationsOf,
  structsPassed,
  structsReturned,
} from "../../model/operations.ts";
import { isHandle, isInterface } from "../../model/queries.ts";
import { indented, snakeCase } from "../words.ts";
import { className, memberName, parameterName, proxyName } from "./naming.ts";
import { callName, definition, INDENT, type Scope, stringLiteral, typeText } from "./types.ts";

const SCOPE: Scope = { types: "_types.", classes: "_api." };

/** The method of the bridge's Writer and Reader for each primitive. The rest are unsigned. */
const WIRE_METHODS: Partial<Record<Primitive, string>> = {
  bool: "boolean",
  int: "integer",
  int64: "int64",
  uint64: "uint64",
  double: "double",
  string: "string",
  "encoded string": "string",
  bytes: "binary",
  setting: "setting",
};

const CONTAINERS = { list: "sequence", map: "mapping", optional: "optional" };

function wrapper(owner: Class): string {
  return `_api.${isInterface(owner) ? proxyName(owner) : className(owner)}`;
}

function write(type: Type, value: string, out = "request"): string {
  switch (type.kind) {
    case "primitive":
      return type.name === "options"
        ? `${out}.mapping(${value}, ${out}.setting)`
        : `${out}.${WIRE_METHODS[type.name] ?? "unsigned"}(${value})`;
    case "enum":
      return `${out}.choice(${value}, _types.${className(type.definition)})`;
    case "struct":
      return `_write_${snakeCase(type.definition.name)}(${out}, ${value})`;
    case "object":
    case "interface":
      return `${out}.${type.kind === "object" ? "handle" : "implementation"}(${value}, ${wrapper(type.definition)})`;
    default: {
      const item = `lambda item: ${write(type.element, "item", out)}`.replace(
        /^lambda item: (\w+\.\w+)\(item\)$/,
        "$1",
      );
      return `${out}.${CONTAINERS[type.kind]}(${value}, ${item})`;
    }
  }
}

function read(type: Type, from = "reply"): string {
  switch (type.kind) {
    case "primitive":
      return `${from}.${WIRE_METHODS[type.name] ?? "unsigned"}()`;
    case "enum":
      return `${from}.choice(_types.${className(type.definition)})`;
    case "struct":
      return `_read_${snakeCase(type.definition.name)}(${from})`;
    case "object":
    case "interface":
      return `${wrapper(type.definition)}._wrap(${from}.handle())`;
    default:
      return `${from}.${CONTAINERS[type.kind]}(${`lambda: ${read(type.element, from)}`.replace(/^lambda: (\w+\.\w+)\(\)$/, "$1")})`;
  }
}

function reader(struct: Struct): string[] {
  const type = `_types.${className(struct)}`;
  const fields = struct.fields.map(
    (field, index) => `${memberName(field)}=${struct.events && index === 0 ? "kind" : read(field.type)},`,
  );
  const head = struct.events
    ? [
        `kind = ${read(struct.fields[0].type)}`,
        `return _types._${snakeCase(struct.name).toUpperCase()}S[kind](`,
      ]
    : [`return ${type}(`];
  return definition(`_read_${snakeCase(struct.name)}`, ["reply: Reader"], type, "", [
    "reply.open_frame()",
    ...head,
    ...indented(fields, INDENT),
    ")",
  ]);
}

function writer(struct: Struct): string[] {
  const type = `_types.${className(struct)}`;
  const fields = struct.fields.map((field, index) =>
    write(field.type, struct.tuple ? `value[${index}]` : `value.${memberName(field)}`),
  );
  return definition(`_write_${snakeCase(struct.name)}`, ["request: Writer", `value: ${type}`], "None", "", [
    `frame = request.open_record(value, ${type})`,
    ...fields,
    "request.close_frame(frame)",
  ]);
}

/** A constructor gives a handle, so that it can serve `__init__` and a subclass. */
function callLines({ number, callable }: Operation): string[] {
  const { kind, parameters, returns, owned } = callable;
  const made = `reply.made(${owned ? "" : "owner=self"})`;
  const result = !isHandle(returns)
    ? returns && read(returns)
    : kind === "constructor"
      ? made
      : `${wrapper(returns.definition)}._wrap(${made})`;
  return definition(
    callName(callable),
    [
      ...(kind === "method" ? ["self: Handle"] : []),
      ...parameters.map((each) => `${parameterName(each)}: ${typeText(each.type, SCOPE, true)}`),
    ],
    kind === "constructor" ? "Handle" : returns ? typeText(returns, SCOPE) : "None",
    "",
    [
      `request = Writer(${kind === "method" ? "self" : ""})`,
      ...parameters.map((each) => write(each.type, parameterName(each))),
      ...(result ? [`reply = call(${number}, request)`, `return ${result}`] : [`call(${number}, request)`]),
    ],
  );
}

function answerLines(method: Callable): string[] {
  const { parameters, returns, reads, role, owner } = method;
  const name = memberName(reads && "presenceOf" in reads ? reads.presenceOf : method);
  const member =
    role === "optional"
      ? `getattr(self, ${stringLiteral(name)})`
      : `_typing.cast(_api.${className(owner as Class)}, self).${name}`;
  const value = !reads
    ? `${member}(${parameters.map(({ type }) => read(type, "arguments")).join(", ")})`
    : "field" in reads
      ? member
      : `getattr(self, ${stringLiteral(name)}, None) is not None`;
  return definition(
    `_answer_${callName(method)}`,
    ["self: object", "arguments: Reader", "result: Writer"],
    "None",
    "",
    returns ? [`value = ${value}`, write(returns, "value", "result")] : [value],
  );
}

export function isInPython({ surfaces }: Pick<Callable, "surfaces">): boolean {
  return surfaces.has("python") || surfaces.has("pythonic");
}

export function callBlocks(model: Model): string[][] {
  const { errors, library } = model;
  const operations = operationsOf(model).filter(({ callable }) => isInPython(callable));
  const callables = operations.map(({ callable }) => callable);
  const callbacks = operations.filter(({ callable }) => isInterface(callable.owner));
  const answers = callbacks.map(({ number, callable }) => `${number}: _answer_${callName(callable)},`);
  const connection = [
    `"${checksumOf(model)}",`,
    "_errors.BY_INDEX,",
    `host_error=${errors.indexOf(library.hostError)},`,
    `callback_error=${errors.indexOf(library.callbackError)},`,
    ...(answers.length > 0 ? ["answers={", ...indented(answers, INDENT), "},"] : ["answers={},"]),
  ];
  return [
    ...structsPassed(callables).map(writer),
    ...structsReturned(callables).map(reader),
    ...operations.map(callLines),
    ...callbacks.map(({ callable }) => answerLines(callable)),
    ["connect(", ...indented(connection, INDENT), ")"],
  ];
}
