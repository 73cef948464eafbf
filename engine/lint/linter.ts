import type * as contract from "../../generated/typescript/contract.ts";
import type { Speller } from "../speller.ts";
import { Jury } from "./jury.ts";
import { termOf } from "./terms.ts";

export class Linter implements contract.Linter {
  private readonly accepted = new Set<string>();
  private sitting: { readonly jury: Jury; readonly revision: number } | undefined;

  constructor(readonly speller: Speller) {}

  /** A new one whenever the speller's settings or words have changed. */
  get jury(): Jury {
    const { state, loader } = this.speller;
    const { revision } = state.vocabulary;
    if (this.sitting?.jury.state !== state || this.sitting.revision !== revision)
      this.sitting = { jury: new Jury(state, loader, this.accepted), revision };
    return this.sitting.jury;
  }

  accept(words: readonly string[]): void {
    for (const word of words) this.accepted.add(termOf(word));
    this.sitting = undefined;
  }

  canFix(): boolean {
    return this.jury.isEnglish;
  }
}
