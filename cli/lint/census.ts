/** The unknown words of a project's files, summed, from which its own terms are known. */
import type { Census, ProjectTerms } from "../../generated/typescript/index.ts";

/** Counts above this change no finding. */
const ENOUGH_FILES = 10;

/** What a project says of one file's unknown words. It is plain data, so that a worker can be sent it. */
export interface TermCounts {
  readonly files: ReadonlyMap<string, number>;
  readonly names: ReadonlySet<string>;
  readonly mentions: ReadonlySet<string>;
}

export function termsOf({ files, names, mentions }: TermCounts): ProjectTerms {
  return {
    filesWith: (term) => files.get(term) ?? 0,
    isName: (term) => names.has(term),
    isMentioned: (term) => mentions.has(term),
  };
}

/** A term, and the one that it may be the plural of. */
export function withSingulars(terms: Iterable<string>): Set<string> {
  return new Set(
    [...terms].flatMap((term) => (term.length > 3 && term.endsWith("s") ? [term, term.slice(0, -1)] : term)),
  );
}

function tally(counts: Map<string, number>, terms: readonly string[], step: number): void {
  for (const term of terms) {
    const count = (counts.get(term) ?? 0) + step;
    if (count > 0) counts.set(term, count);
    else counts.delete(term);
  }
}

export class ProjectCensus {
  private readonly files = new Map<string, number>();
  private readonly names = new Map<string, number>();
  private readonly mentions = new Map<string, number>();

  /** With a `step` of −1 it takes back a census that was added. */
  add({ prose, code, mentions = [] }: Census, step = 1): void {
    tally(this.files, prose, step);
    tally(this.names, code, step);
    tally(this.mentions, mentions, step);
  }

  /** Whether no further file could change what becomes of a term. */
  hasSettled(term: string): boolean {
    return [...withSingulars([term])].some(
      (form) => this.names.has(form) || (this.files.get(form) ?? 0) >= ENOUGH_FILES,
    );
  }

  /** For a file with these unknown words. If they have been added here, they do not count for it again. */
  countsFor(prose: readonly string[], isCounted: boolean): TermCounts {
    const own = new Set(isCounted ? prose : []);
    const terms = [...withSingulars(prose)];
    return {
      files: new Map(terms.map((term) => [term, (this.files.get(term) ?? 0) - Number(own.has(term))])),
      names: new Set(terms.filter((term) => this.names.has(term))),
      mentions: new Set(terms.filter((term) => this.mentions.has(term))),
    };
  }

  /** The terms without those of one census that was added. */
  termsBeside({ prose, code, mentions }: Census): ProjectTerms {
    const [inProse, inCode, inText] = [new Set(prose), new Set(code), new Set(mentions)];
    return {
      filesWith: (term) => (this.files.get(term) ?? 0) - Number(inProse.has(term)),
      isName: (term) => (this.names.get(term) ?? 0) > Number(inCode.has(term)),
      isMentioned: (term) => (this.mentions.get(term) ?? 0) > Number(inText.has(term)),
    };
  }
}
