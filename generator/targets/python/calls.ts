/** `_calls.py`: a function for each operation, over handles, which both Python surfaces use. */
import type { Callable, Model, Primitive, Struct, Type } from "../../model/model.ts";
import {
  checksumOf,
  type Operation,
  operationsOf,
  structsPassed,
  structsReturned,
} from "../../model/operations.ts";
import { snakeCase } from "../words.ts";
import { className, memberName } from "./naming.ts";
import { callName, definition, INDENT, typeText } from "./types.ts";

const TYPES = "_types.";

/** The method of the bridge's Writer and Reader for each primitive. The rest are unsigned. */
const WIRE_METHODS: Partial<Record<Primitive, string>> = {
  bool: "boolean",
  int: "integer",
  double: "double",
  string: "string",
  "encoded string": "string",
  bytes: "binary",
  setting: "setting",
};

const CONTAINERS = { list: "sequence", map: "mapping", optional: "optional" };

function write(type: Type, value: string): string {
  if ("element" in type)
    return `request.${CONTAINERS[type.kind]}(${value}, lambda item: ${write(type.element, "item")})`;
  if (type.kind === "enum") return `request.choice(${value}, ${TYPES}${className(type.definition)})`;
  if (type.kind !== "primitive") return `_write_${snakeCase(type.definition.name)}(request, ${value})`;
  return type.name === "options"
    ? `request.mapping(${value}, request.setting)`
    : `request.${WIRE_METHODS[type.name] ?? "unsigned"}(${value})`;
}

function read(type: Type): string {
  if ("element" in type)
    return `reply.${CONTAINERS[type.kind]}(${`lambda: ${read(type.element)}`.replace(/^lambda: (reply\.\w+)\(\)$/, "$1")})`;
  if (type.kind === "enum") return `reply.choice(${TYPES}${className(type.definition)})`;
  return type.kind === "primitive"
    ? `reply.${WIRE_METHODS[type.name] ?? "unsigned"}()`
    : `_read_${snakeCase(type.definition.name)}(reply)`;
}

function reader(struct: Struct): string[] {
  const type = TYPES + className(struct);
  const fields = struct.fields.map((field) => `${INDENT}${memberName(field)}=${read(field.type)},`);
  return definition(`_read_${snakeCase(struct.name)}`, ["reply: Reader"], type, "", [
    "reply.open_frame()",
    `return ${type}(`,
    ...fields,
    ")",
  ]);
}

function writer(struct: Struct): string[] {
  const fields = struct.fields.map((field) => write(field.type, `value.${memberName(field)}`));
  return definition(
    `_write_${snakeCase(struct.name)}`,
    ["request: Writer", `value: ${TYPES}${className(struct)}`],
    "None",
    "",
    ["frame = request.open_frame()", ...fields, "request.close_frame(frame)"],
  );
}

function callLines({ number, callable }: Operation): string[] {
  const { kind, parameters, returns, owned } = callable;
  const annotated = (type: Type, isArgument: boolean): string =>
    type.kind === "object" ? "Handle" : typeText(type, TYPES, isArgument);
  const self = kind === "method" ? ["self"] : [];
  const handles = [...self, ...parameters.filter(({ type }) => type.kind === "object").map(memberName)];
  const call = `call(${number}, [${handles.join(", ")}], request)`;
  const result =
    returns?.kind === "object" ? `reply.handle(${owned ? "" : "owner=self"})` : returns && read(returns);
  return definition(
    callName(callable),
    [
      ...self.map((name) => `${name}: Handle`),
      ...parameters.map((each) => `${memberName(each)}: ${annotated(each.type, true)}`),
    ],
    returns ? annotated(returns, false) : "None",
    "",
    [
      "request = Writer()",
      ...parameters
        .filter(({ type }) => type.kind !== "object")
        .map((each) => write(each.type, memberName(each))),
      ...(result ? [`reply = ${call}`, `return ${result}`] : [call]),
    ],
  );
}

export function isInPython({ surfaces }: Pick<Callable, "surfaces">): boolean {
  return surfaces.has("python") || surfaces.has("pythonic");
}

export function callBlocks(model: Model): string[][] {
  const operations = operationsOf(model).filter(({ callable }) => isInPython(callable));
  const callables = operations.map(({ callable }) => callable);
  return [
    [`connect("${checksumOf(model)}", _errors.BY_INDEX)`],
    ...structsPassed(callables).map(writer),
    ...structsReturned(callables).map(reader),
    ...operations.map(callLines),
  ];
}
