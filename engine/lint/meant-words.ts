/** The signs, in the sentence around a word that looks like a slip, that its author meant it as it stands. */
import { Slip, slipOf } from "../suggest/slips.ts";
import { lower } from "../text/casing.ts";

/** The prose on each side of a word. */
export interface Neighbourhood {
  readonly before: string;
  readonly after: string;
}

/** What a word says of the language of its sentence. */
export enum Evidence {
  Foreign = -1,
  None = 0,
  English = 1,
}

const WORD = /[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*/gu;
const SENTENCE_END = /[.!?](?=\s)|\n[ \t\r>*#/]*\n|\n[ \t]*(?:[-*+]|\d+\.) /;
const QUOTE = /["“”«»„()|]|[*_]+|(?<!\p{L})['‘’]|['‘’](?!\p{L})|: /u;
const QUOTED = /^["'“‘«„][^]["'”’»“]$/;
const SIC = /[[(][*_ ]*sic\b|\bsic[!\])]/i;
const ABOUT_SPELLING = /\b(?:typos?|misspel\w+|mis-spel\w+|misprints?|mistyped?|spell(?:ed|ings?)|spelt)\b/i;
/** The words that stand between a misspelling and its correction when both are named. */
const LINKING_WORDS =
  /^(?:|to|into|for|with|not|but|or|vs|versus|as|instead of|rather than|should (?:be|read)|(?:is )?now|was|became|becomes|means)$/;
/** A rare word that stands this near its own misspelling is there for comparison. */
const NEAR = 3;
const WORDS_WEIGHED = 5;

// spellwright:off
/** The commonest words of the languages that are most often quoted in English. An English dictionary has many of them. */
const FOREIGN_WORDS = new Set(
  (
    "le la les de des du un une et est en au aux que qui dans pour sur avec ce cette sont pas vous nous mon ne se " +
    "el los las del y es por con para una como su lo mas il di che della sono gli da os um uma em dos com nao " +
    "der die das und ist nicht ein eine mit von zu den dem im auf ich sie wir het een van niet zijn och att det"
  ).split(" "),
);
// spellwright:on

function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** What lies between the nearest matches of `boundary` on each side. */
function within({ before, after }: Neighbourhood, boundary: RegExp): Neighbourhood {
  return { before: before.split(boundary).at(-1) ?? "", after: after.split(boundary, 1)[0] };
}

/** Whether the text is about the misspelling: it is alone in quotes, is marked "sic", or stands beside its correction. */
export function isWrittenAbout(around: Neighbourhood, correction: string, isCommon: boolean): boolean {
  const { before, after } = within(around, SENTENCE_END);
  if (QUOTED.test(`${before.at(-1)} ${after.at(0)}`) || SIC.test(around.after.split(/\n\s*\n/, 1)[0]))
    return true;
  if (ABOUT_SPELLING.test(`${before} ${after}`)) return true;
  const [left, right] = [wordsOf(lower(before)), wordsOf(lower(after))];
  const meant = wordsOf(lower(correction));
  const [last, first] = [left.lastIndexOf(meant[meant.length - 1]), right.indexOf(meant[0])];
  const gaps = [last >= 0 && left.slice(last + 1), first >= 0 && right.slice(0, first)];
  return gaps.some((gap) => gap && (LINKING_WORDS.test(gap.join(" ")) || (!isCommon && gap.length <= NEAR)));
}

/** Whether the words around it, in its sentence or within quotes of their own, are rather of another language than English. */
export function isInForeignPhrase(around: Neighbourhood, evidenceOf: (word: string) => Evidence): boolean {
  const sentence = within(around, SENTENCE_END);
  return [sentence, within(sentence, QUOTE)].some(({ before, after }) => {
    const words = [...wordsOf(before).slice(-WORDS_WEIGHED), ...wordsOf(after).slice(0, WORDS_WEIGHED)];
    const evidence = words.map((word) =>
      FOREIGN_WORDS.has(lower(word)) ? Evidence.Foreign : evidenceOf(word),
    );
    const count = (kind: Evidence): number => evidence.filter((each) => each === kind).length;
    return count(Evidence.Foreign) > count(Evidence.English);
  });
}

/** The misspellings that people repeat: of a double letter, the order of two, an apostrophe, or a vowel before the ending. */
export function isHabitual(word: string, meant: string): boolean {
  const slip = slipOf(word, meant);
  if (slip === Slip.Doubling || slip === Slip.Swap || meant.replace("'", "") === word) return true;
  const withoutVowels = (text: string): string => text.replace(/[aeiou](?=..)/g, "_");
  return slip === Slip.Substitution && withoutVowels(word) === withoutVowels(meant);
}

/** A word in lower case with no other on its line may be an item of a list that a program reads. */
export function standsAlone(word: string, around: Neighbourhood): boolean {
  const { before, after } = within(around, /[\r\n|]/);
  const endsSentence = /^[.!?]/.test(after) && /\p{L},?[ \t]*\r?\n[ \t*]*$/u.test(around.before);
  return word === lower(word) && !/\p{L}/u.test(before + after) && !endsSentence;
}
