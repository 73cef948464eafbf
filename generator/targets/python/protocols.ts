/** Python's protocols, for the classes whose roles suit them. */
import { WORKING } from "../../model/events.ts";
import type { Callable, Class, Role, Type } from "../../model/model.ts";
import { isText, methodInRole, required } from "../../model/queries.ts";
import { className, enumMember, memberName } from "./naming.ts";
import { builtin, definition, INDENT, type Scope, typeText } from "./types.ts";

export interface Protocols {
  /** The abstract base class that gives it the rest of its protocol. */
  readonly base?: string;
  readonly blocks: string[][];
}

function inRole(owner: Class, role: Role): Callable | undefined {
  return methodInRole(owner, role, "python");
}

function call(method: Callable, ...args: string[]): string {
  return `self.${memberName(method)}(${args.join(", ")})`;
}

function itemOf(elements: Callable | undefined): Type | undefined {
  return elements?.returns?.kind === "list" ? elements.returns.element : undefined;
}

/** A class that looks strings up, and whose items are pairs, is a mapping. */
function mapping(owner: Class, scope: Scope): Protocols | undefined {
  const [lookup, elements, size, store, remove] = (
    ["lookup", "elements", "size", "store", "remove"] as const
  ).map((role) => inRole(owner, role));
  const pair = itemOf(elements);
  if (!lookup?.returns || !elements || !size || pair?.kind !== "struct" || !isText(lookup.parameters[0].type))
    return undefined;
  const [first] = pair.definition.fields;
  if (!isText(first.type)) return undefined;
  const [key, value] = [builtin("str", scope), typeText(required(lookup.returns), scope)];
  const missing = (test: string): string[] => [`if ${test}:`, `${INDENT}raise KeyError(key)`];
  const isMutable = store !== undefined && remove !== undefined;
  return {
    base: `_collections.${isMutable ? "Mutable" : ""}Mapping[${key}, ${/^[a-z]+$/.test(value) ? value : JSON.stringify(value)}]`,
    blocks: [
      definition("__iter__", ["self"], `Iterator[${key}]`, "", [
        `return (_idioms.Key.of(pair.${memberName(first)}, pair) for pair in ${call(elements)})`,
      ]),
      definition("__getitem__", ["self", `key: ${key}`], value, "", [
        `value = ${call(lookup, "key")} if isinstance(key, ${key}) else None`,
        ...missing("value is None"),
        "return value",
      ]),
      ...(isMutable
        ? [
            definition("__setitem__", ["self", `key: ${key}`, `value: ${value}`], "None", "", [
              call(store, "key", "value"),
            ]),
            definition(
              "__delitem__",
              ["self", `key: ${key}`],
              "None",
              "",
              missing(`not ${call(remove, "key")}`),
            ),
          ]
        : []),
      definition("__repr__", ["self"], key, "", ['return f"{type(self).__name__}({dict(self)!r})"']),
      ["__hash__ = object.__hash__"],
    ],
  };
}

function collection(owner: Class, scope: Scope): Protocols {
  const [elements, size] = [inRole(owner, "elements"), inRole(owner, "size")];
  const item = itemOf(elements);
  if (!elements || !item) return { blocks: [] };
  const type = typeText(item, scope);
  const sized = [
    definition("__getitem__", ["self", `index: ${builtin("int", scope)}`], type, "", [
      `return ${call(elements)}[index]`,
    ]),
    definition("__repr__", ["self"], builtin("str", scope), "", [
      `return f"{type(self).__name__}({${call(elements)}!r})"`,
    ]),
  ];
  return {
    blocks: [
      definition("__iter__", ["self"], `Iterator[${type}]`, "", [`return iter(${call(elements)})`]),
      ...(size ? sized : []),
    ],
  };
}

/** A container has no item of another type, so asking for one is no error. */
function containment(owner: Class, scope: Scope): string[] {
  const [contains, elements] = [inRole(owner, "contains"), inRole(owner, "elements")];
  if (!contains) return [];
  if (!elements || !isText(contains.parameters[0].type)) return [`__contains__ = ${memberName(contains)}`];
  return definition("__contains__", ["self", "item: object"], builtin("bool", scope), "", [
    `return ${call(contains, "item")} if isinstance(item, ${builtin("str", scope)}) else item in ${call(elements)}`,
  ]);
}

function events(owner: Class, scope: Scope): string[] {
  const poll = inRole(owner, "poll");
  if (!poll || !owner.event || owner.methods.some((method) => memberName(method) === "events")) return [];
  const working = `${typeText(owner.event.fields[0].type, scope)}.${enumMember({ name: WORKING })}`;
  return definition(
    "events",
    ["self"],
    `Iterator[${scope.types}${className(owner.event)}]`,
    "The events that are due, up to the end of the current task.",
    [
      `while event := ${call(poll)}:`,
      `${INDENT}if event.kind is not ${working}:`,
      `${INDENT}${INDENT}yield event`,
    ],
  );
}

export function protocolsOf(owner: Class, scope: Scope): Protocols {
  const { base, blocks } = mapping(owner, scope) ?? collection(owner, scope);
  const aliases = Object.entries({
    __len__: inRole(owner, "size"),
    __copy__: inRole(owner, "clone"),
    __str__: inRole(owner, "display"),
  });
  return {
    base,
    blocks: [
      ...blocks,
      containment(owner, scope),
      events(owner, scope),
      aliases.flatMap(([name, method]) => (method ? `${name} = ${memberName(method)}` : [])),
    ],
  };
}
