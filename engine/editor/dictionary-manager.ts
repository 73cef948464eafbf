/**
 * Keeps spellers in step by passing on changes. Each speller still has its own lists, so checking a word
 * costs no more in a group, and one that leaves keeps what it knows. The changes of each language are
 * also kept, for a speller that joins later or changes to that language.
 */
import type * as contract from "../../generated/typescript/contract.ts";
import { errors, type Result } from "../../generated/typescript/errors.ts";
import { attempt, fail, ok } from "../../runtime/result.ts";
import type { ListChange } from "../personal/list-change.ts";
import { type SpellerGroup, ownSpeller, type Speller } from "../speller.ts";

function languageOf(speller: Speller): string {
  return speller.state.settings.text("actual-lang");
}

export class DictionaryManager implements contract.DictionaryManager, SpellerGroup {
  private readonly members = new Set<Speller>();
  /** Those that left with something unsaved: closing a document must not lose its words. */
  private readonly departed = new Set<Speller>();
  private readonly changes = new Map<string, ListChange[]>();

  addSpeller(given: contract.Speller): Result<void> {
    const speller = ownSpeller(given);
    return attempt(() => {
      if (this.members.has(speller)) return;
      if (speller.group)
        throw errors
          .invalidCall()
          .because("The speller is in another manager. Remove it from that one first.");
      this.share(speller, speller.state.lists.unsavedChanges());
      this.catchUp(speller);
      this.members.add(speller);
      this.departed.delete(speller);
      speller.group = this;
    });
  }

  removeSpeller(given: contract.Speller): boolean {
    const speller = ownSpeller(given);
    if (!this.members.delete(speller)) return false;
    speller.group = undefined;
    if (speller.state.lists.hasUnsaved) this.departed.add(speller);
    return true;
  }

  spellerCount(): number {
    return this.members.size;
  }

  saveAllWordLists(): Result<void> {
    const failures = [...this.members, ...this.departed].flatMap((speller) => {
      const { error } = speller.saveAllWordLists();
      if (!error) this.departed.delete(speller);
      return error ?? [];
    });
    return failures.length > 0 ? fail(failures[0]) : ok();
  }

  dispose(): void {
    for (const speller of this.members) this.removeSpeller(speller);
  }

  share(origin: Speller, changes: readonly ListChange[]): void {
    const language = languageOf(origin);
    let kept = this.changes.get(language) ?? [];
    for (const change of changes) {
      if (change.kind === "clear session") kept = kept.filter(({ kind }) => kind !== "session");
      else kept.push(change);
    }
    this.changes.set(language, kept);
    for (const member of this.members) {
      if (member !== origin && languageOf(member) === language) member.receive(changes);
    }
  }

  catchUp(speller: Speller): void {
    speller.receive(this.changes.get(languageOf(speller)) ?? []);
  }
}
