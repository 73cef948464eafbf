import { expect, test } from "vitest";
import { Entry, NgramTable, NO_WORD, writeNgramTable } from "../../../engine/context/ngram-table.ts";

const WORDS = 20_000;
const bytes = writeNgramTable({ unseenRarity: 20 }, (add) => {
  for (let word = 1; word <= WORDS; word++) add(Entry.Rarity, NO_WORD, NO_WORD, word, word % 20);
});

function onDisk() {
  const file = {
    length: bytes.length,
    bytesRead: 0,
    read(start: number, room: Uint8Array) {
      file.bytesRead += room.length;
      room.set(bytes.subarray(start, start + room.length));
      return room;
    },
  };
  return { file, table: new NgramTable({ path: "model", bytes: file }, true) };
}

const raritiesIn = (table: NgramTable, count: number) =>
  Array.from({ length: count }, (_, index) => table.get(Entry.Rarity, NO_WORD, NO_WORD, WORDS - 50 + index));

test("a few lookups read little of the file, and find what it has", () => {
  const { file, table } = onDisk();
  const rarities = raritiesIn(table, 100);
  expect([rarities[1], rarities[50], rarities[51]]).toEqual([11, 0, undefined]);
  expect(rarities).toEqual(raritiesIn(new NgramTable({ path: "model", bytes }), 100));
  expect(file.bytesRead).toBeLessThan(bytes.length / 10);
});

test("many lookups read it once, with the same answers", () => {
  const { file, table } = onDisk();
  expect(raritiesIn(table, 50_000)).toEqual(raritiesIn(new NgramTable({ path: "model", bytes }), 50_000));
  expect(file.bytesRead).toBeLessThan(2 * bytes.length);
});
