import { expect, test } from "vitest";
import { TermSearch } from "../../../entry/index.ts";

test.for([
  ["frobnix", "makeFrobnix()"],
  ["frobnixs", "a FROBNIX"],
  ["qz", "the QZ_2"],
  ["qz'a", "Qz’a"],
  ["frobnïk", "Frobni\u0308k"],
  ["зорблай", "ЗОРБЛАИ\u0306"],
  ["ζορσ", "ΖΟΡΣ"],
  ["조릅", "조릅"],
])("%s is found in %j", ([term, text]) => {
  expect(TermSearch.create(["other", term]).matches(text)).toBe(true);
});

test("a short term is not found within a word, nor any where it is absent", () => {
  expect(TermSearch.create(["qz", "frobnïk", "quux"]).matches("aqz qza frob quuxle aquux")).toBe(false);
});
