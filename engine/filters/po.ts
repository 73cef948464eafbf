/**
 * The catalogs of gettext: shows the translations, or in a template the sources, without their placeholders.
 *
 * Every line is a comment, or a string that may have a keyword before it. The strings of one side are shown, and
 * those of the other are code: a source is the key by which a program finds its translation.
 */
import { anyOfTexts } from "../text/unicode.ts";
import { ESCAPE, unescaped, withBackslashes } from "./code/escapes.ts";
import { JOINER } from "./filter-text.ts";
import { type Line, LineFilter } from "./line-filter.ts";
import { decodeReference } from "./markup/entities.ts";
import type { SafeSpans } from "./safe-spans.ts";
import { asCode, asMarkup, Spans } from "./spans.ts";

const KEYWORD = /msg(ctxt|id|str)(_plural|\[\d+\])?/y;
const STRING = /"(?:\\.|[^"\\]+){0,4000}/y;
/** A label with an accelerator is short, so this much of a source is enough to know whether it has one. */
const LONGEST_LABEL = 120;

function readEscape(line: Line, start: number, end: number): number {
  const decoded = unescaped(line.text.slice(start, end), false);
  if (!decoded) return line.hide(start, end);
  line.decode(start, end, decoded);
  return end;
}

const SPANS = new Spans<null>([
  [ESCAPE, readEscape],
  // After a digit it is a percentage, as in the German "50%ige".
  [
    /%%|%(?<![^%$]\d%|^\d%)(?:\(\w+\)|\d+\$)?[-+#'0-9.*$]{0,12}(?:<\w+>|(?:hh|ll|[hlLzjtq])?[A-Za-z@])/,
    asMarkup,
  ],
  [/[%$]?\{[\w.[\]]*(?:[:!,][^{}\s]*)?\}|\{\{[^{}]*\}\}|\$[A-Za-z_]\w*/, asMarkup],
  [
    /<\/[\w:-]+>|<[\w:-]+ ?\/>|<[\w:-]+ [\w:-]+=[^<>]*>|<(?:br|em|tt|[ou]l|li|div|span|strong|small|big|code|su[bp]|qt|html)>/,
    asMarkup,
  ],
  // A long tag is wrapped over several strings.
  [/\b(?:href|rel|target|class|id|style|src)=\\"[^"]{0,400}(?:"|$)/, asMarkup],
  [/&(?=#?\w{1,32};)/, (line, start) => decodeReference(line, start)[1]],
  [/``[^`']{1,200}``|(?::[a-z:]{1,20}:)?`[^`' ]{1,200}`|--(?<![\w-]--)[a-z][a-z\d-]*/, asCode],
]);

export class PoRules {
  /** A word with the mark of an accelerator inside it. Its groups are the letters before the mark, and the mark. */
  readonly markedWord: RegExp;

  constructor(
    readonly showsSources: boolean,
    accelerators: readonly string[],
  ) {
    const letter = "[A-Za-z\\xc0-\\u1fff]";
    const marks = anyOfTexts(accelerators.filter(Boolean));
    this.markedWord = new RegExp(`(?<!${letter}|[\\w%$\\\\{])(${letter}+)(${marks})${letter}+(?![\\w;}])`);
  }
}

interface State {
  /** The keyword that the strings belong to, without its "msg". */
  field: string;
  /** The start of the entry's source. The header has none. */
  source: string;
}

export class PoFilter extends LineFilter {
  state: State = { field: "", source: "" };

  constructor(private readonly rules: PoRules) {
    super();
  }

  encode(word: string): string {
    return withBackslashes(word, '"');
  }

  /** Fixes are in English, and a short translation into another language may look like a slip in it. */
  vouch(safe: SafeSpans): void {
    const prose = safe.allowedText();
    if (/"Language: *(?!en(?![a-z]))[a-z]/.test(safe.text)) safe.keep(0, prose.length);
    safe.keepMatches([/<[^<>]*>/g], prose);
    safe.keepBraces(/\{/g, prose);
  }

  protected read(line: Line): void {
    const { state } = this;
    let at = line.skipSpaces(0);
    let hidden = 0;
    while (at < line.text.length) {
      const keyword = line.match(KEYWORD, at);
      if (keyword) {
        state.field = keyword[1];
        if (keyword[0] === "msgid") state.source = "";
        at = line.skipSpaces(at + keyword[0].length);
      }
      const end = line.endOf(STRING, at);
      if (end < 0) break;
      line.blank(hidden, at + 1);
      this.readString(line.part(at + 1, end));
      hidden = end;
      at = line.skipSpaces(end + 1);
    }
    line.blank(hidden);
  }

  private readString(string: Line): void {
    const { state, rules } = this;
    if (state.field === "id") state.source = (state.source + string.text).slice(0, LONGEST_LABEL);
    if (state.field === (rules.showsSources ? "id" : "str") && state.source) {
      if (state.field === "str") string.allow();
      SPANS.read(string, 0, null);
      if (state.source.length < LONGEST_LABEL) this.joinAccelerator(string);
    } else if (state.field === "id") string.hideCode();
    else string.blank();
  }

  private joinAccelerator(string: Line): void {
    const found = this.rules.markedWord.exec(string.text);
    if (!found) return;
    const { 0: word, 1: before, 2: mark, index } = found;
    const { source } = this.state;
    const at = index + before.length;
    // A name such as "user_id" is not translated, and in a source it is told by its two halves in lower case.
    const isName = this.rules.showsSources
      ? /^(?:[a-z]{2,}.[a-z]{2,}|[^a-z]*)$/.test(word)
      : !source.includes(mark) || (source.includes(word) && !/^[A-Z].*[a-z]/.test(word));
    if (isName || string.text.indexOf(mark) !== string.text.lastIndexOf(mark)) return;
    string.decode(at, at + mark.length, JOINER);
    const letter = string.text[at + mark.length].toLowerCase();
    // The mark is inside the word, and a replacement must not lose the label its key.
    string.markEscaped(index, index + word.length, (other) => {
      const key = Math.max(0, other.toLowerCase().indexOf(letter));
      return this.encode(other.slice(0, key) + mark + other.slice(key));
    });
  }
}
