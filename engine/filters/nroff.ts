/** nroff and groff, with the man and mdoc macros: hides requests, escapes, definitions and examples. */
import { accented, characterOf, Names, spelledOut, type Spelling } from "./characters.ts";
import type { Destination } from "./escapes.ts";
import { JOINER } from "./filter-text.ts";
import { type Line, LineFilter } from "./line-filter.ts";
import { inDocument, type SafeSpans } from "./safe-spans.ts";

// spellwright:off
const SPELLING: Spelling = {
  letters: new Names(
    "ssß aeæ AEÆ oeœ OEŒ /oø /OØ /lł /LŁ oaå oAÅ Sdð -DÐ Tpþ TPÞ cq’ aq' Aq' fiﬁ flﬂ ffﬀ Fiﬃ Flﬄ",
  ),
  accents: new Names("`\u0300 '\u0301 ^\u0302 ~\u0303 :\u0308 ,\u0327 v\u030c"),
  letter: (name) => `\\(${name}`,
  accent: (name, base) => `\\[u${[base, SPELLING.accents.get(name) ?? ""].map(hexadecimal).join("_")}]`,
};
// spellwright:on

const REQUEST = /[.'][ \t]*([^\s\\]*)[ \t]*/y;
const CONDITION =
  /!?(?:[ntoev]\b|[cdrmFS] ?\S+|(["'|])(?:(?:(?!\1).){0,80}\1){2}|\S+)[ \t]*(?:\\\{\\?[ \t]*)?/y;
const NAME = /(?:\(..|\[[^\]\\]*(?:\\[^\]\\]*){0,4}\]|.)/.source;
/** A backslash before one of these letters means nothing, and the letter is printed. */
const NO_ESCAPE = /(?=[GiIjJKPqQTUWy])/.source;
const ESCAPE = new RegExp(
  `\\\\(?:["#].*|[*$fFgkmMOVY]${NAME}|n[-+]?${NAME}|s[-+]?(?:\\([-+]?\\d\\d|\\[[^\\]\\\\]*\\]|'[^']*'|[1-3]\\d|\\d)|[AbBCDhHlLNoRSvwxXZ]'[^']*'|${NO_ESCAPE}|${NAME}|$)`,
  "g",
);
const CROSS_REFERENCE = /[\w.:+\\%-]+ "?\(\d\w*\)/y;

/** Requests that begin a block which is not prose, and the request that ends each. */
const BLOCKS: ReadonlyMap<string, string> = new Map([
  ...["de", "de1", "am", "ig"].map((name) => [name, "."] as const),
  ["EQ", "EN"],
  ["PS", "PE"],
  ["EX", "EE"],
  ["Vb", "Ve"],
]);

/**
 * Requests whose arguments are not text. They are listed, since the pipe reads plain text in this mode too,
 * and there a line may well begin "'tis" or "...and".
 */
const SETTING_REQUESTS =
  /^(?:ad|af|als|as1?|bp|ce|f?char|do|ds1?|ev|fam|ft|ftr|hl[am]|hw|hy[ms]?|in|l[flt]|m?so|ne|nr|p[los]|r[mnr]|s[ps]|t[aimr]|ul|vs|warn|wh)$/;
/** Macros whose arguments are names, addresses or measures. */
const NAMING_MACROS = /^(?:TH|UR|MT|MR|IX|RS|TP|HP|PD|SY|OP|Dd|Dt|Os|Bl|Bd|Bk|Dl|Fd|In|Lb|Lk|St|Sm)$/;
/** On a line of mdoc: a macro that names something, with that name, or any other macro. */
const MDOC_CALL =
  /\b(?:(?:Ar|Cm|Dv|Er|Ev|Fa|Fl|Fn|Fo|Ft|Ic|Li|Nm|Pa|Ql|Va|Vt|Xr)\b(?: +(?![A-Z][a-z]\b)(?:"[^"]*"|\S+)){0,16}|(?:[ABDPQS][cqo]|O[cop]|X[co]|[BDFNOU]x|N[so]|An|Ap|Em|Pf|Sx|Sy|Ta|Tn)\b)/g;

/** Lines that are not filled keep their layout, and are mostly code. The line after `.TP` names an option. */
const KEPT = [
  inDocument(/^[.'][ \t]*nf\b/, "^[.'][ \\t]*(?:fi|S[HS])\\b"),
  inDocument(/^\.TS\b/, "^\\.TE\\b"),
  inDocument(/^\.Bd\b/, "^\\.Ed\\b"),
  /^\.T[PQ]\b.*\n.*/gm,
];

interface State {
  /** The request that will end the block that is being skipped. */
  closer: string;
  /** A table's options and format come first, up to a line that ends with a dot. */
  isInFormat: boolean;
  /** The line before was hidden, and ended with a backslash. */
  isContinued: boolean;
}

function hexadecimal(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
}

/** What an escape adds to a word. Nothing if it is one, such as a change of font, that ends the word. */
function unescaped(escape: string): string | undefined {
  if (escape.length === 2) return "&%:/,)".includes(escape[1]) ? JOINER : escape[1] === "-" ? "-" : undefined;
  const name = /^\\\*?(?:\((..)|\[(.*)\])$/.exec(escape)?.slice(1).join("") ?? "";
  if (/^u[\dA-F]{4,6}(?:_[\dA-F]{4}){0,3}$/.test(name))
    return name
      .slice(1)
      .split("_")
      .map((digits) => characterOf(parseInt(digits, 16)))
      .join("")
      .normalize("NFC");
  const accent = /^.[A-Za-z]$/.test(name) && escape[1] !== "*" && SPELLING.accents.get(name[0]);
  const letter = accent ? accented(name[1], accent) : "";
  return SPELLING.letters.get(name) ?? (letter.length === 1 && !/^v[^sSzZ]/.test(name) ? letter : undefined);
}

export class NroffFilter extends LineFilter {
  state: State = { closer: "", isInFormat: false, isContinued: false };

  encode(word: string, destination: Destination): string {
    // At the start of a line either of these would begin a request.
    const safe = word.replaceAll("\\", "\\e").replace(/^[.']/, "\\&$&");
    const lacks = (character: string): boolean => !destination.canHold(character);
    return spelledOut(safe, SPELLING, lacks).replace(/[^\0-\x7f]/gu, (character) =>
      lacks(character) ? `\\[u${hexadecimal(character)}]` : character,
    );
  }

  vouch(safe: SafeSpans): void {
    safe.keepMatches(KEPT);
  }

  protected read(line: Line): void {
    const { state } = this;
    const { text } = line;
    const start =
      state.isContinued || state.closer || state.isInFormat ? this.skipLine(line) : this.readRequests(line);
    state.isContinued = start === text.length && text.endsWith("\\") && !text.endsWith("{\\");
    for (let found = line.match(ESCAPE, start); found; found = line.match(ESCAPE, ESCAPE.lastIndex)) {
      const decoded = unescaped(found[0]);
      if (decoded) line.decode(found.index, ESCAPE.lastIndex, decoded);
      else line.blank(found.index, ESCAPE.lastIndex);
    }
    line.blank(0, start);
    if (start === 0) line.allow();
    if (/^\.[A-Z][a-z]{1,2} /.test(text))
      for (const { 0: call, index } of text.matchAll(MDOC_CALL)) {
        if (/^(?:Li|Ql|Fn|Ic|Dv|Va|Ev)/.test(call)) line.markCode(index + 2, index + call.length);
        line.blank(index, index + call.length);
      }
  }

  private skipLine(line: Line): number {
    const { state } = this;
    if (line.match(REQUEST, 0)?.[1] === state.closer) state.closer = "";
    else if (state.closer === "EE" || state.closer === "Ve") line.markCode();
    if (line.text.trimEnd().endsWith(".")) state.isInFormat = false;
    return line.text.length;
  }

  /** Where the line's text begins. A condition may be followed by another request. */
  private readRequests(line: Line): number {
    const { state } = this;
    let at = 0;
    for (let found = line.match(REQUEST, at); found; found = line.match(REQUEST, at)) {
      const name = found[1];
      at += found[0].length;
      if (name === "if" || name === "ie" || name === "while") at = Math.max(at, line.endOf(CONDITION, at));
      else if (name === "el") at = Math.max(at, line.endOf(/\\\{\\?[ \t]*/y, at));
      else {
        const customEnd =
          BLOCKS.get(name) === "." &&
          line.text
            .slice(at)
            .split(/\s+/, 2)
            .at(name === "ig" ? 0 : 1);
        state.closer = customEnd && /^\w+$/.test(customEnd) ? customEnd : (BLOCKS.get(name) ?? "");
        if (name === "Dl") line.markCode(at);
        state.isInFormat = name === "TS" || name === "T&";
        const isText = !state.closer && !SETTING_REQUESTS.test(name) && !NAMING_MACROS.test(name);
        return isText
          ? Math.max(at, /^[BI]R$/.test(name) ? line.endOf(CROSS_REFERENCE, at) : at)
          : line.text.length;
      }
    }
    return at;
  }
}
