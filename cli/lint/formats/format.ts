import { countCodePoints } from "../../../runtime/text/code-units.ts";
import { STEERING } from "../../output.ts";
import type { Finding } from "../inspector.ts";

export interface Totals {
  /** Those that were checked. */
  files: number;
  misspellings: number;
  readonly errors: Set<string>;
}

/** A report, as the text of its parts. It is written as it is found, so no part knows of later ones. */
export interface Format {
  readonly opening?: string;
  readonly separator?: string;
  finding(file: string, finding: Finding, suggestions: readonly string[]): string;
  closing?(totals: Totals): string;
}

/** The column just after the word. */
export function endColumnOf({ column, written }: Finding): number {
  return column + countCodePoints(written);
}

export function sentenceFor({ word }: Finding, suggestions: readonly string[]): string {
  return `"${word}" is misspelled.${suggestions.length > 0 ? ` Suggestions: ${suggestions.join(", ")}` : ""}`;
}

/** JSON that is safe to print: `stringify` leaves most of what can steer a terminal as it is. */
export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(
    STEERING,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
