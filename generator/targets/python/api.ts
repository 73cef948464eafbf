/** `_api.py`: the classes and functions that users call, and the interfaces that they implement. */
import { keywordStructOf, planOf } from "../../model/calls.ts";
import type { Callable, Class, Interface, Model, Parameter } from "../../model/model.ts";
import {
  declaredMethods,
  filledType,
  isInterface,
  isPrimitive,
  membersOf,
  on,
  soleMethod,
} from "../../model/queries.ts";
import { indented, spaced } from "../words.ts";
import { classLines, keywordsOf } from "./data.ts";
import { className, memberName, parameterName, proxyName, waitingName } from "./naming.ts";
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
  waitingCallName,
  warningLines,
  within,
} from "./types.ts";

function invocation(callable: Callable, name = callName(callable)): string {
  const keywords = keywordStructOf(callable);
  const argumentOf = (parameter: Parameter): string => {
    if (parameter !== keywords?.parameter) return parameterName(parameter);
    const fields = keywords.fields.map((field) => `${memberName(field)}=${parameterName(field)}`);
    return `_idioms.with_fields(${[parameterName(parameter), ...fields].join(", ")})`;
  };
  const args = [
    ...(planOf(callable).receiver ? ["self._handle"] : []),
    ...callable.parameters.map(argumentOf),
  ];
  return `_calls.${name}(${args.join(", ")})`;
}

/** A last struct of options may be left out, and each of its fields is also a keyword argument. */
function parameterTexts(callable: Callable, named: readonly Parameter[], scope: Scope): string[] {
  const { parameter, fields = [] } = keywordStructOf(callable) ?? {};
  return [
    ...named.map((each) => parameterText(each === parameter ? { ...each, default: "{}" } : each, scope)),
    ...(fields.length > 0 ? ["*"] : []),
    ...fields.map(
      (field) =>
        `${parameterName(field)}: Union[${typeText(filledType(field), scope, true)}, _idioms.Unset] = _idioms.UNSET`,
    ),
  ];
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
  readonly keyword?: "async def";
}

/**
 * Options are keyword arguments: `open(lang="en", run_together=True)`. A type checker is shown each one. The
 * function itself takes any, in the caller's order, and the engine judges them.
 */
function defLines(callable: Callable, def: Def, model: Model, scope: Scope): string[] {
  const { decorators, name, first, result, statement, keyword } = def;
  const options = callable.parameters.find(({ type }) => isPrimitive(type, "options"));
  const named = callable.parameters.filter((each) => each !== options);
  const parameters = [...first, ...parameterTexts(callable, named, scope)];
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
  if (!options) return [...decorators, ...definition(name, parameters, result, doc, body, keyword)];

  const taken = new Set([...first, ...named.map(parameterName)]);
  const keywords = keywordsOf(model, scope).flatMap((each) =>
    taken.has(each.name) ? [] : `${each.name}: ${each.type} = ...`,
  );
  const real = definition(
    name,
    [...parameters, `**${parameterName(options)}: Setting`],
    result,
    doc,
    body,
    keyword,
  );
  if (keywords.length === 0) return [...decorators, ...real];
  const typed = definition(name, [...parameters, "*", ...keywords], result, doc, ["..."], keyword);
  return spaced([
    ["if _typing.TYPE_CHECKING:"],
    indented([...decorators, ...typed], INDENT),
    ["else:"],
    indented([...decorators, "@_idioms.with_keywords(_types.Options)", ...real], INDENT),
  ]);
}

function callableLines(callable: Callable, model: Model, scope: Scope): string[] {
  const { kind, returns, reads, accesses, isAsync } = callable;
  const name = memberName(accesses?.property ?? callable);
  const isGetter = accesses?.how === "get" || (reads && "field" in reads);
  const form = (value: string, more: Partial<Def> = {}): string[] => {
    const def = {
      decorators:
        kind === "constructor"
          ? ["@classmethod"]
          : isGetter
            ? ["@property"]
            : accesses
              ? [`@${name}.setter`]
              : [],
      name,
      first: { constructor: ["cls"], method: ["self"], function: [] }[kind],
      result: resultText(callable, scope),
      statement: returns ? `return ${value}` : value,
    };
    return defLines(callable, { ...def, ...more }, model, scope);
  };
  if (!isAsync)
    return form(kind === "constructor" ? `cls._wrap(${invocation(callable)})` : invocation(callable));
  return spaced(
    [
      form(`await ${invocation(callable)}`, { keyword: "async def" }),
      form(invocation(callable, waitingCallName(callable)), { name: waitingName(callable) }),
    ],
    kind === "function" ? 2 : 1,
  );
}

/** The runtime's base class has the loops, and asks it for each batch. */
function iteratorLines(
  owner: Class,
  { item, isAsync }: NonNullable<Class["yields"]>,
  scope: Scope,
): string[] {
  const [[next], type] = [owner.methods, typeText(item, scope)];
  const batch = resultText(next, scope);
  return classLines(
    `${className(owner)}(_tasks.${isAsync ? "Async" : ""}Items[${JSON.stringify(type)}])`,
    docstring(owner.doc),
    definition("_fetch", ["self"], batch, "", [
      `return ${invocation(next, isAsync ? waitingCallName(next) : undefined)}`,
    ]),
    isAsync
      ? definition("_fetch_later", ["self"], batch, "", [`return await ${invocation(next)}`], "async def")
      : [],
  );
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
  if (owner.yields) return iteratorLines(owner, owner.yields, outer);
  const members = on("python", membersOf(owner));
  const scope = within(outer, members.map(memberName));
  const methods = members.map((each) => callableLines(each, model, scope));
  if (isInterface(owner)) {
    const needed = owner.methods.filter(
      ({ role, reads }) => role !== "optional" && !(reads && "presenceOf" in reads),
    );
    const facts = [
      `_interface = ${stringLiteral(owner.name)}`,
      ...(soleMethod({ kind: "interface", definition: owner }) ? ["_takes_function = True"] : []),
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
