/** Go's case rules and reserved words. A name that is taken gets an underscore, so no spec is refused for Go's sake. */
import { suffixOf } from "../../model/calls.ts";
import type {
  Callable,
  Case,
  Class,
  Constant,
  Declaration,
  Enum,
  ErrorDefinition,
  Event,
  Field,
  Library,
  Model,
  Parameter,
  Slot,
  Struct,
} from "../../model/model.ts";
import { handleClasses, on, titleOf } from "../../model/queries.ts";
import { MemberNames, Names, namesAmong, unreserved, wordSet } from "../target.ts";
import { camelCase, capitalised } from "../words.ts";

const KEYWORDS = wordSet(`
  break case chan const continue default defer else fallthrough for func go goto if import interface map package
  range return select struct switch type var`);

/** What generated function bodies use. They also call the runtime's `read…` and `write…`, and their own `…code…`. */
const RESERVED_VALUES = wordSet(
  "call ctx err newAsyncCall finish finishEmpty finishObject newCall nil r result value w",
  KEYWORDS,
);
const RUNTIME_FUNCTION = /^(?:read|write|encode|decode|wrap)[A-Z]/;

/** `Close` frees an object, and `go vet` demands a certain signature of the rest. */
const RESERVED_METHODS = wordSet(`
  Close GobDecode GobEncode MarshalJSON MarshalXML ReadByte ReadRune Seek UnmarshalJSON UnmarshalXML UnreadByte
  UnreadRune WriteByte`);

/** An import of one of these is always Go's own package. */
export const STANDARD_PACKAGES = wordSet(`
  all bufio bytes cmd cmp context crypto embed encoding errors expvar flag fmt hash html image io iter log maps math mime
  net os path plugin reflect regexp runtime slices sort std strconv strings structs sync syscall testing time unicode unique
  unsafe weak`);

const INITIALISMS = wordSet("api ascii html http id json sgml sql uri url utf8 uuid xml");
const PREPOSITION = /^(?:at|for|from|in|of|with)\b/;

export function exported(words: string): string {
  return words
    .split(/[ -]/)
    .map((word) => (INITIALISMS.has(word) ? word.toUpperCase() : capitalised(word)))
    .join("");
}

function wanted({ name, names }: Declaration): string {
  return names.go ?? exported(name);
}

export function packageName({ name }: Library): string {
  return unreserved(name, wordSet("main", KEYWORDS));
}

export const fieldName = namesAmong<Field>(wanted);

/** The field of an error's struct for one of its typed parameters. */
export const errorField = namesAmong<Slot>(wanted, ["Err", "Error", "Unwrap"]);

const METHODS = new MemberNames((owner: Class) => on("go", owner.methods), wanted, RESERVED_METHODS);

export function methodName(method: Callable): string {
  return METHODS.of(method.owner as Class, method) + exported(suffixOf(method));
}

const parameterAmong = namesAmong<Parameter>(
  ({ name, names }) => (names.go ?? camelCase(name)).replace(RUNTIME_FUNCTION, "_$&"),
  RESERVED_VALUES,
);

export function parameterName({ parameters }: Callable, parameter: Parameter): string {
  return parameterAmong(parameters, parameter);
}

export function receiverName(owner: Class, method: Callable): string {
  return unreserved(
    owner.name[0],
    wordSet(
      "",
      method.parameters.map((each) => parameterName(method, each)),
    ),
  );
}

/** The names of the package's own scope. Types ask first. */
export class PackageNames {
  private readonly names = new Names(["C", "Error", "ErrorKind", "Options", "Ptr", "Setting"]);

  constructor(model: Model) {
    for (const each of on("go", [...handleClasses(model), ...model.structs, ...model.enums])) this.type(each);
  }

  /** All that it has given out so far, each with what it names. */
  get given(): [what: string, identifier: string][] {
    return this.names.all;
  }

  type(definition: Declaration): string {
    return this.names.of(`type ${definition.name}`, wanted(definition));
  }

  /** The function that gives calls a context. It asks last. */
  within(): string {
    return this.names.of("deadline", "Within");
  }

  /** The struct for an interface's objects that are the engine's. */
  proxy(owner: Class): string {
    return `proxyOf${this.type(owner)}`;
  }

  constant(owner: Enum, value: Declaration): string {
    return this.names.of(`value ${owner.name}.${value.name}`, exported(`${owner.prefix} ${value.name}`));
  }

  value(constant: Constant): string {
    return this.names.of(`constant ${constant.name}`, wanted(constant));
  }

  case(variant: Struct, { name }: Case): string {
    return this.names.of(`case ${variant.name}.${name}`, this.type(variant) + exported(name));
  }

  /** The function type that implements an interface of one method. */
  adapter(owner: Class): string {
    return this.names.of(`function for ${owner.name}`, `${this.type(owner)}Func`);
  }

  event(owner: Class, event: Event): string {
    return this.names.of(
      `event ${owner.name}.${event.name}`,
      `${this.type(owner)}${exported(event.name)}Event`,
    );
  }

  error(error: ErrorDefinition): string {
    return this.names.of(`error ${error.name}`, `Err${exported(error.name)}`);
  }

  /** The struct that has an error's typed parameters. */
  details({ name }: ErrorDefinition): string {
    return this.names.of(`parameters of ${name}`, `${exported(name.replace(/ error$/, ""))}Error`);
  }

  /** `create` is `NewBox`, `open` is `OpenBox`, and `from bytes` is `NewBoxFromBytes`. */
  function(callable: Callable): string {
    const { owner, name, names } = callable;
    const [type, own, suffix] = [owner && this.type(owner), exported(name), suffixOf(callable)];
    const first =
      !type || names.go
        ? wanted(callable)
        : name === "create"
          ? `New${type}`
          : PREPOSITION.test(name)
            ? `New${type}${own}`
            : own + type;
    return this.names.of(`${callable.kind} ${titleOf(callable)}${suffix}`, first + exported(suffix));
  }
}
