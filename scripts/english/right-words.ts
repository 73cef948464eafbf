/** The table from which the engine, the kernel and the C library all answer for a built-in dictionary. */
import { writeContainer } from "../../engine/dictionary/format/container.ts";
import { rightWordSections } from "../../engine/dictionary/format/dictionary.ts";
import { entriesOf } from "../../engine/dictionary/forms.ts";
import { capitalise, upper } from "../../engine/text/casing.ts";
import { ValueSet } from "../../runtime/value-set.ts";
import { lexiconOf } from "./dictionary.ts";

const LONGEST_NUMBER = 4;
/** A longer number, which may be an ordinal, and the two capitals beyond ASCII whose small letters are within it. */
const UNDECIDED = new RegExp(`^\\d{${LONGEST_NUMBER + 1}}|[\\u0130\\u212a]`);

/** The only compounds are of digits and a last part that begins with one. */
function numbersBefore(part: string): string[] {
  return Array.from({ length: LONGEST_NUMBER - 1 }, (_, less) =>
    Array.from(
      { length: 10 ** (less + 1) },
      (_each, number) => String(number).padStart(less + 1, "0") + part,
    ),
  ).flat();
}

/** By Aspell's rule, a plain list accepts a word at most as it is listed, with a capital, and in capitals. */
export function withRightWords(compiled: Uint8Array): Uint8Array {
  const lexicon = lexiconOf(compiled);
  const { dictionary } = lexicon;
  const listed = Array.from(entriesOf(dictionary), ([entry, key]) => dictionary.stems.spell(entry, key));
  const odd = listed.find((word) => !/^\d?[A-Za-z'.-]*$/.test(word));
  if (odd !== undefined) throw new Error(`The table of right words has no place for "${odd}".`);
  const words = [...listed, ...listed.filter((word) => /^\d/.test(word)).flatMap(numbersBefore)]
    .flatMap((word) => [word, capitalise(word), upper(word)])
    .filter((spelling) => lexicon.accepts(spelling));
  const sections = rightWordSections({ set: ValueSet.of(words), undecided: UNDECIDED });
  return writeContainer({ ...dictionary.container.sections(), ...sections });
}
