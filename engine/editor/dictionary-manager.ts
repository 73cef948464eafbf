/**
 * Keeps spellers in step by passing on changes. Each speller still has its own lists, so checking a word
 * costs no more in a group, and one that leaves keeps what it knows. The changes of each language are
 * also kept, for a speller that joins later or changes to that language.
 */
import type * as contract from "../../generated/typescript/contract.ts";
import { errors } from "../../generated/typescript/errors.ts";
import { attempt } from "../../runtime/result.ts";
import type { Place, Restorer, Saver } from "../archive.ts";
import type { ListChange } from "../personal/list-change.ts";
import { type SpellerGroup, ownSpeller, type Speller } from "../speller.ts";

function languageOf(speller: Speller): string {
  return speller.state.settings.text("actual-lang");
}

/** For each language, each distinct change by its JSON. */
type Changes = Map<string, Map<string, ListChange>>;

interface SavedManager {
  readonly members: readonly Place[];
  readonly departed: readonly Place[];
  readonly changes: Changes;
}

export class DictionaryManager implements contract.DictionaryManager, SpellerGroup {
  private readonly members = new Set<Speller>();
  /** Those that left with something unsaved: closing a document must not lose its words. */
  private readonly departed = new Set<Speller>();

  constructor(private readonly changes: Changes = new Map()) {}

  static restore(
    this: void,
    { members, departed, changes }: SavedManager,
    restorer: Restorer,
  ): DictionaryManager {
    const manager = new DictionaryManager(changes);
    for (const place of members) manager.admit(restorer.object(place) as Speller);
    for (const place of departed) manager.departed.add(restorer.object(place) as Speller);
    return manager;
  }

  save(saver: Saver): SavedManager {
    const { members, departed, changes } = this;
    return { members: [...members].map(saver.object), departed: [...departed].map(saver.object), changes };
  }

  addSpeller(given: contract.Speller): void {
    const speller = ownSpeller(given);
    if (this.members.has(speller)) return;
    if (speller.group)
      throw errors.invalidCall().because("The speller is in another manager. Remove it from that one first.");
    if (speller.sharesWords) this.share(speller, speller.state.lists.unsavedChanges());
    this.catchUp(speller);
    this.admit(speller);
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

  saveAllWordLists(): void {
    const failures = [...this.members, ...this.departed].flatMap((speller) => {
      const { error } = attempt(() => speller.saveAllWordLists());
      if (!error) this.departed.delete(speller);
      return error ?? [];
    });
    if (failures.length > 0) throw failures[0];
  }

  dispose(): void {
    for (const speller of this.members) this.removeSpeller(speller);
  }

  share(origin: Speller, changes: readonly ListChange[]): void {
    const language = languageOf(origin);
    const kept = this.changes.get(language) ?? new Map<string, ListChange>();
    for (const change of changes) {
      const key = JSON.stringify(change);
      // Of two replacements for a misspelling, the later counts for more.
      if (change.kind === "replacement") kept.delete(key);
      if (change.kind !== "clear session") kept.set(key, change);
      else for (const [other, { kind }] of kept) if (kind === "session") kept.delete(other);
    }
    this.changes.set(language, kept);
    for (const member of this.members) {
      if (member !== origin && languageOf(member) === language) member.receive(changes);
    }
  }

  catchUp(speller: Speller): void {
    speller.receive([...(this.changes.get(languageOf(speller))?.values() ?? [])]);
  }

  private admit(speller: Speller): void {
    this.members.add(speller);
    this.departed.delete(speller);
    speller.group = this;
  }
}
