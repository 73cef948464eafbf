/**
 * Keeps spellers in step by passing on lessons. Each speller still has its own lists, so checking a word
 * costs no more in company, and one that leaves keeps what it knows. The lessons of each language are
 * also kept, for a speller that joins later or changes to that language.
 */
import type * as contract from "../../generated/typescript/contract.ts";
import { errors, type Result } from "../../generated/typescript/errors.ts";
import { attempt, fail, ok } from "../../runtime/result.ts";
import type { Lesson } from "../personal/lesson.ts";
import { type Company, ownSpeller, type Speller } from "../speller.ts";

function languageOf(speller: Speller): string {
  return speller.assembly.settings.text("actual-lang");
}

export class DictionaryManager implements contract.DictionaryManager, Company {
  private readonly members = new Set<Speller>();
  /** Those that left with something unsaved: closing a document must not lose its words. */
  private readonly departed = new Set<Speller>();
  private readonly lessons = new Map<string, Lesson[]>();

  addSpeller(given: contract.Speller): Result<void> {
    const speller = ownSpeller(given);
    return attempt(() => {
      if (this.members.has(speller)) return;
      if (speller.company)
        throw errors
          .invalidCall()
          .because("The speller is in another manager. Remove it from that one first.");
      this.share(speller, speller.assembly.lists.unsavedLessons());
      this.catchUp(speller);
      this.members.add(speller);
      this.departed.delete(speller);
      speller.company = this;
    });
  }

  removeSpeller(given: contract.Speller): boolean {
    const speller = ownSpeller(given);
    if (!this.members.delete(speller)) return false;
    speller.company = undefined;
    if (speller.assembly.lists.hasUnsaved) this.departed.add(speller);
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

  share(teacher: Speller, lessons: readonly Lesson[]): void {
    const language = languageOf(teacher);
    let kept = this.lessons.get(language) ?? [];
    for (const lesson of lessons) {
      if (lesson.kind === "clear session") kept = kept.filter(({ kind }) => kind !== "session");
      else kept.push(lesson);
    }
    this.lessons.set(language, kept);
    for (const member of this.members) {
      if (member !== teacher && languageOf(member) === language) member.learn(lessons);
    }
  }

  catchUp(speller: Speller): void {
    speller.learn(this.lessons.get(languageOf(speller)) ?? []);
  }
}
