/** Bytes from a caller that has set no encoding, through the C-style functions. */
import { expect, test } from "vitest";
import * as flat from "../../../entry/flat.ts";
import { utf8Or } from "../../../runtime/text/either-encoding.ts";
import { type Encoding, findEncoding } from "../../../runtime/text/encoding.ts";

const [LATIN1, UTF8] = (["latin1", "utf8"] as const).map((name) => (text: string) => Buffer.from(text, name));

function open(encoding?: string) {
  const config = flat.new_aspell_config();
  if (encoding) flat.aspell_config_replace(config, "encoding", encoding);
  const speller = flat.to_aspell_speller(flat.new_aspell_speller(config));
  flat.aspell_speller_add_to_session(speller, "schön");
  return speller;
}

test.each([
  [undefined, [true, true]],
  ["utf-8", [false, true]],
  ["none", [true, false]],
])("with the encoding %s, Latin-1 and UTF-8 get the verdicts %j", (encoding, verdicts) => {
  const speller = open(encoding);
  expect([LATIN1, UTF8].map((bytes) => flat.aspell_speller_check(speller, bytes("schön")) === 1)).toEqual(
    verdicts,
  );
});

test.each([
  [LATIN1, 6],
  [UTF8, 7],
])("offsets count in the document's own bytes", (bytes, offset) => {
  const checker = flat.to_aspell_document_checker(flat.new_aspell_document_checker(open()));
  flat.aspell_document_checker_process(checker, bytes("schön wrod"));
  expect(flat.aspell_document_checker_next_misspelling(checker)).toMatchObject({ offset });
});

test.each(["machine unsigned 16", "machine unsigned 32"])("%s is an encoding", (name) => {
  expect(findEncoding(name)?.width).toBe(Number(name.slice(-2)) / 8);
});

test("replies are in UTF-8 until the caller uses the other, and a word that is both stays in that", () => {
  const koi8 = findEncoding("koi8-r") as Encoding;
  const either = utf8Or(koi8);
  const reply = () => either.encode("да").length;
  const sizes = [reply()];
  expect(["слово", "word", "её"].map((word) => either.decode(koi8.encode(word)))).toEqual([
    "слово",
    "word",
    "её",
  ]);
  sizes.push(reply());
  either.decode(UTF8("слово"));
  expect([...sizes, reply()]).toEqual([4, 2, 4]);
});
