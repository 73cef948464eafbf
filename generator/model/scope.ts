import type { Diagnostics, Location, Word } from "../diagnostics.ts";

/** Names of one kind, across all the files of a spec. */
export class Scope<T> {
  private readonly entries = new Map<string, { value: T; at: Location }>();

  constructor(
    private readonly what: string,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** False, and reported, when the name is taken. */
  declare(name: Word, value: T): boolean {
    const first = this.entries.get(name.text);
    if (first) this.diagnostics.duplicate(this.what, name, first.at);
    else this.entries.set(name.text, { value, at: name.at });
    return !first;
  }

  /** Nothing, and reported, when the name is unknown. `others` are more names that it might have meant. */
  find(name: Word, others: readonly string[] = []): T | undefined {
    const entry = this.entries.get(name.text);
    if (!entry) this.diagnostics.unknown(this.what, name, [...this.entries.keys(), ...others]);
    return entry?.value;
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  values(): T[] {
    return [...this.entries.values()].map((entry) => entry.value);
  }
}

/** Reports each cycle of a graph once, and returns the nodes that lie on one. */
export function reportCycles<T>(
  nodes: readonly T[],
  successors: (node: T) => readonly T[],
  nameOf: (node: T) => Word,
  what: string,
  diagnostics: Diagnostics,
  advice = "Remove one of its links.",
): Set<T> {
  const cyclic = new Set<T>();
  const finished = new Set<T>();
  const visit = (node: T, path: readonly T[]): void => {
    if (finished.has(node)) return;
    if (path.includes(node)) {
      const cycle = path.slice(path.indexOf(node));
      for (const member of cycle) cyclic.add(member);
      const names = [...cycle, node].map((member) => nameOf(member).text);
      diagnostics.report(nameOf(node).at, `A cycle of ${what}: ${names.join(" → ")}. ${advice}`);
      return;
    }
    for (const next of successors(node)) visit(next, [...path, node]);
    finished.add(node);
  };
  for (const node of nodes) visit(node, []);
  return cyclic;
}
