/**
 * All that the engine needs from the world. It imports nothing of Node's, so it runs wherever these few
 * functions can be written. Paths have forward slashes. A function that fails throws an `Error` whose
 * message is the cause.
 */
export interface Platform {
  environment(name: string): string | undefined;
  currentFolder(): string;
  isFile(path: string): boolean;
  /** Nothing if there is no such file. */
  readFile(path: string): Uint8Array | undefined;
  /** Replaces the file in one step, so that a reader or a crash sees either the old one or the new. */
  writeFile(path: string, bytes: Uint8Array): void;
  /** The names in a folder. None if it cannot be read. */
  listFolder(path: string): string[];
  makeFolder(path: string): void;
  /** Runs `work` while no other process that locks `path` does. */
  withLock(path: string, work: () => void): void;
  /** Runs a JavaScript module and gives its exports, where code can be loaded from files. */
  loadModule?(path: string): unknown;
  /** The compiled English dictionary, where the package has one. */
  readonly english?: { readonly version: string; read(): Uint8Array };
  /** How to come by a dictionary, where it is not by installing a package. */
  readonly dictionaryAdvice?: string;
  /** Tells a waiting person what takes so long. With no message, it is over. */
  progress(message?: string): void;
}
