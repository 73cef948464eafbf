/** Named strings of bytes in one file: the size of a table of contents, that table in JSON, and the bytes. */
import { openSync, readSync } from "node:fs";

type Contents = Partial<Record<string, readonly [offset: number, size: number]>>;

const TABLE = 4;

export function archiveOf(members: ReadonlyMap<string, Uint8Array>): Buffer {
  const contents: Contents = {};
  let offset = 0;
  for (const [name, { length }] of members) {
    contents[name] = [offset, length];
    offset += length;
  }
  const table = Buffer.from(JSON.stringify(contents));
  const archive = Buffer.concat([Buffer.alloc(TABLE), table, ...members.values()]);
  archive.writeUInt32LE(table.length);
  return archive;
}

export interface Archive {
  readonly names: readonly string[];
  /** The result is good until it is next called. */
  read(name: string): Buffer | undefined;
}

/** The file stays open, so that all its members are of one release even if the package is upgraded meanwhile. */
export function openArchive(path: string): Archive {
  const file = openSync(path, "r");
  // Memory costs time when it is first touched, and not before.
  let buffer = Buffer.allocUnsafeSlow(1 << 20);
  const read = (position: number, size: number): Buffer => {
    if (size > buffer.length) buffer = Buffer.allocUnsafeSlow(size);
    return buffer.subarray(0, readSync(file, buffer, 0, size, position));
  };
  const start = TABLE + read(0, TABLE).readUInt32LE();
  const contents = JSON.parse(read(TABLE, start - TABLE).toString()) as Contents;
  return {
    names: Object.keys(contents),
    read: (name) => contents[name] && read(start + contents[name][0], contents[name][1]),
  };
}
