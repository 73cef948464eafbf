/** Tells an English word that was written twice by mistake from one that was meant so. */

/** Words that good sentences have twice in a row. */
const OFTEN_MEANT = new Set(
  (
    "that had very so no yes really many long far much ha blah bye now there well again more over " +
    "go do on her true false nil null none foo bar baz test"
  ).split(" "),
);
/** Words that hardly any sentence has twice, so that the second counts after a line end too. */
const NEVER_MEANT = new Set(
  "the an of to and be are for with from when will can has have by into been was should which if as this their at it".split(
    " ",
  ),
);
/** Of those, the ones whose second may be taken out unseen. A sentence may well have "to" twice. */
const SURELY_NOT = new Set(
  "the of and be are with from when will has have into been should which their".split(" "),
);

/** Between the two: spaces, and perhaps one line end and the marks that begin a line of a comment or a quotation. */
const GAP = /^ {1,2}$|^[ \t]*(?:\r\n?|\n)[ \t]*(?:(?:[#>;%*]|\/\/[/!]?|--) +)?$/;

export interface Repetition {
  readonly first: string;
  readonly second: string;
  /** As the document has it, with any markup. */
  readonly gap: string;
  /** The prose before the first, and after the second. */
  readonly before: string;
  readonly after: string;
}

export function isDoubled({ first, second, gap, before, after }: Repetition): boolean {
  if (second !== second.toLowerCase() || first.slice(1) !== second.slice(1) || !GAP.test(gap)) return false;
  // Each is a whole word, and they are not two of a longer row.
  if (/[^\s("]$/.test(before) || !/^[,.;]?(?:\s|$)/.test(after)) return false;
  if (
    before.toLowerCase().trimEnd().endsWith(` ${second}`) ||
    `${after.trimStart()} `.startsWith(`${second} `)
  )
    return false;
  const goesOn = /^\s+[\p{L}\ufffc"([*_$\\<]/u.test(after);
  if (NEVER_MEANT.has(second)) return goesOn;
  if (gap !== " " || first !== second || OFTEN_MEANT.has(second)) return false;
  // Any other word may be a type and then a name, as in "for each byte byte", so it must be well inside a sentence.
  const isInside = /[a-z] [a-z]+ $/.test(before) && !/\b(?:an?|each|given)(?: [a-z]+)? $/.test(before);
  return goesOn && isInside && /^ [a-z]+[ .,]/.test(after);
}

export function isSurelyDoubled(word: string): boolean {
  return SURELY_NOT.has(word);
}
