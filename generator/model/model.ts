/**
 * The checked model of an interface. Every name in it is resolved and every default filled in, so that a
 * target has only to print it. `build.ts` makes one from the spec.
 */
import type { KeyDefinition } from "../../runtime/keys.ts";
import type { Location } from "../diagnostics.ts";

/** The name of a language that has its own choice of the spec's declarations. */
export type Surface = string;

/** What a call may need of a language. */
export type Feature = "objects" | "events" | "async" | "properties" | "field defaults";

/** All that the model knows of a target. Each target declares its own. */
export interface Language {
  /** Its word in `only`, `except` and `names`. */
  readonly name: string;
  /** It has all that this other language has, so a spec can only rename things in it. */
  readonly shares?: Surface;
  /** A call that needs one of these is left out. */
  readonly lacks?: readonly Feature[];
  /** It has only the classes and functions that `names` gives a name in it. */
  readonly byInvitation?: boolean;
  /** Using a type that it lacks is an error. Otherwise the user of that type is left out too. */
  readonly isStrict?: boolean;
  /** Its `names` are words in lower case, and not identifiers. */
  readonly namesAreWords?: boolean;
  /** Its programs may have to list every field of a struct and every value of an enum, unless those are sealed. */
  readonly isExhaustive?: boolean;
}

export const EFFECTS = ["pure", "reads", "advances", "mutates", "syncs"] as const;
export type Effect = (typeof EFFECTS)[number];

/** Roles that C's side of the wire plays for any object. */
export const HANDLE_ROLES = ["error number", "error message", "error", "upcast"] as const;
/** Roles that C's side plays for the view of a list. For other classes the engine plays them. */
export const LIST_ROLES = ["empty", "size", "elements", "at end", "next", "clone", "assign"] as const;
export const ROLES = [
  ...HANDLE_ROLES,
  ...LIST_ROLES,
  "add",
  "contains",
  "known values",
  "lookup",
  "store",
  "remove",
  "encoding",
  "fallback encoding",
  "text",
  "text start",
  "poll",
  "cancel",
  "optional",
  "display",
] as const;
export type Role = (typeof ROLES)[number];

export const PRIMITIVES = [
  "bool",
  "int",
  "unsigned int",
  "int64",
  "uint64",
  "double",
  "char",
  "string",
  // In C, text in the encoding that its object's `encoding` method names.
  "encoded string",
  "bytes",
  // A place in a text, and the size of what starts there. Each target counts in its own strings' units.
  "offset",
  "length",
  "json",
  "setting",
  "options",
  "error",
] as const;
export type Primitive = (typeof PRIMITIVES)[number];

export type Type =
  | { readonly kind: "primitive"; readonly name: Primitive }
  | { readonly kind: "enum"; readonly definition: Enum }
  | { readonly kind: "struct"; readonly definition: Struct }
  | { readonly kind: "object"; readonly definition: Class }
  | { readonly kind: "interface"; readonly definition: Interface }
  | ListType
  | { readonly kind: "map"; readonly element: Type }
  | { readonly kind: "optional"; readonly element: Type };

/** An object or an interface: the caller holds it by a handle, and it is never copied. */
export type HandleType = Extract<Type, { kind: "object" | "interface" }>;

export interface ListType {
  readonly kind: "list";
  readonly element: Type;
  /** The class through which C reads it. */
  readonly view?: Class;
  /** The container that C copies it into. */
  readonly container?: Class;
}

export interface Declaration {
  /** Lower-case words, with spaces between them. */
  readonly name: string;
  readonly doc: string;
  readonly at: Location;
  readonly names: Readonly<Partial<Record<string, string>>>;
  /** What to use in its place. */
  readonly deprecated?: string;
}

export interface Exposed extends Declaration {
  surfaces: ReadonlySet<Surface>;
}

/** A struct or an enum. The lock decides whether it can grow. */
export interface Growable extends Exposed {
  /** No program can rely on having listed all of its members. */
  isSealed?: boolean;
  /** It was released before it could be sealed, and never will be. */
  isFrozen?: boolean;
}

export interface EnumValue extends Declaration {
  /** What stands for it where a language has strings. By default, its name with hyphens. */
  readonly text?: string;
}

export interface Enum extends Growable {
  readonly prefix: string;
  readonly values: readonly EnumValue[];
}

/** A field or a parameter. */
export interface Slot extends Declaration {
  readonly type: Type;
  readonly default?: string;
  /** The number of the revision that added it, if its struct or its call had been released without it. */
  since?: number;
}

/** A field with a default has an optional type, since the wire may leave it out. */
export interface Field extends Slot {
  readonly count?: number;
}

export interface Case extends Declaration {
  readonly type?: Type;
}

export interface Constant extends Exposed {
  readonly type: Type;
  readonly value: string;
}

export interface Event extends Declaration {
  readonly fields: readonly Field[];
}

export interface Struct extends Growable {
  readonly byValue: boolean;
  readonly union: boolean;
  readonly tuple: boolean;
  fields: readonly Field[];
  /** For the struct of a class's events: which fields each kind of event has. */
  readonly events?: readonly Event[];
  /** For a variant: a value is one of these. Its `fields` are the cases that have a type. */
  cases?: readonly Case[];
}

export interface Parameter extends Slot {
  readonly const: boolean;
  /** Whether the callee keeps the object. When the spec does not say, it may. */
  readonly retained?: boolean;
  readonly document: boolean;
}

export interface Callable extends Exposed {
  readonly kind: "constructor" | "method" | "function";
  readonly owner?: Class;
  readonly parameters: readonly Parameter[];
  readonly returns?: Type;
  readonly effect: Effect;
  /** False if the effect is only assumed. */
  readonly statesEffect: boolean;
  /** It is never run again for a new host, so what it made or changed is then lost. */
  runsOnce: boolean;
  /** The engine answers with a promise. */
  readonly isAsync: boolean;
  /** For a method that stands for a property of its class. */
  readonly accesses?: { readonly property: Declaration; readonly how: "get" | "set" };
  /** In the form that an earlier release had: the parameters that were added later. */
  readonly omitted?: readonly Parameter[];
  readonly fails: "always" | "in c" | "never";
  /** Its status in C is 0 or −1, in place of 1 or 0. */
  readonly zeroOnSuccess: boolean;
  readonly const: boolean;
  /** Whether the caller frees what it returns. */
  readonly owned: boolean;
  readonly lifetime: "call" | "receiver" | "live" | "process";
  readonly role?: Role;
  /** C's side of the wire carries it out, and the engine never sees it. */
  readonly builtin: boolean;
  supersedes: readonly Callable[];
  /** For a method that starts a task: the event that ends it. */
  readonly until?: Event;
  /** For a method of an interface that stands for one of its fields, or says whether it has an optional method. */
  readonly reads?: { readonly field: Field } | { readonly presenceOf: Callable };
}

export interface Class extends Exposed {
  readonly abstract: boolean;
  readonly readOnly: boolean;
  /** For the view of a list: the type of its items. */
  holds?: Type;
  destructor: boolean;
  constructors: readonly Callable[];
  methods: readonly Callable[];
  /** The struct that describes its events. */
  event?: Struct;
  /** For the class that stands for an `iterator of`. Its one method gives the next batch of items. */
  readonly yields?: { readonly item: Type; readonly isAsync: boolean };
}

/**
 * Outside TypeScript an interface is a class whose objects the caller can also supply. `methods` then has all
 * that they answer: a method for each field too, and a `has …` before each optional method.
 */
export interface Interface extends Class {
  fields: readonly Field[];
}

export interface ErrorDefinition extends Declaration {
  readonly parent?: ErrorDefinition;
  readonly parameters: readonly string[];
  /** Those of its parameters, and of its parents', that the spec gives a type. */
  readonly typed?: readonly Slot[];
  readonly message?: string;
}

export interface Key extends KeyDefinition {
  readonly at: Location;
}

export interface Exception extends Declaration {
  readonly error?: ErrorDefinition;
}

export interface Library {
  readonly name: string;
  readonly doc: string;
  readonly at: Location;
  /** The lock has a release of it. */
  isReleased?: boolean;
  readonly cPrefix: string;
  readonly cErrorPrefix: string;
  readonly hostError: ErrorDefinition;
  readonly usageError: ErrorDefinition;
  readonly engineError: ErrorDefinition;
  readonly callbackError: ErrorDefinition;
  /** Only a library with asynchronous calls has it. */
  readonly cancelError?: ErrorDefinition;
  readonly deadlineError: ErrorDefinition;
  /** Whether the C library may run the engine in several hosts. */
  readonly isSideBySide: boolean;
  readonly pythonic?: { readonly module: string; readonly exceptions: readonly Exception[] };
}

export interface Declarations {
  readonly enums: readonly Enum[];
  readonly structs: readonly Struct[];
  readonly classes: readonly Class[];
  readonly interfaces: readonly Interface[];
  readonly functions: readonly Callable[];
  readonly constants: readonly Constant[];
}

export interface Group extends Declarations {
  readonly name: string;
  readonly doc: string;
}

export interface Model extends Declarations {
  readonly library: Library;
  readonly languages: readonly Language[];
  readonly groups: readonly Group[];
  /** Each parent comes before its children. */
  readonly errors: readonly ErrorDefinition[];
  readonly keys: readonly Key[];
}
