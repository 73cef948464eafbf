/** `_api.py`: the classes and functions that users call, and the interfaces that they implement. */
import type { Callable, Class, Interface, Model } from "../../model/model.ts";
import { declaredMethods, isInterface, isPrimitive, membersOf, on } from "../../model/queries.ts";
import { indented, spaced } from "../words.ts";
import { classLines, keywordsOf } from "./data.ts";
import { className, memberName, parameterName, proxyName } from "./naming.ts";
import { protocolsOf } from "./protocols.ts";
import {
  callName,
  definition,
  docOf,
  docstring,
  INDENT,
  parameterText,
  resultText,
  type Scope,
  stringLiteral,
  tuple,
  typeText,
  warningLines,
  within,
} from "./types.ts";

function invocation(callable: Callable): string {
  const args = [
    ...(callable.kind === "method" ? ["self._handle"] : []),
    ...callable.parameters.map(parameterName),
  ];
  return `_calls.${callName(callable)}(${args.join(", ")})`;
}

function callableDoc(callable: Callable): string {
  const notes = callable.parameters
    .filter((each) => each.doc)
    .map((each) => `:param ${parameterName(each)}: ${each.doc}`);
  return [docOf(callable), ...(notes.length > 0 ? ["", ...notes] : [])].join("\n").trim();
}

interface Def {
  readonly decorators: readonly string[];
  readonly name: string;
  readonly first: readonly string[];
  readonly result: string;
  readonly statement: string;
}

/**
 * Options are keyword arguments: `open(lang="en", run_together=True)`. A type checker is shown each one. The
 * function itself takes any, in the caller's order, and the engine judges them.
 */
function defLines(callable: Callable, def: Def, model: Model, scope: Scope): string[] {
  const { decorators, name, first, result, statement } = def;
  const options = callable.parameters.find(({ type }) => isPrimitive(type, "options"));
  const named = callable.parameters.filter((each) => each !== options);
  const parameters = [...first, ...named.map((each) => parameterText(each, scope))];
  const body = [
    ...warningLines(
      callable,
      [callable.owner && className(callable.owner), name === "__init__" ? "" : name]
        .filter(Boolean)
        .join("."),
    ),
    statement,
  ];
  const doc = callableDoc(callable);
  if (!options) return [...decorators, ...definition(name, parameters, result, doc, body)];

  const taken = new Set([...first, ...named.map(parameterName)]);
  const keywords = keywordsOf(model, scope).flatMap((each) =>
    taken.has(each.name) ? [] : `${each.name}: ${each.type} = ...`,
  );
  const real = definition(name, [...parameters, `**${parameterName(options)}: Setting`], result, doc, body);
  if (keywords.length === 0) return [...decorators, ...real];
  const typed = definition(name, [...parameters, "*", ...keywords], result, doc, ["..."]);
  return spaced([
    ["if _typing.TYPE_CHECKING:"],
    indented([...decorators, ...typed], INDENT),
    ["else:"],
    indented([...decorators, "@_idioms.with_keywords(_types.Options)", ...real], INDENT),
  ]);
}

function callableLines(callable: Callable, model: Model, scope: Scope): string[] {
  const { kind, returns, reads } = callable;
  const value = kind === "constructor" ? `cls._wrap(${invocation(callable)})` : invocation(callable);
  const def = {
    decorators: kind === "constructor" ? ["@classmethod"] : reads && "field" in reads ? ["@property"] : [],
    name: memberName(callable),
    first: { constructor: ["cls"], method: ["self"], function: [] }[kind],
    result: resultText(callable, scope),
    statement: returns ? `return ${value}` : value,
  };
  return defLines(callable, def, model, scope);
}

function initialiserLines(owner: Class, model: Model, scope: Scope): string[] {
  const first = on("python", owner.constructors).at(0);
  const def = { decorators: [], name: "__init__", first: ["self"], result: "None" };
  return first
    ? defLines(first, { ...def, statement: `self._handle = ${invocation(first)}` }, model, scope)
    : definition("__init__", ["self"], "None", "", [
        `raise TypeError("A ${className(owner)} is made by a method of another object.")`,
      ]);
}

function ownClassLines(owner: Class, model: Model, outer: Scope): string[] {
  const members = on("python", membersOf(owner));
  const scope = within(outer, members.map(memberName));
  const methods = members.map((each) => callableLines(each, model, scope));
  if (isInterface(owner)) {
    const needed = owner.methods.filter(
      ({ role, reads }) => role !== "optional" && !(reads && "presenceOf" in reads),
    );
    const facts = [
      `_interface = ${stringLiteral(owner.name)}`,
      ...`_members = ${tuple(needed.map((each) => stringLiteral(memberName(each))))}`.split("\n"),
    ];
    return classLines(`${proxyName(owner)}(_bridge.Proxy)`, facts, ...methods);
  }
  const { base, blocks } = protocolsOf(owner, scope);
  return classLines(
    `${className(owner)}(Object${base ? `, ${base}` : ""})`,
    docstring(docOf(owner)),
    initialiserLines(owner, model, scope),
    ...methods,
    ...blocks,
  );
}

/** A protocol has no way to say that a method is optional, so those are only in its text. */
function interfaceLines(owner: Interface, outer: Scope): string[] {
  const scope = within(outer, owner.methods.map(memberName));
  const parametersOf = ({ parameters }: Callable): string[] => [
    "self",
    ...parameters.map((each) => `${parameterName(each)}: ${typeText(each.type, scope)}`),
  ];
  const methods = declaredMethods(owner);
  const optional = methods
    .filter(({ role }) => role === "optional")
    .map((each) =>
      `It may have \`${memberName(each)}(${parametersOf(each).join(", ")}) -> ${resultText(each, scope)}\`. ${each.doc}`.trim(),
    );
  const fields = owner.fields.map((field) => [
    "@property",
    ...definition(memberName(field), ["self"], typeText(field.type, scope), docOf(field), [
      "raise AttributeError",
    ]),
  ]);
  return classLines(
    `${className(owner)}(_typing.Protocol)`,
    docstring(
      [docOf(owner), "Any object with these members will do. A method fails by raising.", ...optional]
        .filter(Boolean)
        .join("\n\n"),
    ),
    ...(fields.length > 0 ? [["if _typing.TYPE_CHECKING:", ...indented(spaced(fields), INDENT)]] : []),
    ...methods
      .filter(({ role }) => role !== "optional")
      .map((each) => [
        "@_abc.abstractmethod",
        ...definition(
          memberName(each),
          parametersOf(each),
          resultText(each, scope, true),
          callableDoc(each),
          [],
        ),
      ]),
  );
}

export function apiBlocks(model: Model): string[][] {
  const functions = on("python", model.functions);
  const scope = within({ types: "_types.", classes: "" }, functions.map(memberName));
  return [
    ...on("python", model.classes).map((owner) => ownClassLines(owner, model, scope)),
    ...on("python", model.interfaces).flatMap((owner) => [
      interfaceLines(owner, scope),
      ownClassLines(owner, model, scope),
    ]),
    ...functions.map((each) => callableLines(each, model, scope)),
  ];
}
