/** Go's case rules and reserved words. A name that is taken gets an underscore, so no spec is refused for Go's sake. */
import type {
  Callable,
  Class,
  Declaration,
  Enum,
  ErrorDefinition,
  Event,
  Field,
  Library,
  Model,
  Parameter,
} from "../../model/model.ts";
import { handleClasses, on } from "../../model/queries.ts";
import { nameAmong, Names, unreserved, wordSet } from "../target.ts";
import { capitalised, camelCase } from "../words.ts";

const KEYWORDS = wordSet(`
  break case chan const continue default defer else fallthrough for func go goto if import interface map package
  range return select struct switch type var`);

/** What generated function bodies use. They also call the runtime's `read…` and `write…`, and their own `…code…`. */
const RESERVED_VALUES = wordSet(
  "call err finish finishEmpty finishObject newCall nil r result value w",
  KEYWORDS,
);
const RUNTIME_FUNCTION = /^(?:read|write|encode|decode|wrap)[A-Z]/;

/** `Close` frees an object, and `go vet` demands a certain signature of the rest. */
const RESERVED_METHODS = wordSet(`
  Close GobDecode GobEncode MarshalJSON MarshalXML ReadByte ReadRune Seek UnmarshalJSON UnmarshalXML UnreadByte
  UnreadRune WriteByte`);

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

export function fieldName(fields: readonly Field[], field: Field): string {
  return nameAmong(fields, field, wanted);
}

export function methodName(method: Callable): string {
  return nameAmong(on("go", method.owner?.methods ?? []), method, wanted, RESERVED_METHODS);
}

export function parameterName({ parameters }: Callable, parameter: Parameter): string {
  const own = ({ name, names }: Parameter): string =>
    (names.go ?? camelCase(name)).replace(RUNTIME_FUNCTION, "_$&");
  return nameAmong(parameters, parameter, own, RESERVED_VALUES);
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

  type(definition: Declaration): string {
    return this.names.of(definition, wanted(definition));
  }

  /** The struct for an interface's objects that are the engine's. */
  proxy(owner: Class): string {
    return `proxyOf${this.type(owner)}`;
  }

  constant(owner: Enum, value: Declaration): string {
    return this.names.of(`${owner.name}.${value.name}`, exported(`${owner.prefix} ${value.name}`));
  }

  event(owner: Class, event: Event): string {
    return this.names.of(event, `${this.type(owner)}${exported(event.name)}Event`);
  }

  error(error: ErrorDefinition): string {
    return this.names.of(error, `Err${exported(error.name)}`);
  }

  /** `create` is `NewBox`, `open` is `OpenBox`, and `from bytes` is `NewBoxFromBytes`. */
  function(callable: Callable): string {
    const { owner, name, names } = callable;
    if (!owner || names.go) return this.names.of(callable, wanted(callable));
    const [type, own] = [this.type(owner), exported(name)];
    return this.names.of(
      callable,
      name === "create" ? `New${type}` : PREPOSITION.test(name) ? `New${type}${own}` : own + type,
    );
  }
}
