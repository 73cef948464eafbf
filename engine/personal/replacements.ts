import { folded } from "../text/casing.ts";

/** A line has the misspelling, a space, and the correction, which may have spaces of its own. */
export function splitReplacement(line: string): [misspelling: string, correction: string] {
  const [, misspelling = line, correction = ""] = /^(\S+)\s+(.*)$/s.exec(line) ?? [];
  return [misspelling, correction];
}

/** The corrections that the user has made, by misspelling, whatever its capitals. */
export class Replacements {
  private readonly corrections = new Map<string, Set<string>>();

  constructor(lines: readonly string[]) {
    for (const line of lines) this.add(...splitReplacement(line));
  }

  add(misspelling: string, correction: string): void {
    if (!correction) return;
    const key = folded(misspelling);
    const known = this.corrections.get(key) ?? new Set();
    known.delete(correction);
    this.corrections.set(key, known.add(correction));
  }

  /** The latest first. */
  of(misspelling: string): readonly string[] {
    return [...(this.corrections.get(folded(misspelling)) ?? [])].reverse();
  }
}
