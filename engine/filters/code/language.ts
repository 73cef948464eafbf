/**
 * What the context filter must know of a programming language to tell its comments and strings from its
 * code. Patterns see one line, have no capturing groups, and repeat only within bounds or up to the
 * character that they began with, which keeps the scan linear.
 */
import type { Syntax } from "./lexer.ts";

/** The inside of a comment or a string. */
export interface Context {
  /**
   * A `block` is whole lines, up to one that is its closer: a here-document, or Perl's `pod`. A `page` is the HTML
   * around PHP.
   */
  readonly kind: "comment" | "string" | "raw" | "block" | "pod" | "page";
  /** Empty if the end of the line closes it. */
  readonly closer: string;
  readonly spansLines: boolean;
}

export interface Language {
  /** All of its comments and strings, exactly. Without this, nothing in the language is fixed. */
  readonly syntax?: Syntax;
  /** Its strings by opener, so that one that is not checked still hides what looks like a comment. */
  readonly strings?: Readonly<Record<string, Context>>;
  /** Code that looks like an opener and is none, and strings that are never prose. */
  readonly code?: readonly RegExp[];
  /** Openers that choose their own closer. */
  readonly openers?: readonly RegExp[];
  readonly open?: (opener: string) => Context;
  /** What stands for a value inside a string. */
  readonly placeholders?: readonly RegExp[];
  /** How its documentation quotes code, besides the ways that all share. */
  readonly quoted?: readonly RegExp[];
  /** The markup of its documentation. */
  readonly markup?: readonly RegExp[];
  /** Matches at the opener of a string that is documentation, unless an expression is going on. */
  readonly docString?: RegExp;
  /** Its documentation is reStructuredText, or has no other way to show code than to indent it. */
  readonly examples?: "rst" | "indented";
  /** A line that is code for certain. It ends a string that was opened by mistake. */
  readonly landmark?: RegExp;
  /** The string in which `${` goes back to code. */
  readonly template?: string;
  readonly hasJsx?: boolean;
  /** What a file begins in, if not code. */
  readonly start?: Context;
  /** How an apostrophe is written between apostrophes, where a backslash will not do. */
  readonly rawApostrophe?: string;
  /** The same, for a double quote between double quotes. */
  readonly rawQuote?: string;
}

export const short = (closer: string): Context => ({ kind: "string", closer, spansLines: false });
export const long = (closer: string): Context => ({ kind: "string", closer, spansLines: true });
export const raw = (closer: string): Context => ({ kind: "raw", closer, spansLines: true });
export const shortRaw = (closer: string): Context => ({ kind: "raw", closer, spansLines: false });
export const comment = (closer = ""): Context => ({ kind: "comment", closer, spansLines: closer !== "" });

export const hereDocument = (opener: string): Context => ({
  kind: "block",
  closer: opener.replace(/\W/g, ""),
  spansLines: true,
});

export const CHARACTER = /'(?:\\.[^']{0,8}|[^'\\])'/;
export const ESCAPED = /\\./;
export const SHEBANG = /^#!.*/;

export const PRINTF = /%%|%(?:\(\w+\)|\d+\$)?[-+#0-9.*]{0,12}(?:hh|ll|[hlLzjt])?[A-Za-z]/;
export const BRACED = /\{[^{}]*\}/;
export const VARIABLE = /[$@]\w+(?:::\w+){0,9}/;
export const DOLLAR = /\$\w+(?:->\w+)?|\$\{[^{}]*\}|\$\([^()]*\)/;
