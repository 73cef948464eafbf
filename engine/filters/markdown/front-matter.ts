/**
 * Front matter in YAML or TOML: shows the values that readers see, and hides keys, slugs, dates and paths.
 *
 * A document may also open with a rule, and no line can see whether the closer will come. So only what has the form
 * of data is hidden, and the first line that has not ends the front matter.
 */
import { unescaped, withBackslashes } from "../code/escapes.ts";
import type { Line } from "../line-filter.ts";
import { decodeReference } from "../markup/entities.ts";
import { readsAsProse } from "../prose.ts";
import { asCode, asMarkup, Spans } from "../spans.ts";

const KEY = /(?:- +)?["']?([^\s:="'#[{][^\s:="']{0,80}(?: [^\s:="']{1,40}){0,2})["']? *(?::(?=\s|$)|=)/y;
const GOES_ON = /^(?:[\s#[\]{}]|- )/;
/** The other values that are shown, such as tags, are keys of the site. A title may be one too, as a heading is. */
const SAFE_KEY = /^(?:(?:sub)?title|description|summary|abstract|excerpt)$/i;
const NO_KEY = -1;

const SPANS = new Spans<string>([
  [/`[^`]+`/, asCode],
  [/\{\{[^{}]*\}\}|<\/?[a-z][^<>]*>|\]\([^\s()]*\)/, asMarkup],
  [/&(?=#?\w{1,32};)/, (line, start) => decodeReference(line, start)[1]],
  [
    /''(?<=\w'')|\\[^A-Za-z]|\\(?:u[\da-fA-F]{4}|[A-Za-z])/,
    (line, start, end, quote) => {
      const escape = line.text.slice(start, end);
      if (quote !== (escape === "''" ? "'" : '"')) return end;
      const decoded = quote === "'" ? "'" : unescaped(escape, true);
      if (decoded) line.decode(start, end, decoded);
      else line.blank(start, end);
      return end;
    },
  ],
]);

function escaped(word: string, quote: string, isToml: boolean): string {
  // TOML's literal strings have no escape at all.
  if (quote === "'") return word.replaceAll("'", isToml ? "’" : "''");
  return quote ? withBackslashes(word, quote) : word;
}

export interface FrontMatterState {
  /** "start" before the first line, then the mark that will close it, and nothing once it is over. */
  closer: string;
  hasKeys: boolean;
  /** The indent of the key whose value is shown, and may go on. */
  shownIndent: number;
  /** TOML's triple quote, while one is open. */
  isInString: boolean;
}

export class FrontMatter {
  state: FrontMatterState = { closer: "start", hasKeys: false, shownIndent: NO_KEY, isInString: false };

  constructor(private readonly checkedKeys: ReadonlySet<string>) {}

  /** Whether the line is part of it. */
  read(line: Line): boolean {
    const { state } = this;
    const mark = line.text.trimEnd();
    if (state.closer === "start") {
      state.closer = mark === "---" || mark === "+++" ? mark : "";
      return state.closer !== "";
    }
    if (mark === state.closer || mark === "...") state.closer = "";
    else if (mark && !this.readData(line)) {
      state.closer = "";
      return false;
    }
    return true;
  }

  private readData(line: Line): boolean {
    const { state } = this;
    const { text } = line;
    const at = line.skipSpaces(0);
    const isShown = state.shownIndent !== NO_KEY;
    const wasInString = state.isInString;
    if (state.closer === "+++" && text.split(/"""|'''/).length === 2) state.isInString = !wasInString;
    if (wasInString || (isShown && (at > state.shownIndent || line.endOf(/- (?!\S+:)/y, at) > 0))) {
      // Below a key that is shown may be its text, or keys of their own.
      const inner = wasInString ? -1 : line.endOf(/(?:- +)?[a-z][\w-]*:(?= |$)/y, at);
      this.readValue(line, line.hide(at, Math.max(at, inner)), isShown);
      return true;
    }
    const key = line.match(KEY, at);
    state.shownIndent = key && this.checkedKeys.has(key[1].toLowerCase()) ? at : NO_KEY;
    if (key) {
      state.hasKeys = true;
      if (at === 0 && SAFE_KEY.test(key[1])) line.allowHeading(key[0].length);
      this.readValue(line, line.hide(at, at + key[0].length), state.shownIndent !== NO_KEY);
    } else if (text[at] === "#") {
      line.markEscaped(at, text.length, (word) => word);
      SPANS.read(line, at, "");
    } else if (state.hasKeys ? GOES_ON.test(text) : /^\[[\w.[\]]+\]$/.test(text))
      this.readValue(line, at, false);
    else return false;
    return true;
  }

  private readValue(line: Line, from: number, isChecked: boolean): void {
    const at = line.skipSpaces(from);
    const value = line.text.slice(at).replace(/^- +/, "");
    if (!isChecked && !readsAsProse(value.replace(/^["']/, ""))) return line.blank(at);
    const quote = /^\[?(["'])/.exec(value)?.[1] ?? "";
    const isToml = this.state.closer === "+++";
    line.markEscaped(at, line.text.length, (word) => escaped(word, quote, isToml));
    SPANS.read(line, at, quote);
  }
}
