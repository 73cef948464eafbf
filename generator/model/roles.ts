/** The signature that each role needs. Targets print a role's idiom without looking at the method again. */
import type { Callable, Class, Role, Type } from "./model.ts";
import { isInterface, isPrimitive, isText, methodInRole, required, spell } from "./queries.ts";

export const ROLE_MEANINGS: Record<Role, string> = {
  "error number": "In C, whether the object's last call failed.",
  "error message": "In C, the message of that failure.",
  error: "In C, that failure. A class that can fail gets these three by default.",
  upcast: "In C, the same object as one of an abstract class.",
  empty: "Whether it has no items.",
  size: "The number of its items.",
  elements: "Its items, by which it can be iterated.",
  "at end": "Whether a cursor has given every item.",
  next: "The next item of a cursor.",
  clone: "An independent copy.",
  assign: "Makes it a copy of another.",
  add: "Adds a string.",
  contains: "Whether it has a value.",
  "known values":
    'Answers to "contains" as they are now, made by the runtime\'s knownValues. C gives those with no message.',
  lookup: "The value of a key, if it has one.",
  store: "Gives a key its value.",
  remove: "Removes a key or an item.",
  encoding: "The encoding in which C passes and gets its encoded strings.",
  "fallback encoding":
    "While the encoding is UTF-8: an 8-bit one, for callers whose bytes turn out not to be UTF-8.",
  text: "The text that its offsets count in.",
  "text start":
    "For an object that keeps only the latest part of its text: the size of the rest, from the runtime's sizeAfter.",
  poll: "The next event. A class with events has this by default.",
  cancel: "Cancels the current task. A class with events has this by default.",
  optional: "In an interface, a method that may be left out.",
  display: "The object as text, which is what each language prints for it.",
};

interface Demand {
  readonly wanted: string;
  holds(method: Callable, owner: Class): boolean;
}

function isOwn(type: Type | undefined, owner: Class): boolean {
  return type?.kind === "list" ? type.view === owner : type?.kind === "object" && type.definition === owner;
}

/** Whether C can go through a view's items one by one. */
export function isEnumeration(view: Class | undefined): boolean {
  return Boolean(view?.destructor && methodInRole(view, "next") && methodInRole(view, "at end"));
}

function getter(result: string, fits: (type: Type, owner: Class, method: Callable) => boolean): Demand {
  return {
    wanted: `takes nothing, cannot fail, and returns ${result}`,
    holds: (method, owner) =>
      method.parameters.length === 0 &&
      method.fails === "never" &&
      method.returns !== undefined &&
      fits(method.returns, owner, method),
  };
}

const BOOL = getter("bool", (type) => isPrimitive(type, "bool"));
const COUNT = getter("unsigned int", (type) => isPrimitive(type, "unsigned int"));
const TEXT = getter("a string", isText);

const DEMANDS: Partial<Record<Role, Demand>> = {
  empty: BOOL,
  "at end": BOOL,
  size: COUNT,
  "error number": COUNT,
  "error message": TEXT,
  encoding: TEXT,
  "fallback encoding": getter(
    "an optional string",
    (type) => type.kind === "optional" && isText(required(type)),
  ),
  text: TEXT,
  "text start": getter(
    'a list of double. Its class has a "text", and no "encoding"',
    (type, owner) =>
      spell(type) === "list of double" &&
      Boolean(methodInRole(owner, "text")) &&
      !methodInRole(owner, "encoding"),
  ),
  display: TEXT,
  error: getter("error", (type) => isPrimitive(type, "error")),
  upcast: getter("an abstract class", (type) => type.kind === "object" && type.definition.abstract),
  clone: getter(
    "its own class, for the caller to free, with no change to the original",
    (type, owner, { owned, effect }) => isOwn(type, owner) && owned && effect === "reads",
  ),
  next: getter(
    "an optional item",
    (type, { holds }) => type.kind === "optional" && (!holds || spell(required(type)) === spell(holds)),
  ),
  elements: getter(
    'a list, or a view of one with "next", "at end" and a destructor',
    (type, { holds }) => type.kind === "list" && (type.view ? isEnumeration(type.view) : !holds),
  ),
  poll: getter("an optional event of its class", (type, { event }) => {
    const inner = required(type);
    return type !== inner && inner.kind === "struct" && inner.definition === event;
  }),
  assign: {
    wanted: "takes one object of its own class, and returns nothing",
    holds: ({ parameters, returns }, owner) =>
      parameters.length === 1 && isOwn(parameters[0].type, owner) && !returns,
  },
  add: {
    wanted: "takes one string, and cannot fail",
    holds: ({ parameters, fails }) =>
      parameters.length === 1 && isPrimitive(parameters[0].type, "string") && fails === "never",
  },
  contains: {
    wanted: "takes one value, and returns bool",
    holds: ({ parameters, returns }) => parameters.length === 1 && isPrimitive(returns, "bool"),
  },
  "known values": {
    wanted: 'takes nothing, and returns bytes. Its class has a pure "contains" of an encoded string',
    holds({ parameters, returns }, owner) {
      const contains = methodInRole(owner, "contains");
      return (
        parameters.length === 0 &&
        isPrimitive(returns, "bytes") &&
        contains?.effect === "pure" &&
        isPrimitive(contains.parameters[0]?.type, "encoded string")
      );
    },
  },
  lookup: {
    wanted: "takes one key, and returns an optional value",
    holds: ({ parameters, returns }) => parameters.length === 1 && returns?.kind === "optional",
  },
  store: { wanted: "takes a key and a value", holds: ({ parameters }) => parameters.length === 2 },
  remove: {
    wanted: "takes one value, and returns bool",
    holds: ({ parameters, returns }) => parameters.length === 1 && isPrimitive(returns, "bool"),
  },
};

/** Why a callable cannot play its role. Nothing if it can, or has none. */
export function roleFault(callable: Callable): string | undefined {
  const { role, kind, owner } = callable;
  if (!role) return undefined;
  if (kind !== "method" || !owner) return "Only a method can have a role. Remove the role.";
  if (role !== "text" && isInterface(owner) !== (role === "optional"))
    return 'The role "optional" is for the methods of an interface, whose only other is "text". Remove the role.';
  if (role === "optional") return undefined;
  if (methodInRole(owner, role) !== callable)
    return `Another method has the role "${role}" already. Remove one.`;
  const demand = DEMANDS[role];
  return !demand || demand.holds(callable, owner)
    ? undefined
    : `A method in the role "${role}" ${demand.wanted}.`;
}
