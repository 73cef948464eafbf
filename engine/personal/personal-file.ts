/**
 * One of Aspell's personal files: a header, then a word or a replacement on each line.
 *
 * Several editors may have the same file open. So each keeps only what it has added, and saves by reading the
 * file again under a lock and appending that. No byte that was there is changed: what others added stays, and
 * what the user deleted by hand stays deleted. A file that cannot be read fails the save before anything is written.
 */
import { errors } from "../../generated/typescript/errors.ts";
import { LibraryError, messageOf } from "../../runtime/error.ts";
import type { Settings } from "../config/settings.ts";
import { readIfReachable } from "../files.ts";
import type { Platform } from "../platform.ts";
import { folded } from "../text/casing.ts";
import { AspellLimits } from "./aspell-limits.ts";
import { type FileKind, ListText } from "./list-text.ts";
import { splitReplacement } from "./replacements.ts";

/** The lines that Aspell would refuse or alter are kept beside the file, in one with this added to its name. */
const COMPANION_SUFFIX = ".unicode";

function writing(path: string, work: () => void): void {
  try {
    work();
  } catch (thrown) {
    throw thrown instanceof LibraryError
      ? thrown
      : errors.cantWriteFile({ file: path }).because(messageOf(thrown));
  }
}

/** A replacement that is stored again is added again, since the latest for a misspelling comes first. */
function newReplacements(saved: readonly string[], added: readonly string[]): string[] {
  const keyOf = (line: string): string => folded(splitReplacement(line)[0]);
  const latest = new Map(saved.map((line) => [keyOf(line), line]));
  return added.filter((line) => {
    const isNew = latest.get(keyOf(line)) !== line;
    latest.set(keyOf(line), line);
    return isNew;
  });
}

/** All that is known of a file without reading it. */
export interface SavedFile {
  readonly path: string;
  readonly kind: FileKind;
  readonly language: string;
  readonly saved: readonly string[];
  readonly unsaved: Set<string>;
  readonly unvalidated: Set<string>;
  readonly warnings: Set<string>;
}

export class PersonalFile {
  /** In the order in which they were last added. */
  readonly unsaved: Set<string>;
  readonly warnings: Set<string>;
  private saved: readonly string[];
  /** Words that were added while `validate-words` was off, which is how Aspell must then be run too. */
  private readonly unvalidated: Set<string>;
  private readonly platform: Platform;
  private readonly language: string;
  private readonly companion: string;
  private readonly aspell: AspellLimits;

  constructor(
    settings: Settings,
    readonly path: string,
    private readonly kind: FileKind,
    known?: SavedFile,
  ) {
    this.platform = settings.platform;
    this.language = known?.language ?? settings.text("actual-lang");
    this.companion = path + COMPANION_SUFFIX;
    this.aspell = new AspellLimits(settings, this.language);
    this.saved = known?.saved ?? [];
    this.unsaved = new Set(known?.unsaved);
    this.unvalidated = new Set(known?.unvalidated);
    this.warnings = new Set(known?.warnings);
    if (!known) this.read();
  }

  get known(): SavedFile {
    const { path, kind, language, saved, unsaved, unvalidated, warnings } = this;
    return { path, kind, language, saved, unsaved, unvalidated, warnings };
  }

  /** The lines as last read, and then those that are not saved yet. */
  get lines(): string[] {
    return [...this.saved, ...this.unsaved];
  }

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  add(line: string, isValidated = true): void {
    this.unsaved.delete(line);
    this.unsaved.add(line);
    if (!isValidated) this.unvalidated.add(line);
  }

  /** It also takes in what others have saved. */
  save(): void {
    const { platform, path } = this;
    if (this.hasUnsaved) writing(path, () => platform.withLock(path, () => this.append()));
    else this.read();
  }

  private append(): void {
    const { platform, path, companion } = this;
    const [list, beside] = this.read();
    const known = new Set(this.saved);
    const added =
      this.kind === "personal_ws"
        ? [...this.unsaved].filter((word) => !known.has(word))
        : newReplacements(this.saved, [...this.unsaved]);
    const shared = added.filter((line) => list.canTake(line) && this.suitsAspell(line));
    const isShared = new Set(shared);
    const others = added.filter((line) => !isShared.has(line));
    const lacking = others.find((line) => !beside.canTake(line));
    if (lacking)
      throw errors
        .cantWriteFile({ file: companion })
        .because(`It can not hold "${lacking}". Save it as UTF-8.`);

    platform.restrictLike(companion, path);
    if (shared.length > 0) platform.appendFile(path, list.addition(shared));
    if (others.length > 0)
      writing(companion, () => platform.appendFile(companion, beside.addition(others), path));
    this.saved = this.lines;
    this.unsaved.clear();
  }

  private suitsAspell(line: string): boolean {
    const { aspell } = this;
    if (!aspell.holds(line)) return false;
    if (this.kind === "personal_repl") return true;
    // Aspell takes a backslash for an escape.
    return this.unvalidated.has(line) ? !line.includes("\\") : aspell.validates(line);
  }

  private read(): [list: ListText, beside: ListText] {
    const [list, beside] = [this.path, this.companion].map((path) => {
      const file = readIfReachable(this.platform, path) ?? { path, bytes: new Uint8Array() };
      const text = new ListText(file, this.kind, this.language, this.aspell);
      if (text.warning) this.warnings.add(text.warning);
      return text;
    });
    const isEscaped = this.kind === "personal_ws";
    this.saved = [
      ...list.lines.map((line) => (isEscaped ? line.replaceAll("\\\\", "\\") : line)),
      ...beside.lines,
    ];
    return [list, beside];
  }
}
