/** `_calls.py`: a function for each operation, which both Python surfaces use, and one for each callback. */
import { planOf } from "../../model/calls.ts";
import type { Callable, Case, Class, Field, Model, Primitive, Struct, Type } from "../../model/model.ts";
import {
  checksumOf,
  type Operation,
  operationsOf,
  structsPassed,
  structsReturned,
} from "../../model/operations.ts";
import { filledType, isInterface, soleMethod } from "../../model/queries.ts";
import { indented, snakeCase } from "../words.ts";
import { caseName, className, memberName, parameterName, proxyName } from "./naming.ts";
import {
  callName,
  definition,
  INDENT,
  type Scope,
  stringLiteral,
  typeText,
  waitingCallName,
} from "./types.ts";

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
  json: "json",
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
      return `${from}.${CONTAINERS[type.kind]}(${readLater(type.element, from)})`;
  }
}

function readLater(type: Type, from = "reply"): string {
  return `lambda: ${read(type, from)}`.replace(/^lambda: (\w+\.\w+)\(\)$/, "$1");
}

function readField(field: Field): string {
  return field.default === undefined ? read(field.type) : `reply.filled(${readLater(filledType(field))})`;
}

function readCase(variant: Struct, cases: readonly Case[]): string[] {
  return [
    cases.length > 1 ? "kind = reply.unsigned()" : "reply.unsigned()",
    ...cases.flatMap((each, index) => {
      const made = `return _types.${caseName(variant, each)}(${each.type ? read(each.type) : ""})`;
      return index < cases.length - 1 ? [`if kind == ${index}:`, INDENT + made] : made;
    }),
  ];
}

function writeCase(variant: Struct, cases: readonly Case[]): string[] {
  return [
    ...cases.flatMap((each, index) => [
      `${index > 0 ? "elif" : "if"} isinstance(value, _types.${caseName(variant, each)}):`,
      ...indented(
        [`request.unsigned(${index})`, ...(each.type ? [write(each.type, "value.value")] : [])],
        INDENT,
      ),
    ]),
    "else:",
    `${INDENT}raise TypeError(f"expected a case of ${className(variant)}, such as ${caseName(variant, cases[0])}, not {type(value).__name__}")`,
  ];
}

function reader(struct: Struct): string[] {
  const type = `_types.${className(struct)}`;
  const fields = struct.fields.map(
    (field, index) => `${memberName(field)}=${struct.events && index === 0 ? "kind" : readField(field)},`,
  );
  const head = struct.events
    ? [
        `kind = ${read(struct.fields[0].type)}`,
        `return _types._${snakeCase(struct.name).toUpperCase()}S[kind](`,
      ]
    : [`return ${type}(`];
  return definition(`_read_${snakeCase(struct.name)}`, ["reply: Reader"], type, "", [
    "reply.open_frame()",
    ...(struct.cases ? readCase(struct, struct.cases) : [...head, ...indented(fields, INDENT), ")"]),
  ]);
}

function writer(struct: Struct): string[] {
  const type = `_types.${className(struct)}`;
  // Any object with the right attributes will do, and one that is older than a field lacks it.
  const valueOf = (field: Field, index: number): string =>
    struct.tuple
      ? `value[${index}]`
      : field.since
        ? `value.${memberName(field)} if hasattr(value, "${memberName(field)}") else None`
        : `value.${memberName(field)}`;
  const fields = struct.cases
    ? writeCase(struct, struct.cases)
    : struct.fields.map((field, index) => write(field.type, valueOf(field, index)));
  return definition(`_write_${snakeCase(struct.name)}`, ["request: Writer", `value: ${type}`], "None", "", [
    `frame = request.open_record(value, ${struct.cases ? "None" : type})`,
    ...fields,
    "request.close_record(frame)",
  ]);
}

/** A constructor gives a handle, so that it can serve `__init__` and a subclass. */
function callBlocksOf({ number, callable }: Operation): string[][] {
  const { kind, parameters, returns, isAsync } = callable;
  const { receiver, outcome } = planOf(callable);
  const made = `reply.made(${outcome.kind === "object" && outcome.isLent ? "owner=self" : ""})`;
  const result =
    outcome.kind !== "object"
      ? returns && read(returns)
      : kind === "constructor"
        ? made
        : `${wrapper(outcome.type.definition)}._wrap(${made})`;
  const form = (name: string, send: string, keyword?: "async def"): string[] =>
    definition(
      name,
      [
        ...(receiver ? ["self: Handle"] : []),
        ...parameters.map((each) => `${parameterName(each)}: ${typeText(each.type, SCOPE, true)}`),
      ],
      kind === "constructor" ? "Handle" : returns ? typeText(returns, SCOPE) : "None",
      "",
      [
        `request = Writer(${receiver ? "self" : ""})`,
        ...parameters.map((each) => write(each.type, parameterName(each))),
        ...(result
          ? [`reply = ${send}(${number}, request)`, `return ${result}`]
          : [`${send}(${number}, request)`]),
      ],
      keyword,
    );
  return isAsync
    ? [
        form(callName(callable), "await _tasks.awaited", "async def"),
        form(waitingCallName(callable), "_tasks.waited"),
      ]
    : [form(callName(callable), "call")];
}

function answerLines(method: Callable): string[] {
  const { parameters, returns, reads, role, owner } = method;
  const name = memberName(reads && "presenceOf" in reads ? reads.presenceOf : method);
  const isSole = isInterface(owner) && soleMethod({ kind: "interface", definition: owner });
  const self = isSole ? `_idioms.implementation(self, ${stringLiteral(name)})` : "self";
  const member =
    role === "optional"
      ? `getattr(self, ${stringLiteral(name)})`
      : `_typing.cast(_api.${className(owner as Class)}, ${self}).${name}`;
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
    ...operations.flatMap(callBlocksOf),
    ...callbacks.map(({ callable }) => answerLines(callable)),
    ["connect(", ...indented(connection, INDENT), ")"],
  ];
}
