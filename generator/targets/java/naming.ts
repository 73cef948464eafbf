/** Java's case rules and reserved words. A name that is taken gets an underscore, so no spec is refused for Java's sake. */
import type {
  Callable,
  Class,
  Declaration,
  ErrorDefinition,
  Model,
  Parameter,
  Struct,
} from "../../model/model.ts";
import { handleClasses, isPrimitive, on, standsForToString } from "../../model/queries.ts";
import { Scopes } from "../scopes.ts";
import { Names, namesAmong, unreserved, wordSet } from "../target.ts";
import { camelCase, exceptionName, pascalCase, snakeCase } from "../words.ts";

const KEYWORDS = wordSet(`
  abstract assert boolean break byte case catch char class const continue default do double else enum extends false final
  finally float for goto if implements import instanceof int interface long native new null package private protected
  public return short static strictfp super switch synchronized this throw throws transient true try void volatile while
  yield`);

/** The classes of the JDK that generated code names, each with its package. */
export const JDK_TYPES = new Map(
  Object.entries({
    "java.lang": `AutoCloseable Boolean Cloneable Deprecated Double FunctionalInterface Integer Iterable Long Override String
      SuppressWarnings UnsupportedOperationException Void`,
    "java.util": "ArrayList Iterator LinkedHashMap List Map Objects Optional",
    "java.util.concurrent": "CompletableFuture",
    "java.util.stream": "Stream",
  }).flatMap(([home, types]) => [...wordSet(types)].map((type) => [type, home] as const)),
);

/** The runtime is in the same package, so its own classes are taken, and those of `java.lang` that it names. */
const RESERVED_TYPES = wordSet(
  `AsyncItems Deadline Items NativeArchive NativeArgument NativeBridge NativeCall NativeCallback NativeHandle NativeLoader
  NativeTask Options Setting Wire WireFailure WireKinds WireReader WireTypes WireWriter
  Builder Character Class Enum IllegalArgumentException IllegalStateException Math NoClassDefFoundError NoSuchMethodException
  NullPointerException NumberFormatException Object Runnable RuntimeException StringBuilder System Thread ThreadLocal Throwable
  UnsatisfiedLinkError`,
  JDK_TYPES.keys(),
);

const OBJECT_METHODS = wordSet(
  "clone equals finalize getClass hashCode notify notifyAll toString wait",
  KEYWORDS,
);
const RESERVED_METHODS = wordSet("close forEach iterator spliterator", OBJECT_METHODS);
const EXCEPTION_METHODS = wordSet(`
  getCause getClass getCode getLocalizedMessage getMessage getParameters getSourceFile getSourceLine getStackTrace
  getSuppressed`);

function member({ name, names }: Declaration): string {
  return names.java ?? camelCase(name);
}

export function constantName({ name, names }: Declaration): string {
  return names.java ?? snakeCase(name).toUpperCase();
}

/** A record's component, which is also a method of its builder. */
export const fieldName = namesAmong<Declaration>(member, wordSet("build builder", OBJECT_METHODS));

const parameterAmong = namesAmong<Parameter>(member, wordSet("handle made", KEYWORDS));

export function parameterName({ parameters }: Callable, parameter: Parameter): string {
  return parameterAmong(parameters, parameter);
}

export function optionName(name: string): string {
  return unreserved(camelCase(name), wordSet("extendList set", OBJECT_METHODS));
}

export function errorGetter(parameter: string): string {
  return unreserved(`get${pascalCase(parameter)}`, EXCEPTION_METHODS);
}

/** A property has the accessors of a JavaBean, which Kotlin and Scala make a property of again. */
function wantedFor(callable: Callable): string {
  const { accesses, returns } = callable;
  if (accesses?.how !== "get") return member(callable);
  return (isPrimitive(returns, "bool") ? "is" : "get") + pascalCase(callable.name);
}

/** The names of the package, and of the members of its classes. */
export class JavaNames {
  readonly package: string;
  /** The class above all exceptions. */
  readonly exceptions: string;
  /** The class of the functions and constants. */
  readonly library: string;
  private readonly types: Names;
  private readonly members: Scopes;

  constructor(model: Model) {
    const own = pascalCase(model.library.name);
    this.package = unreserved(model.library.name, wordSet("java", KEYWORDS));
    this.exceptions = unreserved(`${own}Exception`, RESERVED_TYPES);
    this.types = new Names([...RESERVED_TYPES, this.exceptions]);
    const declared = on("java", [...handleClasses(model), ...model.structs, ...model.enums]);
    const isOwnTaken = declared.map((each) => this.type(each)).includes(own) || RESERVED_TYPES.has(own);
    for (const error of model.errors) this.exception(error);
    this.library = this.types.of("functions", isOwnTaken ? `${own}Library` : own);
    this.members = new Scopes(model, "java", () => RESERVED_METHODS, wantedFor, member);
  }

  /** Those that could have to give way to another, each with what it names. */
  get given(): [what: string, identifier: string][] {
    return [...this.types.all, ...this.members.derived];
  }

  type(definition: Declaration): string {
    return this.types.of(`type ${definition.name}`, definition.names.java ?? pascalCase(definition.name));
  }

  exception({ name }: ErrorDefinition): string {
    return this.types.of(`error ${name}`, exceptionName(name));
  }

  /** The class for an interface's objects that are the engine's. */
  proxy(owner: Class): string {
    return this.types.of(`proxy ${owner.name}`, `Native${this.type(owner)}`);
  }

  /** The record for a variant's case or for an event, which is nested in its interface. */
  case(owner: Struct, { name }: Declaration): string {
    return unreserved(pascalCase(name), new Set([this.type(owner)]));
  }

  callable(callable: Callable): string {
    if (standsForToString(callable)) return "toString";
    return callable.role === "clone" ? "clone" : this.members.of(callable);
  }

  /** A method that the spec does not have, and so asks last. */
  idiom(owner: Class, wanted: string): string {
    return this.members.extra(owner, wanted);
  }
}
