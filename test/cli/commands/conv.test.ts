import { expect, test } from "vitest";
import { spellwright } from "../../support/command.ts";

const input = "é e\u0301 ﬁ œ ő ’\n";

test.for([
  [[], "é é fi oe o '\n"],
  [["strict"], "é é ? ? ? ?\n"],
  [["--norm-strict"], "é é ? ? ? ?\n"],
  [["none"], "é e? ? ? ? ?\n"],
] as const)("conv to Latin-1 with %j, which warns once if anything is lost", ([form, expected]) => {
  const { bytes, stderr } = spellwright(["conv", "utf-8", "iso-8859-1", ...form], { input });
  expect(bytes.toString("latin1")).toBe(expected);
  expect(stderr.match(/lacks/g)?.length ?? 0).toBe(Number(expected.includes("?")));
});

test("conv decomposes for Unicode if norm-form says so", () => {
  expect(
    spellwright(["conv", "latin1", "utf-8", "--norm-form=nfd"], { input: Uint8Array.of(0xe9) }).stdout,
  ).toBe("e\u0301");
});

test("norm confines text to a repertoire and keeps its encoding", () => {
  expect(spellwright(["norm", "iso-8859-1"], { input }).stdout).toBe("é é fi oe o '\n");
  expect(spellwright(["norm", "utf-8", "cp1252", "utf-16le"], { input }).bytes.toString("utf16le")).toBe(
    "é é fi œ o ’\n",
  );
});

test.for([
  [["conv", "utf-8"], "Usage:"],
  [["conv", "utf-8", "klingon"], '"klingon" is not known'],
  [["norm", "utf-8", "nfc"], '"nfc" is not one of none, internal, strict'],
] as const)("%j is refused", ([args, message]) => {
  expect(spellwright([...args])).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
