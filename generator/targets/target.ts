import type { Declaration, Model } from "../model/model.ts";

export interface GeneratedFile {
  /** From the output folder, with forward slashes. Its extension decides how it is marked and formatted. */
  readonly path: string;
  readonly text: string;
}

/** Identifiers that must differ from each other in a target, and from the words that it reserves there. */
export interface Namespace {
  readonly reserved?: ReadonlySet<string>;
  readonly claims: readonly { readonly identifier: string; readonly by: Pick<Declaration, "name" | "at"> }[];
}

export interface Paths {
  /** The runtime folder, as a file one level beneath the output folder imports it. */
  readonly runtime: string;
  /** The files of one of the runtime's folders, for a target whose package must hold them. */
  runtimeFiles(folder: string): GeneratedFile[];
}

/** One language, or one style of a language. */
export interface Target {
  readonly name: string;
  namespaces(model: Model): Namespace[];
  emit(model: Model, paths: Paths): GeneratedFile[];
}

export function claims<T extends Pick<Declaration, "name" | "at">>(
  declarations: readonly T[],
  identify: (declaration: T) => string,
): Namespace["claims"] {
  return declarations.map((by) => ({ identifier: identify(by), by }));
}

/** `identifier`, with underscores after it until it is free. A spec need not know every language's keywords. */
export function unreserved(identifier: string, reserved: ReadonlySet<string>): string {
  return reserved.has(identifier) ? unreserved(`${identifier}_`, reserved) : identifier;
}

/** Gives out identifiers that differ from each other and from the reserved ones. The first to ask is served first. */
export class Names {
  private readonly taken: Set<string>;
  private readonly given = new Map<unknown, string>();

  constructor(reserved: Iterable<string> = []) {
    this.taken = new Set(reserved);
  }

  /** The same `key` always gets the same identifier. */
  of(key: unknown, wanted: string): string {
    const name = this.given.get(key) ?? unreserved(wanted, this.taken);
    this.given.set(key, name);
    this.taken.add(name);
    return name;
  }
}

/** The identifier of one of `members`, which all share a scope. */
export function nameAmong<T>(
  members: readonly T[],
  member: T,
  wanted: (member: T) => string,
  reserved?: Iterable<string>,
): string {
  const names = new Names(reserved);
  for (const each of members) names.of(each, wanted(each));
  return names.of(member, wanted(member));
}

export function wordSet(words: string, ...more: Iterable<string>[]): ReadonlySet<string> {
  return new Set([...words.trim().split(/\s+/), ...more.flatMap((each) => [...each])]);
}
