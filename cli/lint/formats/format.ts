import type { SkipReason } from "../../../generated/typescript/index.ts";
import { countCodePoints } from "../../../runtime/text/code-units.ts";
import { STEERING } from "../../output.ts";
import type { Excerpt } from "../excerpt.ts";

export interface Totals {
  /** Those that were checked. */
  files: number;
  findings: number;
  readonly skipped: { readonly file: string; readonly reason: SkipReason }[];
  readonly errors: Set<string>;
}

/** A report, as the text of its parts. It is written as it is found, so no part knows of later ones. */
export interface Format {
  readonly opening?: string;
  readonly separator?: string;
  finding(file: string, finding: Excerpt): string;
  closing?(totals: Totals): string;
}

/** The column just after the word. */
export function endColumnOf({ column, written }: Excerpt): number {
  return column + countCodePoints(written);
}

/** For each kind of finding: its title, and what is said of the word. */
export const KINDS = {
  misspelling: { title: "Misspelling", claim: "is misspelled" },
  doubled: { title: "Doubled word", claim: "is doubled" },
  "wrong-word": { title: "Wrong word", claim: "may be the wrong word" },
} as const;

export function sentenceFor({
  kind,
  word,
  suggestions,
}: Pick<Excerpt, "kind" | "word" | "suggestions">): string {
  return `"${word}" ${KINDS[kind].claim}.${suggestions.length > 0 ? ` Suggestions: ${suggestions.join(", ")}` : ""}`;
}

export function skipSentence(reason: SkipReason): string {
  return reason === "data"
    ? "Not checked: it is data. To check it, give --dont-skip-data-files."
    : "Not checked: it is mostly in another language. Set its lang, or give --dont-skip-foreign-files.";
}

/** JSON that is safe to print: `stringify` leaves most of what can steer a terminal as it is. */
export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(
    STEERING,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
