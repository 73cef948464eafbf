/** The engine's platform in a page or a worker: one folder of files in memory, and no environment. */
import type { BundledDictionary, BundledName, Platform } from "../engine/platform.ts";

export interface Memory {
  /** By absolute path. */
  files: Map<string, Uint8Array>;
  /** Why no file may be written now, if that is so. */
  refusal?: string;
  readonly bundled: Partial<Record<BundledName, BundledDictionary>>;
}

export const memory: Memory = { files: new Map(), bundled: {} };

const absolute = (path: string): string => path.replace(/^(?:\.?\/)*/, "/");

export const browserPlatform: Platform = {
  // With no home there is no cache folder either, so compiled dictionaries stay out of the stored files.
  environment: () => undefined,
  currentFolder: () => "/",
  isFile: (path) => memory.files.has(absolute(path)),
  readFile: (path) => memory.files.get(absolute(path)),

  writeFile(path, bytes) {
    if (memory.refusal) throw new Error(memory.refusal);
    memory.files.set(absolute(path), bytes);
  },

  appendFile(path, bytes) {
    const old = this.readFile(path) ?? new Uint8Array();
    const both = new Uint8Array(old.length + bytes.length);
    both.set(old);
    both.set(bytes, old.length);
    this.writeFile(path, both);
  },

  listFolder(path) {
    const folder = absolute(`${path}/`).replace(/\/+$/, "/");
    const inside = [...memory.files.keys()].filter((each) => each.startsWith(folder));
    return [...new Set(inside.map((each) => each.slice(folder.length).split("/")[0]))];
  },

  isOutOfReach: () => false,
  restrictLike() {},
  makeFolder() {},
  withLock: (_path, work) => work(),
  progress() {},

  bundled: memory.bundled,
  extras: { ngrams: () => undefined, technical: () => undefined },
  dictionaryAdvice: 'In a browser, fetch a dictionary and give it to "Speller.fromBytes".',
};
