import type { Settings } from "../config/settings.ts";
import type { Destination } from "./escapes.ts";
import type { FilterText } from "./filter-text.ts";
import type { SafeSpans } from "./safe-spans.ts";

/** One filter at work on one document. It gets the document in pieces, each of whole lines. */
export interface Filter {
  process(text: FilterText): void;
  /** Writes a replacement in the document's own format, outside the spans that `markEscaped` was given. */
  encode?(word: string, destination: Destination): string;
  /** Completes the safe spans of a document that `process` has just had in one piece. */
  vouch?(safe: SafeSpans, text: FilterText): void;
  /** All that it carries from one piece to the next, as plain data. */
  state?: unknown;
}

/** Filters run in this order, whatever the order in which they were named. */
export enum Stage {
  Decoding,
  /** Quoted mail may be in any format, so its marks go first. */
  Envelope,
  Code,
  /** Its code may hold what looks like any other markup. */
  Markdown,
  Markup,
  Custom,
  /** An address may run up against the delimiter that another filter is waiting for, so these go last. */
  Prose,
}

/** A filter as the `filter` key names it. */
export interface FilterKind {
  readonly name: string;
  readonly description: string;
  /** The filters, besides itself, whose options it reads. */
  readonly borrows?: readonly string[];
  /** It is the caller's own code, which no async call can run. */
  readonly callsBack?: boolean;
  /** Reads its options once. The result makes its parts afresh for each document. */
  prepare(settings: Settings): () => readonly (readonly [Stage, Filter])[];
}
