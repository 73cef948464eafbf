import type * as contract from "../../generated/typescript/contract.ts";
import type { Speller } from "../speller.ts";
import { LintRules } from "./rules.ts";
import { termOf } from "./terms.ts";

export class Linter implements contract.Linter {
  private readonly accepted = new Set<string>();
  private latest: { readonly rules: LintRules; readonly revision: number } | undefined;

  constructor(readonly speller: Speller) {}

  /** A new one whenever the speller's settings or words have changed. */
  get rules(): LintRules {
    const { state, loader } = this.speller;
    const { revision } = state.vocabulary;
    if (this.latest?.rules.state !== state || this.latest.revision !== revision)
      this.latest = { rules: new LintRules(state, loader, this.accepted), revision };
    return this.latest.rules;
  }

  accept(words: readonly string[]): void {
    for (const word of words) this.accepted.add(termOf(word));
    this.latest = undefined;
  }

  canFix(): boolean {
    return this.rules.isEnglish;
  }
}
