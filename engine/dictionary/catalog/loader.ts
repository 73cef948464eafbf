/**
 * Turns recipes into open dictionaries. Each is known by a hash of what it is made from. Under that key it
 * is shared by the spellers of this process, and kept compiled in the cache folder for later ones.
 */
import { errors } from "../../../generated/typescript/errors.ts";
import { LibraryError, messageOf } from "../../../runtime/error.ts";
import { attempt } from "../../../runtime/result.ts";
import { Lexicon } from "../../check/lexicon.ts";
import type { Settings } from "../../config/settings.ts";
import { NgramTable } from "../../context/ngram-table.ts";
import { type FileBytes, read, readIfPresent } from "../../files.ts";
import { extensionOf, join, withoutExtension } from "../../paths.ts";
import type { Ingredients, Platform } from "../../platform.ts";
import { compile, COMPILER_REVISION } from "../format/compile.ts";
import { Container, type ContainerFile, FORMAT_VERSION } from "../format/container.ts";
import { Dictionary } from "../format/dictionary.ts";
import { hashBytes, hexHashOf } from "../format/hash.ts";
import { readWordCounts, sourceOfWords } from "../readers/word-list.ts";
import { BUNDLED, COMPILED_EXTENSION, isBundled } from "./places.ts";
import { type Recipe, recipeOf, recipesFor } from "./recipes.ts";
import type { Choice } from "./selection.ts";
import { StampNote } from "./stamps.ts";

/** A source smaller than this compiles faster than a cache file is found. */
const WORTH_CACHING = 32 << 10;
/** A source this large takes long enough that a person would wonder. */
const WORTH_ANNOUNCING = 512 << 10;

function keyOf({ kind, files }: Recipe): string {
  const hashes = files.map(({ bytes }) => [bytes.length, ...hashBytes(bytes)]);
  return hexHashOf([FORMAT_VERSION, COMPILER_REVISION, kind, ...hashes]);
}

function open(file: ContainerFile, trusted: boolean): Lexicon {
  try {
    return new Lexicon(new Dictionary(new Container(file, trusted)));
  } catch (thrown) {
    throw thrown instanceof LibraryError
      ? thrown
      : errors.badFileFormat({ file: file.path }).because("It is damaged.");
  }
}

function readBundled<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    throw errors.cantReadFile({ file: path }).because(messageOf(thrown));
  }
}

function compiled({ source, countOf }: ReturnType<NonNullable<Recipe["read"]>>): Uint8Array {
  return compile(source, { countOf });
}

/** What a platform's `compileElsewhere` does there. */
export function compileIngredients(ingredients: Ingredients): Uint8Array | undefined {
  const words = recipeOf(ingredients)?.read?.();
  return words && compiled(words);
}

export class Loader {
  private readonly shared = new Map<string, WeakRef<Lexicon>>();
  /** Kept alive, since programs often open a speller, use it, drop it, and open the same again. */
  private latest: Lexicon | undefined;
  private readonly keys = new WeakMap<Lexicon, string>();
  private ngrams: NgramTable | undefined;
  private technical: Lexicon | undefined;

  constructor(private readonly platform: Platform) {}

  forget(): void {
    this.shared.clear();
    this.latest = undefined;
  }

  /** The bundled American dictionary, or where there is only the British, that. */
  english(): Lexicon | undefined {
    return BUNDLED.reduce<Lexicon | undefined>((found, { path }) => found ?? this.bundled(path), undefined);
  }

  /** The built-in dictionaries that are here. */
  allEnglish(): Lexicon[] {
    return BUNDLED.flatMap(({ path }) => this.bundled(path) ?? []);
  }

  englishNgrams(): NgramTable | undefined {
    const path = "<English language model>";
    const bytes = this.ngrams ? undefined : readBundled(path, this.platform.extras.ngrams);
    return (this.ngrams ??= bytes && new NgramTable({ path, bytes }, true));
  }

  technicalWords(): Lexicon | undefined {
    const path = "<technical words>";
    const bytes = this.technical ? undefined : readBundled(path, this.platform.extras.technical);
    return (this.technical ??= bytes && open({ path, bytes }, true));
  }

  languageModel(path: string): NgramTable<FileBytes> {
    return new NgramTable(read(this.platform, path));
  }

  load({ path, language }: Choice, settings: Settings): Lexicon[] {
    const bundled = this.bundled(path);
    if (bundled) return [bundled];
    const folder = settings.text("cache-dir");
    const note = folder ? this.noteOn(path, language, folder) : undefined;
    const unchanged = note && this.unchanged(note.key(), folder);
    return unchanged
      ? [unchanged]
      : recipesFor(path, language, settings).map((recipe) => this.follow(recipe, settings, note));
  }

  /** A frequency file, as a dictionary whose words have its rarities. */
  frequencies(path: string, language: string, settings: Settings): Lexicon {
    const file = read(this.platform, path);
    const readCounts: Recipe["read"] = () => {
      const counts = readWordCounts(file, language);
      return { source: sourceOfWords(counts.keys(), ""), countOf: (word) => counts.get(word) ?? 0 };
    };
    return this.follow({ kind: `counts ${language}`, files: [file], read: readCounts }, settings);
  }

  follow(recipe: Recipe, settings: Settings, note?: StampNote): Lexicon {
    const key = keyOf(recipe);
    return this.once(key, () => {
      if (!recipe.read) return open(recipe.files[0], false);
      const size = recipe.files.reduce((sum, { bytes }) => sum + bytes.length, 0);
      const folder = size >= WORTH_CACHING ? settings.text("cache-dir") : "";
      const path = join(folder, key + COMPILED_EXTENSION);
      const openCached = (): Lexicon | undefined => (folder ? this.cached(path) : undefined);
      const cached = note ? note.noting(key, openCached) : openCached();
      if (cached) return cached;

      if (size >= WORTH_ANNOUNCING) this.platform.progress(`Compiling ${recipe.files[0].path}`);
      try {
        const { kind, files } = recipe;
        const elsewhere =
          size >= WORTH_CACHING ? this.platform.compileElsewhere?.(key, { kind, files }) : undefined;
        const bytes = elsewhere ?? compiled(recipe.read());
        if (folder) this.keep(folder, path, bytes);
        return open({ path, bytes }, true);
      } finally {
        if (size >= WORTH_ANNOUNCING) this.platform.progress();
      }
    });
  }

  /** What `reopen` needs, to give the same dictionary in another process. */
  describe(lexicon: Lexicon): { key: string; bytes?: Uint8Array } {
    const key = this.keys.get(lexicon) ?? "";
    return isBundled(key) ? { key } : { key, bytes: lexicon.dictionary.container.bytes };
  }

  reopen(key: string, bytes: Uint8Array = new Uint8Array()): Lexicon {
    return this.bundled(key) ?? this.once(key, () => open({ path: key, bytes }, false));
  }

  private bundled(path: string): Lexicon | undefined {
    const key = BUNDLED.find((each) => each.path === path)?.key;
    const dictionary = key && this.platform.bundled[key];
    return (
      dictionary &&
      this.once(path, () => open({ path, bytes: readBundled(path, () => dictionary.read()) }, true))
    );
  }

  private once(key: string, make: () => Lexicon): Lexicon {
    let lexicon = this.shared.get(key)?.deref();
    if (!lexicon) {
      for (const [other, reference] of this.shared) if (!reference.deref()) this.shared.delete(other);
      this.shared.set(key, new WeakRef((lexicon = make())));
      this.keys.set(lexicon, key);
    }
    return (this.latest = lexicon);
  }

  /** Only a dictionary of Hunspell's is known by its name alone to be made of certain files. */
  private noteOn(path: string, language: string, folder: string): StampNote | undefined {
    if (extensionOf(path) !== ".dic") return undefined;
    const kind = `${FORMAT_VERSION} ${COMPILER_REVISION} ${language}`;
    return new StampNote(this.platform, folder, kind, [path, `${withoutExtension(path)}.aff`]);
  }

  private unchanged(key: string | undefined, folder: string): Lexicon | undefined {
    if (key === undefined) return undefined;
    const path = join(folder, key + COMPILED_EXTENSION);
    return attempt(() => this.once(key, () => open(read(this.platform, path), true))).unwrapOr(undefined);
  }

  /** A cache file that is unreadable or damaged is as good as none: it will be written again. */
  private cached(path: string): Lexicon | undefined {
    return attempt(() => {
      const file = readIfPresent(this.platform, path);
      return file && open(file, false);
    }).unwrapOr(undefined);
  }

  private keep(folder: string, path: string, bytes: Uint8Array): void {
    try {
      this.platform.makeFolder(folder);
      this.platform.writeFile(path, bytes);
    } catch {
      // A cache that is read-only or full costs only time.
    }
  }
}
