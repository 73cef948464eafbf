import { expect, test } from "vitest";
import { CharacterKind, CharacterKinds, letterPattern } from "../../../engine/text/alphabet.ts";

test.each([[["Latin"]], [["Latin", "Cyrillic"]], [["Greek"]]])(
  "the short cuts for the usual blocks agree with Unicode, in %j",
  (scripts) => {
    const kinds = new CharacterKinds({ scripts, joiners: "", ties: "" });
    const letter = new RegExp(letterPattern(scripts), "u");
    const differing = Array.from({ length: 0x3000 }, (_, unit) => String.fromCharCode(unit)).filter(
      (character) =>
        kinds.isLetter(character) !== letter.test(character) ||
        (kinds.of(character.charCodeAt(0)) === CharacterKind.Mark) !== /\p{M}/u.test(character),
    );
    expect(differing).toEqual([]);
  },
);
