/** C#'s case rules and reserved words. A name that is taken gets an underscore, so no spec is refused for C#'s sake. */
import type {
  Callable,
  Class,
  Constant,
  Declaration,
  ErrorDefinition,
  Model,
  Parameter,
  Struct,
} from "../../model/model.ts";
import {
  callablesOf,
  casesOf,
  handleClasses,
  isInterface,
  on,
  standsForToString,
  titleOf,
  yieldOf,
} from "../../model/queries.ts";
import { Scopes } from "../scopes.ts";
import { Names, namesAmong, unreserved, wordSet } from "../target.ts";
import { camelCase, exceptionName, pascalCase } from "../words.ts";

const KEYWORDS = wordSet(`
  abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum
  event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock long
  namespace new null object operator out override params private protected public readonly ref return sbyte sealed short
  sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual
  void volatile while`);

/** The types of .NET that generated code names, each with its namespace. */
export const DOTNET_TYPES = new Map(
  Object.entries({
    System: "Action ArgumentOutOfRangeException Func IDisposable NotSupportedException Obsolete",
    "System.Collections": "IEnumerator",
    "System.Collections.Generic": "Dictionary IAsyncEnumerable IEnumerable IReadOnlyDictionary IReadOnlyList",
    "System.Text.Json.Nodes": "JsonNode",
    "System.Threading": "CancellationToken",
    "System.Threading.Tasks": "Task",
  }).flatMap(([home, types]) => [...wordSet(types)].map((type) => [type, home] as const)),
);

/** The runtime's classes that generated members use, and so must not hide. */
const USED_CLASSES = wordSet("NativeCallback NativeItems Wire WireOperations WireTypes");

/** The runtime is in the same namespace, so its own types are taken, and those of .NET that it names. */
const RESERVED_TYPES = wordSet(
  `Deadline EnumTexts INativeArgument NativeArchive NativeBridge NativeCall NativeFunction NativeHandle NativeLoader
  NativeOperation Options Setting WireFailure WireKinds WireReader WireWriter
  AppContext AppDomain ArgumentException ArgumentNullException CultureInfo Delegate Directory DllNotFoundException Encoding
  EnumeratorCancellationAttribute Enum Environment Exception ExceptionDispatchInfo File FileAccess FileInfo FileMode FileStream
  FileStreamOptions GCHandle InvalidDataException IOException LazyInitializer Marshal Math MemoryMarshal Microsoft NativeLibrary
  NumberStyles ObjectDisposedException ObsoleteAttribute OperatingSystem Path RuntimeHelpers RuntimeInformation SafeHandle
  Stopwatch StreamReader StringSplitOptions System TaskCompletionSource TaskCreationOptions Timeout TimeSpan Type
  UnauthorizedAccessException UnixFileMode Unsafe Utf8JsonWriter ZipArchiveEntry ZipFile`,
  USED_CLASSES,
  DOTNET_TYPES.keys(),
);

const OBJECT_MEMBERS = wordSet(
  "Equals Finalize GetHashCode GetType MemberwiseClone ReferenceEquals ToString",
);
const CLASS_MEMBERS = wordSet("Dispose GetEnumerator", OBJECT_MEMBERS, USED_CLASSES);
const RECORD_MEMBERS = wordSet("Clone Deconstruct EqualityContract PrintMembers", OBJECT_MEMBERS);
const EXCEPTION_MEMBERS = wordSet(
  `Code Data GetBaseException GetObjectData HelpLink HResult InnerException Message NumberOf Parameters SerializeObjectState
  Source SourceFile SourceLine StackTrace TargetSite TextOf`,
  OBJECT_MEMBERS,
);

export function member({ name, names }: Declaration): string {
  return names.csharp ?? pascalCase(name);
}

/** No member may have the name of its type. */
function memberOf(type: string, wanted: string, reserved: ReadonlySet<string>): string {
  return unreserved(wanted, wordSet(type, reserved));
}

export function fieldName(type: string, field: Declaration): string {
  return memberOf(type, member(field), RECORD_MEMBERS);
}

export function errorProperty(type: string, parameter: Declaration): string {
  return memberOf(type, member(parameter), EXCEPTION_MEMBERS);
}

export function optionName(name: string): string {
  return memberOf("Options", pascalCase(name), wordSet("Item Setting Settings", OBJECT_MEMBERS));
}

const parameterAmong = namesAmong<Parameter>(
  ({ name, names }) => names.csharp ?? camelCase(name),
  ["cancellationToken", "handle"],
);

/** A keyword is an identifier behind an at sign. */
export function parameterName({ parameters }: Callable, parameter: Parameter): string {
  const name = parameterAmong(parameters, parameter);
  return KEYWORDS.has(name) ? `@${name}` : name;
}

/** Whether it takes a `CancellationToken`, and so is named as .NET names those. */
export function isCancellable({ isAsync, returns }: Callable): boolean {
  return isAsync || yieldOf(returns)?.isAsync === true;
}

/** The names of the namespace, and of the members of its classes. */
export class CSharpNames {
  readonly namespace: string;
  /** The class above all exceptions. */
  readonly exceptions: string;
  /** The class of the functions and constants. It cannot have the namespace's name, which would hide it. */
  readonly library: string;
  private readonly types: Names;
  private readonly members: Scopes;
  private readonly operations = new Names(wordSet("WireOperations", OBJECT_MEMBERS));
  private readonly memberNames: ReadonlySet<string>;

  constructor(model: Model) {
    const own = pascalCase(model.library.name);
    this.namespace = unreserved(own, RESERVED_TYPES);
    this.exceptions = unreserved(`${own}Exception`, RESERVED_TYPES);
    this.types = new Names([
      ...RESERVED_TYPES,
      ...RECORD_MEMBERS,
      "Dispose",
      "GetEnumerator",
      this.exceptions,
    ]);
    for (const each of on("csharp", [...handleClasses(model), ...model.structs, ...model.enums]))
      this.type(each);
    for (const error of model.errors) this.exception(error);
    this.library = this.types.of("functions", `${own}Library`);
    this.members = new Scopes(
      model,
      "csharp",
      (owner) => [...CLASS_MEMBERS, owner ? this.type(owner) : this.library],
      (each) =>
        isCancellable(each) && !each.names.csharp
          ? member(each).replace(/(?:Async)?$/, "Async")
          : member(each),
      member,
    );
    const fields = model.structs.flatMap((each) => [...each.fields, ...casesOf(each)]);
    this.memberNames = new Set([...callablesOf(model), ...fields, ...model.constants].map(member));
  }

  /** Those that could have to give way to another, each with what it names. */
  get given(): [what: string, identifier: string][] {
    return [...this.types.all.filter(([what]) => !what.startsWith("internal ")), ...this.members.derived];
  }

  type(definition: Declaration | Class): string {
    const mark = "methods" in definition && isInterface(definition) ? "I" : "";
    return this.types.of(
      `type ${definition.name}`,
      definition.names.csharp ?? mark + pascalCase(definition.name),
    );
  }

  qualified(type: string): string {
    return `global::${this.namespace}.${type}`;
  }

  /** In an expression, a member hides a type of the same name. */
  inExpression(definition: Declaration): string {
    const type = this.type(definition);
    return this.memberNames.has(type) ? this.qualified(type) : type;
  }

  exception({ name }: ErrorDefinition): string {
    return this.types.of(`error ${name}`, exceptionName(name));
  }

  /** The class for an interface's objects that are the engine's. */
  proxy({ name }: Class): string {
    return this.types.of(`internal proxy ${name}`, `Native${pascalCase(name)}`);
  }

  /** The class that makes a delegate an object of an interface. */
  adapter({ name }: Class): string {
    return this.types.of(`internal adapter ${name}`, `${pascalCase(name)}Function`);
  }

  /** A variant's cases are nested in it. Events are not, since each would inherit the others' names. */
  case(owner: Struct, { name }: Declaration): string {
    const type = this.type(owner);
    return owner.events
      ? this.types.of(
          `event ${owner.name}.${name}`,
          `${type.replace(/Event_*$/, "")}${pascalCase(name)}Event`,
        )
      : memberOf(type, pascalCase(name), wordSet("Value", RECORD_MEMBERS));
  }

  callable(callable: Callable): string {
    return standsForToString(callable) ? "ToString" : this.members.of(callable);
  }

  /** A member that the spec does not call for in that scope, and so asks last. */
  idiom(owner: Class | undefined, wanted: string): string {
    return this.members.extra(owner, wanted);
  }

  constant(constant: Constant): string {
    return this.idiom(undefined, member(constant));
  }

  /** Its field in `WireOperations`. */
  operation(callable: Callable): string {
    const title = titleOf(callable);
    return this.operations.of(`${callable.kind} ${title}`, pascalCase(title.replace(".", " ")));
  }
}
