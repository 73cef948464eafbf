/**
 * `spellwright/storage`: keeps a browser's personal files in IndexedDB, which pages and workers both have.
 *
 * The engine reads and writes files without waiting, and IndexedDB cannot. So the waiting goes around the
 * engine: one transaction reads the files, runs the caller's work, and writes them back. That transaction
 * is also the lock between tabs, which lets a save merge with theirs as it does between processes.
 */
import { memory } from "./browser-platform.ts";

type Files = Map<string, Uint8Array>;

const DATABASE = "spellwright";
const STORE = "files";
/** The files are few and small, so they are one record. */
const KEY = "all";

/** Files that the engine takes for saved, though their transaction failed. The next one writes them. */
let uncommitted: Files = new Map();

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    if (typeof indexedDB === "undefined") throw new Error("There is no IndexedDB here to store files in.");
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Gives `change` the stored files, and resolves once what it has made of them is stored. */
function transact(database: IDBDatabase, change: (files: Files) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(STORE, "readwrite");
    const store = transaction.objectStore(STORE);
    const request = store.get(KEY) as IDBRequest<Files | undefined>;
    let changed = uncommitted;
    request.onsuccess = () => {
      const stored: Files = request.result ?? new Map();
      const files = new Map([...stored, ...uncommitted]);
      change(files);
      changed = new Map([...files].filter(([path, bytes]) => bytes !== stored.get(path)));
      uncommitted = changed;
      store.put(files, KEY);
    };
    transaction.oncomplete = () => {
      if (uncommitted === changed) uncommitted = new Map();
      resolve();
    };
    transaction.onabort = () => reject(transaction.error ?? new Error("The files could not be stored."));
  });
}

/**
 * Runs `work` with this origin's stored files, and stores what it writes. Open a speller inside it to
 * read the personal lists, and save inside it to keep them. `work` must not wait for anything. It gets the
 * files by path, and may set or delete them itself.
 */
export async function withStoredFiles<T>(work: (files: Map<string, Uint8Array>) => T): Promise<T> {
  const database = await openDatabase();
  let outcome: { value: T } | { thrown: unknown } = { thrown: new Error("The files could not be read.") };
  try {
    await transact(database, (files) => {
      Object.assign(memory, { files, refusal: undefined });
      try {
        outcome = { value: work(files) };
      } catch (thrown) {
        // What was written before the failure is kept, as it would be on a disk.
        outcome = { thrown };
      }
      // A save outside a transaction would seem to succeed, and be gone with the page.
      memory.refusal = 'This page stores its files, so save inside "withStoredFiles".';
    });
  } finally {
    database.close();
  }
  if ("thrown" in outcome) throw outcome.thrown;
  return (outcome as { value: T }).value;
}
