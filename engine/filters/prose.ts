/**
 * Tells prose from names and code by its looks, for the places where a format does not say: the argument of an
 * unknown directive, a string in a template, a value in front matter.
 */

const THREE_WORDS =
  /(?:^|[ \t"(])[A-Za-z\xc0-\u1fff][A-Za-z\xc0-\u1fff'’]{0,39}(?:,? [A-Za-z\xc0-\u1fff'’]{1,40}){2}(?![^ ,.:;!?")])/;
const CAPITAL_AND_WORD =
  /^\s*(?:[AI]|[A-Z\xc0-\xde\u0391-\u03a9\u0400-\u042f][a-z\xdf-\u1fff'’]{1,40})[,:]? [A-Za-z\xc0-\u1fff]{2,40}(?![\w(=])/;

/** Whether it begins with a capitalized word and then another. A list of CSS classes or a command does not. */
export function beginsAsSentence(text: string): boolean {
  return CAPITAL_AND_WORD.test(text);
}

export function readsAsProse(text: string): boolean {
  return THREE_WORDS.test(text) || beginsAsSentence(text);
}

/** Whether what stands between two dollar signs is rather the words between two prices than a formula. */
export function isBetweenPrices(text: string): boolean {
  if (text.includes("\\")) return false;
  return (
    /[A-Za-z]{2},? [a-z]{2,40} /.test(text) || (/^\s*\d/.test(text) && /[ /][A-Za-z]{2,40}[ ,.]/.test(text))
  );
}
