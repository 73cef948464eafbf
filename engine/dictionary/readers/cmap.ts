/**
 * Reads a `.cmap`: how Aspell turns Unicode into one of its 8-bit sets, and back.
 *
 * Each table is its name, then `= OTHER` or a block. A block is `/`, `N COUNT`, its entries and `.`. An entry is
 * `FROM > TO…` in hexadecimal. One that ends in `/` opens a block of what may follow it, so a path of entries
 * maps a sequence. A `TO` of 0 is nothing, and one of `-` means that the sequence so far has no mapping.
 */
import { errors } from "../../../generated/typescript/errors.ts";
import { decodeFile, type FileBytes, forEachShortLine } from "../../files.ts";

export type Mapping = readonly [from: readonly number[], to: readonly number[]];

export interface CharacterMaps {
  /** From code points to bytes, where nothing is lost. */
  readonly exact: readonly Mapping[];
  /** The same, and the nearest bytes for what the set lacks. */
  readonly nearest: readonly Mapping[];
  /** From bytes to code points. */
  readonly back: readonly Mapping[];
}

const ENTRY = /^([\dA-F]{2,5}) +> *(-|[\dA-F]{1,5}(?: +[\dA-F]{1,5})*)? *(\/)?$/i;

export function readCharacterMaps(file: FileBytes): CharacterMaps {
  const refuse = (cause: string): never => {
    throw errors.badFileFormat({ file: file.path }).because(cause);
  };
  const finished = new Map<string, Mapping[]>();
  const path: number[] = [];
  let [name, table] = ["", [] as Mapping[]];
  forEachShortLine(decodeFile(file), file.path, (written, number) => {
    const line = written.replace(/#.*/, "").trim();
    const entry = ENTRY.exec(line);
    if (entry) {
      const [, from, to = "0", opensBlock] = entry;
      const codes = to === "0" ? [] : to.split(/ +/).map((code) => parseInt(code, 16));
      if (to !== "-") table.push([[...path, parseInt(from, 16)], codes]);
      if (opensBlock) path.push(parseInt(from, 16));
    } else if (line === ".") {
      if (path.pop() === undefined && !finished.has(name)) finished.set(name, table);
    } else if (line.startsWith("=")) finished.set(name, finished.get(line.slice(1).trim()) ?? []);
    else if (/^[A-Z]{3,}$/.test(line)) [name, table] = [line, []];
    else if (!/^(?:\/|N \d+)?$/.test(line)) refuse(`Line ${number} is not part of a table.`);
  });
  const need = (wanted: string): Mapping[] => {
    const found = finished.get(wanted);
    return found?.length ? found : refuse(`Its table ${wanted} is missing, or cut short.`);
  };
  return { nearest: need("INTERNAL"), exact: need("STRICT"), back: need("NFC") };
}
