import type { FilterText } from "./filter-text.ts";

/** One filter at work on one document. It gets the document in pieces, each of whole lines. */
export interface Filter {
  process(text: FilterText): void;
  /** Writes a replacement in the document's own format. */
  encode?(word: string): string;
  /** All that it carries from one piece to the next, as plain data. */
  state?: unknown;
}
