/** The unknown words of a project's documents, summed, from which its own terms are known. */
import type * as contract from "../../generated/typescript/contract.ts";
import type { Census, ProjectTerms, TermCount } from "../../generated/typescript/types.ts";
import { FILES_OF_A_FIRM_TERM, formsOf } from "./terms.ts";

/** For each term, how many documents have it so. */
interface Counts {
  readonly prose: Map<string, number>;
  readonly code: Map<string, number>;
  readonly mentions: Map<string, number>;
}

const PARTS = ["prose", "code", "mentions"] as const;

export class ProjectVocabulary implements contract.ProjectVocabulary {
  constructor(private readonly sums: Counts = { prose: new Map(), code: new Map(), mentions: new Map() }) {}

  static fromCounts(this: void, counts: readonly TermCount[]): ProjectVocabulary {
    const vocabulary = new ProjectVocabulary();
    const { prose, code, mentions } = vocabulary.sums;
    for (const { term, files, isName, isMentioned } of counts) {
      if (files > 0) prose.set(term, files);
      if (isName) code.set(term, 1);
      if (isMentioned) mentions.set(term, 1);
    }
    return vocabulary;
  }

  static restore(this: void, sums: Counts): ProjectVocabulary {
    return new ProjectVocabulary(sums);
  }

  save(): Counts {
    return this.sums;
  }

  add(census: Census): void {
    this.count(census, 1);
  }

  remove(census: Census): void {
    this.count(census, -1);
  }

  terms(own: Census | undefined): ProjectTerms {
    const [prose, code, mentions] = PARTS.map((part) => {
      const [sums, owned] = [this.sums[part], new Set(own?.[part])];
      return (term: string): number => Math.max(0, (sums.get(term) ?? 0) - Number(owned.has(term)));
    });
    return { filesWith: prose, isName: (term) => code(term) > 0, isMentioned: (term) => mentions(term) > 0 };
  }

  counts(prose: readonly string[], isAdded: boolean): TermCount[] {
    const terms = this.terms(isAdded ? { prose: [...prose], code: [] } : undefined);
    return Array.from(new Set(prose.flatMap(formsOf)), (term) => ({
      term,
      files: terms.filesWith(term),
      isName: terms.isName(term),
      isMentioned: this.sums.mentions.has(term),
    })).filter(({ files, isName, isMentioned }) => files > 0 || isName || isMentioned);
  }

  unsettled(terms: readonly string[]): string[] {
    const { prose, code } = this.sums;
    const isSettled = (form: string): boolean =>
      code.has(form) || (prose.get(form) ?? 0) >= FILES_OF_A_FIRM_TERM;
    return terms.filter((term) => !formsOf(term).some(isSettled));
  }

  private count(census: Census, step: number): void {
    for (const part of PARTS) {
      const sums = this.sums[part];
      for (const term of census[part] ?? []) {
        const count = (sums.get(term) ?? 0) + step;
        if (count > 0) sums.set(term, count);
        else sums.delete(term);
      }
    }
  }
}
