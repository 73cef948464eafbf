/**
 * The checked model of an interface. Every name in it is resolved and every default filled in, so that a
 * target has only to print it. `build.ts` makes one from the spec.
 */
import type { KeyDefinition } from "../../runtime/keys.ts";
import type { Location } from "../diagnostics.ts";

/** `c` is also the flat layer and C++. `pythonic` exists both in TypeScript and in Python. */
export const SURFACES = ["typescript", "python", "c", "pythonic", "go", "rust"] as const;
export type Surface = (typeof SURFACES)[number];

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
  "poll",
  "cancel",
  "optional",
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
  readonly names: Readonly<Partial<Record<Surface | "cpp", string>>>;
  /** What to use in its place. */
  readonly deprecated?: string;
}

export interface Exposed extends Declaration {
  surfaces: ReadonlySet<Surface>;
}

export interface Enum extends Exposed {
  readonly prefix: string;
  readonly values: readonly Declaration[];
}

export interface Field extends Declaration {
  readonly type: Type;
  readonly count?: number;
}

export interface Event extends Declaration {
  readonly fields: readonly Field[];
}

export interface Struct extends Exposed {
  readonly byValue: boolean;
  readonly union: boolean;
  readonly tuple: boolean;
  fields: readonly Field[];
  /** For the struct of a class's events: which fields each kind of event has. */
  readonly events?: readonly Event[];
}

export interface Parameter extends Declaration {
  readonly type: Type;
  readonly default?: string;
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
  readonly cPrefix: string;
  readonly cErrorPrefix: string;
  readonly hostError: ErrorDefinition;
  readonly usageError: ErrorDefinition;
  readonly engineError: ErrorDefinition;
  readonly callbackError: ErrorDefinition;
  readonly pythonic?: { readonly module: string; readonly exceptions: readonly Exception[] };
}

export interface Declarations {
  readonly enums: readonly Enum[];
  readonly structs: readonly Struct[];
  readonly classes: readonly Class[];
  readonly interfaces: readonly Interface[];
  readonly functions: readonly Callable[];
}

export interface Group extends Declarations {
  readonly name: string;
  readonly doc: string;
}

export interface Model extends Declarations {
  readonly library: Library;
  readonly groups: readonly Group[];
  /** Each parent comes before its children. */
  readonly errors: readonly ErrorDefinition[];
  readonly keys: readonly Key[];
}
