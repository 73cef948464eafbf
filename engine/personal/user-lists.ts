/** What a user has added to a speller: personal words, session words and replacements. */
import { errors } from "../../generated/typescript/errors.ts";
import type { StringPair } from "../../generated/typescript/types.ts";
import type { Settings } from "../config/settings.ts";
import { compile } from "../dictionary/format/compile.ts";
import { Container } from "../dictionary/format/container.ts";
import { Dictionary } from "../dictionary/format/dictionary.ts";
import { sourceOfWords } from "../dictionary/readers/word-list.ts";
import type { ListChange } from "./list-change.ts";
import { PersonalFile, type SavedFile } from "./personal-file.ts";
import { Replacements, splitReplacement } from "./replacements.ts";
import { WordSet } from "./word-set.ts";

/** What lists carry on with, so that neither a change of settings nor a new process loses a word. */
export interface ListContents {
  readonly language: string;
  readonly files: readonly PersonalFile[];
  readonly session: WordSet;
  readonly borrowed: WordSet;
}

export interface SavedLists {
  readonly files: readonly SavedFile[];
  readonly session: readonly string[];
  readonly borrowed: readonly string[];
}

export function restoredContents({ files, session, borrowed }: SavedLists, settings: Settings): ListContents {
  return {
    language: settings.text("actual-lang"),
    files: files.map((known) => new PersonalFile(settings, known.path, known.kind, known)),
    session: new WordSet(session),
    borrowed: new WordSet(borrowed),
  };
}

export class UserLists {
  session: WordSet;
  personal = new WordSet();
  /** Words that other spellers have added to personal files of their own. They are accepted, and never saved. */
  private readonly borrowed: WordSet;
  private replacements = new Replacements([]);
  private readonly files: { readonly words: PersonalFile; readonly replacements: PersonalFile } | undefined;
  /** Files of earlier settings that still have something to save. */
  private readonly retired: readonly PersonalFile[];
  private compiled: Dictionary | undefined;

  constructor(
    private readonly settings: Settings,
    previous?: ListContents,
  ) {
    const earlier = previous?.files ?? [];
    const open = (key: "personal-path" | "repl-path"): PersonalFile => {
      const path = settings.absolute(settings.text(key));
      const kind = key === "personal-path" ? "personal_ws" : "personal_repl";
      return earlier.find((file) => file.path === path) ?? new PersonalFile(settings, path, kind);
    };
    this.files = settings.flag("use-other-dicts")
      ? { words: open("personal-path"), replacements: open("repl-path") }
      : undefined;
    this.retired = earlier.filter(
      (file) => file.hasUnsaved && file !== this.files?.words && file !== this.files?.replacements,
    );
    this.session = previous?.session ?? new WordSet();
    const isSameLanguage = previous?.language === settings.text("actual-lang");
    this.borrowed = isSameLanguage ? previous.borrowed : new WordSet();
    this.index();
  }

  get contents(): ListContents {
    const { session, borrowed } = this;
    return { language: this.settings.text("actual-lang"), files: this.allFiles(), session, borrowed };
  }

  get known(): SavedLists {
    const { files, session, borrowed } = this.contents;
    return { files: files.map((file) => file.known), session: session.list(), borrowed: borrowed.list() };
  }

  /** The lists whose words are accepted. */
  get inUse(): readonly WordSet[] {
    return this.files ? [this.personal, this.session, this.borrowed] : [this.session];
  }

  get warnings(): string[] {
    return this.allFiles().flatMap((file) => [...file.warnings]);
  }

  get hasUnsaved(): boolean {
    return this.allFiles().some((file) => file.hasUnsaved);
  }

  /** The change that puts a word in this user's own file. */
  personalChange(word: string): ListChange {
    return { kind: "personal", word, path: this.openFiles().words.path };
  }

  apply(change: ListChange): void {
    if (change.kind === "replacement") return this.addReplacement(change.misspelling, change.correction);
    this.compiled = undefined;
    if (change.kind === "clear session") return void (this.session = new WordSet());
    if (change.kind === "session") return void this.session.add(change.word);
    const { words } = this.openFiles();
    if (change.path !== words.path) this.borrowed.add(change.word);
    else if (this.personal.add(change.word)) words.add(change.word, this.settings.flag("validate-words"));
  }

  /** What these lists know that is in no file. */
  unsavedChanges(): ListChange[] {
    const { words, replacements } = this.files ?? {};
    return [
      ...[...(words?.unsaved ?? [])].map((word) => this.personalChange(word)),
      ...this.session.list().map((word): ListChange => ({ kind: "session", word })),
      ...[...(replacements?.unsaved ?? [])]
        .map(splitReplacement)
        .map(([misspelling, correction]): ListChange => ({ kind: "replacement", misspelling, correction })),
    ];
  }

  correctionsOf(misspelling: string): readonly string[] {
    return this.replacements.of(misspelling);
  }

  replacementPairs(): StringPair[] {
    return [...new Set(this.files?.replacements.lines.reverse())]
      .reverse()
      .map(splitReplacement)
      .map(([key, value]) => ({ key, value }));
  }

  /** Saving also brings in what others have saved. */
  save(): void {
    const skipped = this.settings.flag("save-repl") ? undefined : this.files?.replacements;
    try {
      for (const file of this.allFiles()) if (file !== skipped) file.save();
    } finally {
      this.index();
    }
  }

  /** The personal and session words, compiled so that they can be searched. Nothing if there are none. */
  asDictionary(): Dictionary | undefined {
    if (!this.compiled && this.inUse.some((list) => list.size > 0)) {
      const words = new Set(this.inUse.flatMap((list) => list.list()));
      this.compiled = new Dictionary(
        new Container({ path: "", bytes: compile(sourceOfWords(words, "")) }, true),
      );
    }
    return this.compiled;
  }

  private addReplacement(misspelling: string, correction: string): void {
    const { replacements } = this.openFiles();
    if (this.settings.flag("ignore-repl") || this.replacements.of(misspelling)[0] === correction) return;
    this.replacements.add(misspelling, correction);
    replacements.add(`${misspelling} ${correction}`);
  }

  private allFiles(): PersonalFile[] {
    return [...(this.files ? [this.files.words, this.files.replacements] : []), ...this.retired];
  }

  private openFiles(): NonNullable<UserLists["files"]> {
    if (!this.files)
      throw errors.operationNotSupported({
        what: 'keeping personal words or replacements while "use-other-dicts" is off.',
      });
    return this.files;
  }

  private index(): void {
    this.personal = new WordSet(this.files?.words.lines);
    this.replacements = new Replacements(this.files?.replacements.lines ?? []);
    this.compiled = undefined;
  }
}
