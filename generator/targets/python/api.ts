/** `_api.py`: the classes and functions that users call. */
import { WORKING } from "../../model/events.ts";
import type { Callable, Class, Model, Parameter } from "../../model/model.ts";
import { isPrimitive, methodInRole, on } from "../../model/queries.ts";
import { classLines } from "./data.ts";
import { className, enumMember, memberName } from "./naming.ts";
import { callName, definition, docstring, INDENT, parameterText, resultText, typeText } from "./types.ts";

const TYPES = "_types.";

/** Options are keyword arguments: `open(lang="en", run_together=True)`. */
function declared(parameter: Parameter): string {
  return isPrimitive(parameter.type, "options")
    ? `**${memberName(parameter)}: Setting`
    : parameterText(parameter, TYPES);
}

function invocation(callable: Callable): string {
  const args = callable.parameters.map((each) =>
    each.type.kind === "object"
      ? `${className(each.type.definition)}._unwrap(${memberName(each)})`
      : memberName(each),
  );
  return `_calls.${callName(callable)}(${[...(callable.kind === "method" ? ["self._handle"] : []), ...args].join(", ")})`;
}

function docOf({ doc, parameters }: Callable): string {
  const notes = parameters
    .filter((each) => each.doc)
    .map((each) => `:param ${memberName(each)}: ${each.doc}`);
  return [doc, ...(notes.length > 0 ? ["", ...notes] : [])].join("\n");
}

function callableLines(callable: Callable): string[] {
  const { kind, returns } = callable;
  const first = { constructor: ["cls"], method: ["self"], function: [] }[kind];
  const value =
    returns?.kind === "object"
      ? `${kind === "constructor" ? "cls" : className(returns.definition)}._wrap(${invocation(callable)})`
      : invocation(callable);
  const lines = definition(
    memberName(callable),
    [...first, ...callable.parameters.map(declared)],
    resultText(callable, TYPES),
    docOf(callable),
    [returns ? `return ${value}` : value],
  );
  return kind === "constructor" ? ["@classmethod", ...lines] : lines;
}

/** Python's protocols, for the methods whose roles suit them. */
function protocols(owner: Class): string[][] {
  const [elements, size, contains, clone, poll] = (
    ["elements", "size", "contains", "clone", "poll"] as const
  ).map((role) => {
    const method = methodInRole(owner, role);
    return method?.surfaces.has("python") ? method : undefined;
  });
  const blocks: string[][] = [];
  if (elements?.returns?.kind === "list") {
    blocks.push(
      definition("__iter__", ["self"], `Iterator[${typeText(elements.returns.element, TYPES)}]`, "", [
        `return iter(self.${memberName(elements)}())`,
      ]),
    );
  }
  if (poll && owner.event?.fields[0].type.kind === "enum") {
    const working = `${TYPES}${className(owner.event.fields[0].type.definition)}.${enumMember({ name: WORKING })}`;
    const body = [
      `while event := self.${memberName(poll)}():`,
      `${INDENT}if event.kind is not ${working}:`,
      `${INDENT}${INDENT}yield event`,
    ];
    blocks.push(
      definition(
        "events",
        ["self"],
        `Iterator[${TYPES}${className(owner.event)}]`,
        "The events that are due, up to the end of the current task.",
        body,
      ),
    );
  }
  const aliases = Object.entries({ __len__: size, __contains__: contains, __copy__: clone });
  return [...blocks, aliases.flatMap(([name, method]) => (method ? `${name} = ${memberName(method)}` : []))];
}

function ownClassLines(owner: Class): string[] {
  const constructors = on("python", owner.constructors);
  const first = constructors.at(0);
  const initialiser = first
    ? definition("__init__", ["self", ...first.parameters.map(declared)], "None", docOf(first), [
        `self._handle = ${invocation(first)}`,
      ])
    : definition("__init__", ["self"], "None", "", [
        `raise TypeError("A ${className(owner)} is made by a method of another object.")`,
      ]);
  const members = [...constructors, ...on("python", owner.methods)].map(callableLines);
  return classLines(
    `${className(owner)}(Object)`,
    docstring(owner.doc),
    initialiser,
    ...members,
    ...protocols(owner),
  );
}

export function apiBlocks(model: Model): string[][] {
  return [
    ...on("python", model.classes).map(ownClassLines),
    ...on("python", model.functions).map(callableLines),
  ];
}
