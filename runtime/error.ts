/** One node of a library's error tree. */
export interface ErrorKind<Code extends string = string> {
  readonly code: Code;
  readonly parent?: ErrorKind<Code>;
  /** The message, with `{parameter}` marks. A kind that only groups others has none. */
  readonly message?: string;
  readonly parameters: readonly string[];
  /** Those of its parameters whose text stands for a number or a boolean. */
  readonly types?: Readonly<Record<string, "number" | "boolean">>;
}

export function isKindOf(kind: ErrorKind | undefined, code: string): boolean {
  return kind !== undefined && (kind.code === code || isKindOf(kind.parent, code));
}

/** Where in a user's file an error was found. */
export interface FileContext {
  readonly path: string;
  readonly line?: number;
}

const LONGEST_QUOTE = 1024;

/** A message is for a person, so it has only the start of a huge value. The parameters have all of it. */
function quotable(value: string): string {
  return value.length > LONGEST_QUOTE
    ? `${value.slice(0, LONGEST_QUOTE).replace(/[\ud800-\udbff]$/, "")}…`
    : value;
}

/** An error from a library's tree: a code, the parameters of its message, and where it was found. */
export class LibraryError<Code extends string = string> extends Error {
  readonly kind: ErrorKind<Code>;
  readonly code: Code;
  readonly parameters: Readonly<Record<string, string>>;
  file: FileContext | undefined;

  constructor(kind: ErrorKind<Code>, parameters: Readonly<Record<string, string>> = {}) {
    super(
      kind.message?.replace(/\{(\w+)\}/g, (_mark, name: string) =>
        quotable((Object.hasOwn(parameters, name) ? parameters[name] : undefined) ?? ""),
      ) ?? "",
    );
    this.kind = kind;
    this.code = kind.code;
    this.parameters = parameters;
  }

  /** Whether this error is of the given kind, or of any kind beneath it in the tree. */
  isA(code: Code): boolean {
    return isKindOf(this.kind, code);
  }

  /** Adds a sentence after the kind's fixed message: the cause, or what to do. */
  because(detail: string): this {
    this.message = this.message ? `${this.message} ${detail}` : detail;
    return this;
  }

  /** Names the file at fault. The first call wins, since the innermost reader knows best. */
  inFile(path: string, line?: number): this {
    if (this.file) return this;
    this.file = line === undefined ? { path } : { path, line };
    this.message = `${path}:${line === undefined ? "" : `${line}:`} ${this.message}`;
    return this;
  }

  /** An `Error` keeps its message from `JSON.stringify`, and a log is no use without it. */
  toJSON(): Pick<this, "name" | "message" | "code" | "kind" | "parameters" | "file"> {
    const { name, message, code, kind, parameters, file } = this;
    return { name, message, code, kind, parameters, file };
  }
}

/** An error's parameters, each as the type that its kind gives it. */
export function typedParameters({ kind, parameters }: LibraryError): object {
  const types = new Map(Object.entries(kind.types ?? {}));
  const typed = (name: string, text: string): unknown =>
    types.get(name) === "number" ? Number(text) : types.get(name) === "boolean" ? text === "true" : text;
  return Object.fromEntries(Object.entries(parameters).map(([name, text]) => [name, typed(name, text)]));
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
