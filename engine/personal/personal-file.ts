/**
 * One of Aspell's personal files: a header, then a word or a replacement on each line.
 *
 * Several editors may have the same file open. So each keeps only what it has added, and saves by reading
 * the file again under a lock and appending that. What others added stays, and what the user deleted by
 * hand stays deleted. A file that cannot be read fails the save before anything is written.
 */
import { errors } from "../../generated/typescript/errors.ts";
import { LibraryError, messageOf } from "../../runtime/error.ts";
import { looksLikeUtf8 } from "../../runtime/text/detection.ts";
import { canEncode, type Encoding, findEncoding, UTF8 } from "../../runtime/text/encoding.ts";
import {
  decodeFile,
  encodingNamed,
  type FileBytes,
  forEachLine,
  isLegacy,
  legacyWarning,
  readIfPresent,
  write,
} from "../files.ts";
import type { Platform } from "../platform.ts";
import { baseLanguage, legacyEncodingOf } from "../text/languages.ts";
import { withPlainApostrophes } from "../text/unicode.ts";

export type FileKind = "personal_ws" | "personal_repl";

/** Aspell refuses a whole file for one letter that its language's 8-bit set lacks. Such lines go beside it. */
const OVERFLOW_SUFFIX = ".unicode";

interface Contents {
  readonly language: string;
  readonly lines: readonly string[];
}

export class PersonalFile {
  /** The lines as last read, and then those that are not saved yet. */
  lines: string[];
  unsaved: string[] = [];
  readonly warnings = new Set<string>();
  private readonly legacy: Encoding;

  constructor(
    private readonly platform: Platform,
    readonly path: string,
    private readonly kind: FileKind,
    private readonly language: string,
  ) {
    this.legacy = encodingNamed(legacyEncodingOf(language));
    this.lines = this.paths.flatMap((each) => this.read(each).lines);
  }

  private get paths(): [usual: string, overflow: string] {
    return [this.path, this.path + OVERFLOW_SUFFIX];
  }

  get hasUnsaved(): boolean {
    return this.unsaved.length > 0;
  }

  add(line: string): void {
    this.lines.push(line);
    this.unsaved.push(line);
  }

  save(): void {
    try {
      if (this.hasUnsaved) this.platform.withLock(this.path, () => this.merge());
    } catch (thrown) {
      throw thrown instanceof LibraryError
        ? thrown
        : errors.cantWriteFile({ file: this.path }).because(messageOf(thrown));
    }
  }

  private merge(): void {
    const saved = this.paths.map((path) => this.read(path));
    const merged = saved.map(({ language, lines }, index) => {
      const added = this.unsaved.filter((line) => this.suitsAspell(line) === (index === 0));
      const both = [...lines, ...added];
      // A replacement that is stored again moves to the end, where the newest are.
      const all = this.kind === "personal_repl" ? [...new Set(both.reverse())].reverse() : [...new Set(both)];
      const header = `${this.kind}-1.1 ${language} ${this.kind === "personal_ws" ? all.length : 0} utf-8`;
      if (added.length > 0)
        write(this.platform, this.paths[index], UTF8.encode(`${[header, ...all].join("\n")}\n`));
      return all;
    });
    this.lines = merged.flat();
    this.unsaved = [];
  }

  /** Aspell drops an accent that it lacks. A script that has no legacy encoding has a set of Aspell's own. */
  private suitsAspell(line: string): boolean {
    const letters =
      line.normalize("NFD").match(/[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]/gu) ?? [];
    return canEncode(this.legacy, letters.join(""));
  }

  private read(path: string): Contents {
    const file = readIfPresent(this.platform, path);
    const all: string[] = [];
    if (file) forEachLine(this.decode(file), (line) => all.push(line.trim()));
    const [header, ...lines] = all.filter(Boolean);
    if (header === undefined) return { language: this.language, lines };
    const [format, language] = header.split(/\s+/);
    if (format !== `${this.kind}-1.1` || !language) {
      throw errors
        .badFileFormat({ file: path })
        .because(`Its first line must be like "${this.kind}-1.1 ${this.language} 0 utf-8".`);
    }
    if (baseLanguage(language) !== baseLanguage(this.language))
      throw errors.mismatchedLanguage({ lang: this.language, prev: language }).inFile(path);
    return { language, lines: lines.map((line) => withPlainApostrophes(line).normalize("NFC")) };
  }

  /** People edit these files, and their editors take no notice of the header. So the bytes count for more. */
  private decode(file: FileBytes): string {
    const declared = /^\s*personal_\S+ +\S+ +\S+ +(\S+)/.exec(UTF8.decode(file.bytes.subarray(0, 200)))?.[1];
    const isUtf8 = looksLikeUtf8(file.bytes);
    const stated = declared && !isUtf8 ? findEncoding(declared) : UTF8;
    if (!stated) throw errors.unknownEncoding({ encod: declared ?? "" }).inFile(file.path, 1);
    if (stated !== UTF8 || !isLegacy(file)) return decodeFile(file, undefined, stated);
    const legacy = aspellCharsetOf(this.language) ?? this.legacy.name;
    this.warnings.add(legacyWarning(file.path, legacy));
    return decodeFile(file, legacy);
  }
}

/** Where it differs from the usual legacy encoding: what Aspell writes when the header names none. */
function aspellCharsetOf(code: string): string | undefined {
  const language = baseLanguage(code);
  const byLegacy: Readonly<Record<string, string>> = {
    cp1250: "iso-8859-2",
    cp1253: "iso-8859-7",
    cp1257: "iso-8859-13",
  };
  return language === "ru" ? "koi8-r" : language === "uk" ? "koi8-u" : byLegacy[legacyEncodingOf(language)];
}
