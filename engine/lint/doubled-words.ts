/**
 * Tells an English word that was written twice by mistake from one that was meant so. Most small words can rightly end
 * one phrase and begin the next, as in "what it is is" and "log in in two ways", so each kind has the sign that it does.
 */

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

/** No phrase ends with one of these, so twice is never right, and only their second is taken out unseen. */
const DETERMINERS = words("the an their its your our");
/** Words that good sentences have twice in a row. */
const OFTEN_MEANT = words(
  "that had very so no yes really many long far much ha blah bye now there well again more over " +
    "go do on her true false nil null none foo bar baz test up off out down back",
);
/** Words that few sentences have twice, so that the second counts after a line end too. */
const SELDOM_MEANT = words(
  "of to and be are for with from when will can has have by into been was should which if as this at it",
);

/** A clause that a pronoun such as "what" opens may end with a verb or a preposition. */
const OPEN_CLAUSE =
  /\b(?:what(?:ever)?|which(?:ever)?|who(?:m|ever)?|where(?:ver)?|how|that|all|things?|something|anything|nothing)(?: [\w'’]+){1,6} $/;
const OPEN_INFINITIVE = /\b(?:something|anything|nothing|someone|somebody|one|easy|hard|[a-z]+s) to [a-z]+ $/;
/** A clause that comes first may end with the pronoun that begins the next. */
const FIRST_CLAUSE =
  /\b(?:if|when(?:ever)?|once|after|before|until|unless|while|since|because|as|without|to|by)(?: [\w'’]+){1,8} $/;
// spellwright:off
const PARTICLE_VERB =
  /\b(?:(?:log|sign|check|opt|plug|fill|pass|turn|hand|pull|link|zoom|kick|drop|swap|read|put|let|fit|get|bring|com|mov|tak|compil|bak|tun|typ|phas)(?:e?s|e|[gpt]?(?:ed|ing))?|built|came|brought|took|taken|got)(?: (?:it|them|you|this|back))? $/;
// spellwright:on

/** The words that are right twice after some text, and that text. */
const MEANT_AFTER: readonly (readonly [ReadonlySet<string>, RegExp])[] = [
  [words("is are was were be been has have does did can will should"), OPEN_CLAUSE],
  [words("of to for with from by into at in as about through"), OPEN_CLAUSE],
  [words("of for with from by into at in about through"), OPEN_INFINITIVE],
  [words("it you this"), FIRST_CLAUSE],
  [words("in"), PARTICLE_VERB],
  [words("to"), /\b(?:refer|point|link|assign|add|listen|switch|connect|agree)(?:r?ed|s)? $/],
  [words("for"), /\b(?:account|ask|call|look|pay|paid|check|test|search|wait|car)(?:ed)? $/],
  [
    words("will can may might"),
    /\b(?:the|an?|his|her|their|my|your|our|its|last|free|good|political|tin|trash|in|of|\w+['’]s) $/,
  ],
  [
    words("and or not if when as"),
    /\b(?:the|an?|both|between|logical|bitwise|boolean|word|keyword|operators?|such) $/,
  ],
];

/** The marks that begin a line within one paragraph: a quotation's in a document, and a comment's in a program. */
const QUOTE_MARGIN = /^[ \t>]*$/;
const COMMENT_MARGIN = /^[ \t]*(?:(?:[#;%*]+|\/\/[/!]?|--) +)?$/;
const MARGIN = /^\P{L}*?(?=[\p{L}`"([]|[*_]+\p{L})/u;

export interface Repetition {
  readonly first: string;
  readonly second: string;
  /** As the document has it, with any markup. */
  readonly gap: string;
  /** The first one's line, up to it, as the document has it. */
  readonly line: string;
  readonly isInComment: boolean;
  /** The prose before the first, and after the second. */
  readonly before: string;
  readonly after: string;
}

/** A line goes on with the block of the one above if its text starts in the same column, after no mark of its own. */
function isInOneBlock({ first, gap, line, isInComment }: Repetition): boolean {
  if (gap === " " || gap === "  ") return true;
  const margin = /^[ \t]*(?:\r\n?|\n)(.*)$/.exec(gap)?.[1];
  if (margin === undefined || !(isInComment ? COMMENT_MARGIN : QUOTE_MARGIN).test(margin)) return false;
  const above = MARGIN.exec(line + first)?.[0] ?? "";
  // The first line of a paragraph may be indented, or follow the opener of a string or an element.
  return (
    above.length === margin.length ||
    (!margin.trim() && /^[ \t]*(?:["']{3}|<|\/\*+ )?$/.test(above) && above.length > margin.length)
  );
}

export function isDoubled(repetition: Repetition): boolean {
  const { first, second, gap, before, after } = repetition;
  if (second !== second.toLowerCase() || first.slice(1) !== second.slice(1) || !isInOneBlock(repetition))
    return false;
  // Each is a whole word, and they are not two of a longer row.
  if (/[^\s("]$/.test(before) || !/^[,.;]?(?:\s|$)/.test(after)) return false;
  const clause = before.toLowerCase().replace(/[\s*#>/]+/g, " ");
  if (clause.endsWith(` ${second} `) || `${after.trimStart()} `.startsWith(`${second} `)) return false;
  const goesOn = /^\s+[\p{L}\ufffc"([*_$\\<]/u.test(after);
  if (DETERMINERS.has(second)) return goesOn;
  if (MEANT_AFTER.some(([meant, sign]) => meant.has(second) && sign.test(clause))) return false;
  if (SELDOM_MEANT.has(second)) return goesOn && !(second === "and" && after.startsWith(" or "));
  if (gap !== " " || first !== second || OFTEN_MEANT.has(second)) return false;
  // Any other word may be a type and then a name, as in "for each byte byte", so it must be well inside a sentence.
  const isInside = /[a-z] [a-z]+ $/.test(before) && !/\b(?:an?|each|given)(?: [a-z]+)? $/.test(before);
  return goesOn && isInside && /^ [a-z]+[ .,]/.test(after);
}

export function isSurelyDoubled(word: string): boolean {
  return DETERMINERS.has(word);
}
