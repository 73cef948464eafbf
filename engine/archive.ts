/**
 * How the engine's objects put their state into a snapshot, and are made of it again. State is plain data. What
 * the user's files held is part of it, since those files may be gone, changed or closed to the process by then.
 */
import type { Lexicon } from "./check/lexicon.ts";
import type { SavedSettings, Settings } from "./config/settings.ts";
import type { Loader } from "./dictionary/catalog/loader.ts";
import type { FileBytes } from "./files.ts";

/** An object's place in a snapshot. */
export type Place = number;

/** The bundled dictionaries need only their key. The bytes of another are a shared part of the snapshot. */
export interface SavedLexicon {
  readonly key: string;
  readonly part?: number;
}

/** Its bytes are a shared part of the snapshot. */
export interface SavedFile {
  readonly path: string;
  readonly part: number;
}

export interface Saver {
  readonly file: (file: FileBytes) => SavedFile;
  readonly object: (object: object) => Place;
  readonly lexicon: (lexicon: Lexicon) => SavedLexicon;
}

export interface Restorer {
  readonly loader: Loader;
  readonly object: (place: Place) => object;
  readonly lexicon: (saved: SavedLexicon) => Lexicon;
  readonly file: (saved: SavedFile) => FileBytes;
  readonly settings: (saved: SavedSettings) => Settings;
}
