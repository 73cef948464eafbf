import { didYouMean } from "../runtime/text/nearest.ts";

export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A piece of the spec's text, and where it stands. */
export interface Word {
  readonly text: string;
  readonly at: Location;
}

export function formatLocation({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** Everything that is wrong with a spec or its output, one line a problem. */
export class GenerationError extends Error {
  constructor(readonly problems: readonly string[]) {
    super(problems.join("\n"));
  }
}

/** Collects a spec's problems, so that one run shows them all. */
export class Diagnostics {
  private readonly problems: { at: Location; message: string }[] = [];

  report(at: Location, message: string): void {
    this.problems.push({ at, message });
  }

  unknown(what: string, word: Word, known: Iterable<string>): void {
    this.report(word.at, `Unknown ${what} "${word.text}". ${didYouMean(word.text, known)}`.trimEnd());
  }

  duplicate(what: string, word: Word, first: Location): void {
    this.report(word.at, `Duplicate ${what} "${word.text}". The first is at ${formatLocation(first)}.`);
  }

  throwIfAny(): void {
    const lines = this.problems
      .toSorted(
        ({ at: a }, { at: b }) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column,
      )
      .map(({ at, message }) => `${formatLocation(at)}: ${message}`);
    // A fault in a method set is found once for each class that uses it.
    if (lines.length > 0) throw new GenerationError([...new Set(lines)]);
  }
}
