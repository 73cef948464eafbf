import type { Declaration, Language, Model } from "../model/model.ts";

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

/** Makes a comment of the notice that a file is generated, to stand at its top. */
export type Mark = (notice: string) => string;

export const LINE_COMMENT: Mark = (notice) => `// ${notice}\n\n`;
export const BLOCK_COMMENT: Mark = (notice) => `/* ${notice} */\n\n`;
export const XML_COMMENT: Mark = (notice) => `<!-- ${notice} -->\n\n`;

/** One language, or one style of a language. */
export interface Target {
  readonly name: string;
  /** How a spec names it, and what it supports. A target that only follows another has none. */
  readonly language?: Language;
  /** By extension, for its own kinds of file. Any that no target names has comments that begin with `#`. */
  readonly marks?: Readonly<Record<string, Mark>>;
  namespaces(model: Model): Namespace[];
  /** The public names that give way to others, each with what it names. A release records them, so that none is taken away. */
  readonly givenNames?: (model: Model) => (readonly [what: string, identifier: string])[];
  emit(model: Model, paths: Paths): GeneratedFile[];
}

/** A file of the runtime's, with the library's own names for the words that stand in for them. */
export function withNames(
  { path, text }: GeneratedFile,
  names: Readonly<Record<string, string>>,
): GeneratedFile {
  const named = (source: string): string =>
    source.replace(new RegExp(Object.keys(names).join("|"), "g"), (word) => names[word]);
  return { path: named(path), text: named(text) };
}

export function claims<T extends Pick<Declaration, "name" | "at">>(
  declarations: readonly T[],
  identify: (declaration: T) => string,
): Namespace["claims"] {
  return declarations.map((by) => ({ identifier: identify(by), by }));
}

/** The names that a language has for something else, so that it could not use a library called so. One that is released keeps its name. */
export function libraryNamespace(
  { library }: Model,
  taken: ReadonlySet<string>,
  identifier = library.name,
): Namespace {
  return { reserved: taken, claims: library.isReleased ? [] : [{ identifier, by: library }] };
}

/** `identifier`, with underscores after it until it is free. A spec need not know every language's keywords. */
export function unreserved(identifier: string, reserved: ReadonlySet<string>): string {
  return reserved.has(identifier) ? unreserved(`${identifier}_`, reserved) : identifier;
}

/** Gives out identifiers that differ from each other and from the reserved ones. The first to ask is served first. */
export class Names {
  private readonly taken: Set<string>;
  private readonly given = new Map<string, string>();

  constructor(reserved: Iterable<string> = []) {
    this.taken = new Set(reserved);
  }

  get all(): [key: string, identifier: string][] {
    return [...this.given];
  }

  /** The same `key` always gets the same identifier. */
  of(key: string, wanted: string): string {
    const name = this.given.get(key) ?? unreserved(wanted, this.taken);
    this.given.set(key, name);
    this.taken.add(name);
    return name;
  }
}

/** A way of naming the members of one scope. It goes through each scope once. */
export class MemberNames<Owner extends object, T extends Pick<Declaration, "name">> {
  private readonly scopes = new WeakMap<Owner, Names>();

  constructor(
    private readonly membersOf: (owner: Owner) => readonly T[],
    private readonly wanted: (member: T) => string,
    private readonly reserved?: Iterable<string>,
  ) {}

  of(owner: Owner, member: T): string {
    let names = this.scopes.get(owner);
    if (!names) {
      this.scopes.set(owner, (names = new Names(this.reserved)));
      for (const each of this.membersOf(owner)) names.of(each.name, this.wanted(each));
    }
    return names.of(member.name, this.wanted(member));
  }
}

/** The same, for a scope that is just a list. */
export function namesAmong<T extends Pick<Declaration, "name">>(
  wanted: (member: T) => string,
  reserved?: Iterable<string>,
): (members: readonly T[], member: T) => string {
  const names = new MemberNames((members: readonly T[]) => members, wanted, reserved);
  return (members, member) => names.of(members, member);
}

export function wordSet(words: string, ...more: Iterable<string>[]): ReadonlySet<string> {
  return new Set([...words.trim().split(/\s+/), ...more.flatMap((each) => [...each])]);
}
