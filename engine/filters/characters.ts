/** The characters that formats write with escapes. */

/** A code point as text. Nothing for a control, which could pass for a line end, or for what is no character. */
export function characterOf(point: number): string | undefined {
  const isText = point >= 0x20 && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
  return isText && point !== 0xffff ? String.fromCodePoint(point) : undefined;
}

/** A table in both directions, between a format's names and what they stand for. */
export class Names {
  private made: Map<string, string> | undefined;

  /** `pairs` has spaces between its entries. Each is a name and then one character. */
  constructor(private readonly pairs: string) {}

  private get table(): Map<string, string> {
    return (this.made ??= new Map(this.pairs.split(" ").map((pair) => [pair.slice(0, -1), pair.slice(-1)])));
  }

  get(name: string): string | undefined {
    return this.table.get(name);
  }

  nameOf(character: string): string | undefined {
    return [...this.table].find(([, each]) => each === character)?.[0];
  }
}

/** The accents that TeX and Texinfo both write as a mark of punctuation. */
export const PUNCTUATION_ACCENTS = "`\u0300 '\u0301 ^\u0302 ~\u0303 =\u0304 .\u0307 \"\u0308";

// spellwright:off
/** The letters that TeX and Texinfo both have a command for. */
export const NAMED_LETTERS = "ssß aeæ AEÆ oeœ OEŒ oø OØ aaå AAÅ lł LŁ dhð DHÐ thþ THÞ";
// spellwright:on

export function accented(letter: string, accent: string): string {
  return (letter + accent).normalize("NFC");
}

/** How one format writes letters beyond ASCII. */
export interface Spelling {
  readonly letters: Names;
  readonly accents: Names;
  letter(name: string): string;
  accent(name: string, base: string): string;
}

/** `word` with each character that `needsEscape` written by name, if the format has a way to. */
export function spelledOut(
  word: string,
  spelling: Spelling,
  needsEscape: (character: string) => boolean,
): string {
  return word.normalize("NFC").replace(/[^\0-\x7f]/g, (character) => {
    if (!needsEscape(character)) return character;
    const letter = spelling.letters.nameOf(character);
    if (letter) return spelling.letter(letter);
    const [base, mark = "", ...more] = character.normalize("NFD");
    const accent = more.length === 0 && spelling.accents.nameOf(mark);
    return accent ? spelling.accent(accent, base) : character.replace("’", "'");
  });
}
