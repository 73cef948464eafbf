export type BundledName = "en_US" | "en_GB";

/** A file of which only some parts may be needed. */
export interface OpenFile {
  readonly length: number;
  /** Fills `bytes` from that place on, and gives the part of them for which the file had enough. */
  read(start: number, bytes: Uint8Array): Uint8Array;
}

export interface BundledDictionary {
  /** That of the npm package that it was compiled from. */
  readonly version: string;
  read(): Uint8Array | OpenFile;
}

/** What the package has for English beside its dictionaries. A page or a bundle has each only if it imports it. */
export interface Extras {
  /** The language model. */
  readonly ngrams: () => Uint8Array | OpenFile | undefined;
  /** A compiled dictionary of the words of software. */
  readonly technical: () => Uint8Array | OpenFile | undefined;
}

/** The part of a dictionary's recipe that can be sent to another thread. */
export interface Ingredients {
  readonly kind: string;
  readonly files: readonly { readonly path: string; readonly bytes: Uint8Array }[];
}

/**
 * All that the engine needs from the world. It imports nothing of Node's, so it runs wherever these few
 * functions can be written. Paths have forward slashes. A function that fails throws an `Error` whose
 * message is the cause.
 */
export interface Platform {
  environment(name: string): string | undefined;
  currentFolder(): string;
  isFile(path: string): boolean;
  /** Whether a folder on the way to `path` is closed to this process. */
  isOutOfReach(path: string): boolean;
  /** Text that stays the same only while the file does. Nothing if it has changed too lately for its times to tell. */
  stampOf?(path: string): string | undefined;
  /** Nothing if there is no such file. */
  readFile(path: string): Uint8Array | undefined;
  /** Replaces the file in one step, so that a reader or a crash sees either the old one or the new. */
  writeFile(path: string, bytes: Uint8Array): void;
  /** Adds to the end of a file, and leaves it all else that it was. A new one is as private as the file `model`. */
  appendFile(path: string, bytes: Uint8Array, model?: string): void;
  /** Makes a file, if there is one, no more open to others than the file `model` is. */
  restrictLike(path: string, model: string): void;
  /** The names in a folder. None if it cannot be read. */
  listFolder(path: string): string[];
  makeFolder(path: string): void;
  /** Runs `work` while no other process that locks `path` does. */
  withLock(path: string, work: () => void): void;
  /** Runs a JavaScript module and gives its exports, where code can be loaded from files. */
  loadModule?(path: string): unknown;
  /** The binary of the scanner's WebAssembly kernel. */
  kernel?(): Uint8Array<ArrayBuffer>;
  /** Has another thread compile a large dictionary. With no result, it is compiled on the spot. */
  compileElsewhere?(key: string, ingredients: Ingredients): Uint8Array | undefined;
  /** The compiled dictionaries that the package has here. */
  readonly bundled: Readonly<Partial<Record<BundledName, BundledDictionary>>>;
  readonly extras: Extras;
  /** How to come by a dictionary, where it is not by installing a package. */
  readonly dictionaryAdvice?: string;
  /** Tells a waiting person what takes so long. With no message, it is over. */
  progress(message?: string): void;
}
