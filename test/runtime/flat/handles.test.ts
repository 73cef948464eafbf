import { expect, test } from "vitest";
import * as flat from "../../../entry/flat.ts";
import { wordsOf } from "../../bindings/drivers/typescript.ts";

function openSpeller() {
  return flat.to_aspell_speller(flat.new_aspell_speller(flat.new_aspell_config()));
}

test("a freed handle is an error, and never becomes another object", () => {
  const speller = openSpeller();
  const config = flat.aspell_speller_config(speller);
  flat.delete_aspell_speller(speller);
  expect(openSpeller()).not.toBe(speller);
  expect(() => flat.aspell_speller_check(speller, "word")).toThrow(/is not a speller: it has been freed/);
  expect(() => flat.aspell_config_have(config, "lang")).toThrow(/has been freed/);
  expect(() => flat.delete_aspell_speller(speller)).toThrow(
    expect.objectContaining({ code: "invalid_call" }),
  );
});

test("a handle of another type, a borrowed one and a made-up one are refused", () => {
  const speller = openSpeller();
  expect(() => flat.aspell_config_have(speller, "lang")).toThrow("is not a config: it is a speller");
  expect(() => flat.delete_aspell_config(flat.aspell_speller_config(speller))).toThrow(
    "belongs to another object",
  );
  expect(() => flat.aspell_speller_check(1e9, "word")).toThrow("never given out");
});

test("suggestions last until the next call, and a word list follows its speller", () => {
  const speller = openSpeller();
  const first = flat.aspell_speller_suggest(speller, "wrld");
  const session = flat.aspell_speller_session_word_list(speller);
  flat.aspell_speller_suggest(speller, "teh");
  flat.aspell_speller_add_to_session(speller, "zzqq and more", 4);
  expect(() => flat.aspell_word_list_size(first)).toThrow("has been freed");
  expect(wordsOf(session)).toEqual(["zzqq"]);
});

test("offsets count in the units of the text that was given", () => {
  const checker = flat.to_aspell_document_checker(flat.new_aspell_document_checker(openSpeller()));
  const tokens = ["é😀 wröd", Buffer.from("é😀 wröd")].map((text) => {
    flat.aspell_document_checker_process(checker, text);
    return [
      flat.aspell_document_checker_next_misspelling(checker),
      flat.aspell_document_checker_next_misspelling(checker).len,
    ];
  });
  expect(tokens).toEqual([
    [{ offset: 4, len: 4 }, 0],
    [{ offset: 7, len: 5 }, 0],
  ]);
});

test("failures follow C's conventions, and the next call clears them", () => {
  const config = flat.new_aspell_config();
  expect([flat.aspell_config_retrieve(config, "no"), flat.aspell_config_retrieve_bool(config, "no")]).toEqual(
    [null, -1],
  );
  expect(flat.aspell_config_error(config)?.err).toBe(flat.aerror_unknown_key);
  expect(flat.aspell_config_keyinfo(config, "ignore")).toMatchObject({
    type: flat.AspellKeyInfoInt,
    def: "1",
  });
  expect([flat.aspell_config_error_number(config), flat.aspell_config_error_message(config)]).toEqual([
    0,
    "",
  ]);
});

test("a list key is added to any container", () => {
  const [config, map] = [flat.new_aspell_config(), flat.new_aspell_string_map()];
  expect(
    flat.aspell_config_retrieve_list(config, "filter", flat.aspell_string_map_to_mutable_container(map)),
  ).toBe(1);
  expect([flat.aspell_string_map_lookup(map, "url"), flat.aspell_string_map_lookup(map, "tex")]).toEqual([
    "",
    null,
  ]);
});
