/**
 * The one correction of a finding that is safe to make unseen, if there is one. The word must surely be a slip, it must
 * stand in prose that the document's reader vouches for, and nothing else may depend on its spelling or its length.
 */
import type { Correction, ProjectTerms } from "../../generated/typescript/types.ts";
import { lower } from "../text/casing.ts";
import type { Corrector } from "./corrector.ts";
import { isSurelyDoubled } from "./doubled-words.ts";
import { isHabitual, isInForeignPhrase, isWrittenAbout, standsAlone } from "./meant-words.ts";
import { Shape } from "./shapes.ts";
import type { Survey } from "./survey.ts";
import { SURE } from "./typo-classifier.ts";
import type { TypoFinder } from "./typo-finder.ts";

/** In nats. */
const SURE_IF_REPEATED = SURE + 2;
/** Nobody types an accent, an entity or a soft hyphen by accident. */
const PLAINLY_WRITTEN = /^[A-Za-z'’]+$/;
/** When a word is taken from the start of a line, the next one begins that line, where a mark could open a block. */
const STARTS_NO_BLOCK = /^(?: [`*_"(]?[A-Za-z]{2}|[ \t]*(?:[\r\n]|$))/;

/** What is known of the word beyond its own place. */
export interface WordContext {
  /** Its author has it more than once, in this document or another. */
  readonly isRepeated: boolean;
  /** The text is a file's, and not one that was given with no path, such as a message. */
  readonly isInFile: boolean;
  readonly terms: ProjectTerms;
  /** It reads the whole document, so it is asked last. */
  survey(): Survey;
}

export function fixOf(corrector: Corrector, typos: TypoFinder, context: WordContext): Correction | undefined {
  const { kind, word, offset, length } = corrector.finding;
  if (!PLAINLY_WRITTEN.test(corrector.written(0, length))) return undefined;
  const fix = kind === "doubled" ? sureRemoval(corrector) : sureReplacement(corrector, typos, context);
  if (!fix || isInForeignPhrase(corrector, (other) => typos.evidenceOf(other))) return undefined;
  const survey = context.survey();
  if (!survey.isProse(offset, offset + length) || !survey.holdsLayout(fix)) return undefined;
  if (!survey.isInHeading(offset)) return fix;
  // A link to a heading repeats its words, and those of a link are never changed.
  const words = kind === "doubled" ? `${word} ${word}` : word;
  return survey.repeatsAHeading(fix) || survey.refersTo(words) || context.terms.refersTo?.(words)
    ? undefined
    : fix;
}

function sureRemoval(corrector: Corrector): Correction | undefined {
  const { word, length } = corrector.finding;
  const beginsLine = !/\p{L} {1,2}$/u.test(corrector.written(-3, 0));
  if (!isSurelyDoubled(word) || (beginsLine && !STARTS_NO_BLOCK.test(corrector.written(length, length + 80))))
    return undefined;
  const others = { before: corrector.before.replace(/\p{L}+\P{L}*$/u, ""), after: corrector.after };
  return isWrittenAbout(others, "", true) ? undefined : corrector.removal();
}

function sureReplacement(
  corrector: Corrector,
  typos: TypoFinder,
  context: WordContext,
): Correction | undefined {
  const { kind, word, shape } = corrector.finding;
  if (kind !== "misspelling" || shape === Shape.MixedCase) return undefined;
  if (context.isInFile && standsAlone(word, corrector)) return undefined;
  const mayBeName = shape === Shape.Titled || (word !== lower(word) && isWithinSentence(corrector.before));
  const meant = typos.meant(word, corrector.surroundings, mayBeName);
  if (meant === undefined || isWrittenAbout(corrector, meant, typos.isCommon(meant))) return undefined;
  // A finger seldom slips the same way twice, so a repeated word may be a specialist's term.
  const mayBeTerm =
    context.isRepeated &&
    !isHabitual(lower(word), lower(meant)) &&
    !typos.isClearSlip(word, SURE_IF_REPEATED) &&
    !context.survey().has(lower(meant));
  return mayBeTerm ? undefined : corrector.replacementBy(meant);
}

function isWithinSentence(before: string): boolean {
  return /[\p{L}\p{M},]\s{1,8}$/u.test(before) && !/\n\s*\n\s*$/.test(before);
}
