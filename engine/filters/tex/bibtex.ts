/**
 * BibTeX and BibLaTeX: shows the fields that are prose, such as titles, and reads them as TeX.
 *
 * Between values it looks for the `@` of an entry, the `=` of a field and the opener of a value. Within one it only
 * counts braces, as BibTeX does, and hands what it has passed to the tex filter.
 */
import type { Destination } from "../escapes.ts";
import { type Line, LineFilter } from "../line-filter.ts";
import type { TexRules } from "./rules.ts";
import { TexFilter, type TexState } from "./tex.ts";

const ENTRY = /@\s*([A-Za-z]+)\s*(?:[{(]|$)/g;
/** At the start of a line it ends a value whose braces do not match. */
const NEW_ENTRY = /^@[A-Za-z]+\s*[{(][^\s,]*,/;
const BETWEEN_VALUES = /(?<![\w:.+-])([A-Za-z][\w:.+-]*)\s*=|[{}"%@]/g;
const IN_VALUE = /[{}"]/g;
/** Braces that keep a part of a word in capitals, as in "{B}ayesian". */
const PROTECTED_WORD = /(?<![\w\\}'"`^~=.])(?:[A-Za-z]*\{[A-Za-z]+\}){1,8}[A-Za-z]*/g;

interface Entry {
  /** In lower case. Nothing outside an entry. */
  type: string;
  isChecked: boolean;
  /** The line ended after the type, so the next brace opens the entry and no value. */
  awaitsBrace: boolean;
  /** What ends the open value. */
  closer: string;
  braces: number;
}

export class BibtexFilter extends LineFilter {
  private entry: Entry = { type: "", isChecked: false, awaitsBrace: false, closer: "", braces: 0 };
  private readonly tex: TexFilter;

  constructor(
    private readonly checkedFields: ReadonlySet<string>,
    rules: TexRules,
  ) {
    super();
    this.tex = new TexFilter(rules);
  }

  get state(): { entry: Entry; tex: TexState } {
    return { entry: this.entry, tex: this.tex.state };
  }

  set state({ entry, tex }: { entry: Entry; tex: TexState }) {
    this.entry = entry;
    this.tex.state = tex;
  }

  encode(word: string, destination: Destination): string {
    const written = this.tex.encode(word, destination);
    // BibTeX takes an accent for a letter only within braces, and a quote outside them may end the value.
    return written.replace(/(?<!\{)\\(?:[`'^~=."][A-Za-z]|[a-zH]\{[A-Za-z]\})|(?<!\\)"/g, "{$&}");
  }

  private encodeProtected(word: string, destination: Destination): string {
    return this.encode(word, destination).replace(
      /(\{\\[^}]*\})|[A-Z]+/g,
      (found, command?: string) => command ?? `{${found}}`,
    );
  }

  protected read(line: Line): void {
    const { entry } = this;
    if (NEW_ENTRY.test(line.text)) entry.type = entry.closer = "";
    for (let at = 0; at < line.text.length;) {
      if (entry.closer) at = this.readValue(line, at);
      else at = line.hide(at, entry.type ? this.readFields(line, at) : this.findEntry(line, at));
    }
  }

  private findEntry(line: Line, at: number): number {
    const found = line.endOf(/\s*%/y, at) < 0 && line.match(ENTRY, at);
    if (!found) return line.text.length;
    const type = found[1].toLowerCase();
    this.entry.type = type === "comment" ? "" : type;
    this.entry.isChecked = false;
    this.entry.awaitsBrace = !/[{(]$/.test(found[0]);
    return found.index + found[0].length;
  }

  private readFields(line: Line, at: number): number {
    const { entry } = this;
    const found = line.match(BETWEEN_VALUES, at);
    if (!found || found[0] === "%") return line.text.length;
    const { 0: token, 1: field, index } = found;
    if (token === "@")
      return line.endOf(/@\s*[A-Za-z]+\s*[{(]/y, index) > 0 ? this.findEntry(line, index) : index + 1;
    // An abbreviation is nearly always the name of a journal.
    if (field) {
      entry.isChecked = this.checkedFields.has(entry.type === "string" ? "journal" : field.toLowerCase());
      entry.awaitsBrace = false;
    } else if (token === "}") entry.type = "";
    else if (token === "{" && entry.awaitsBrace) entry.awaitsBrace = false;
    else {
      entry.closer = token === "{" ? "}" : token;
      entry.braces = 0;
      this.tex.rest();
    }
    return index + token.length;
  }

  private readValue(line: Line, start: number): number {
    const { entry } = this;
    let end = line.text.length;
    for (let found = line.match(IN_VALUE, start); found; found = line.match(IN_VALUE, found.index + 1)) {
      const isAccent = found[0] === '"' && line.text[found.index - 1] === "\\";
      if (entry.braces === 0 && found[0] === entry.closer && !isAccent) {
        entry.closer = "";
        end = found.index;
        break;
      }
      if (found[0] !== '"') entry.braces = Math.max(0, entry.braces + (found[0] === "{" ? 1 : -1));
    }
    if (entry.isChecked) this.readText(line.part(start, end));
    else line.blank(start, end);
    return line.hide(end, end + 1);
  }

  private readText(value: Line): void {
    // Exported abstracts are full of percentages and prices that nobody escaped.
    value.text = value.text.replaceAll("%", " ").replace(/\$(?=\d[\d.,]*(?: [a-z]{2}|[^$]*$))/g, " ");
    value.text = value.text.replace(PROTECTED_WORD, (word, index: number) => {
      if (/^\{[A-Za-z]+\}$/.test(word)) return word;
      // The word takes its braces along, so that a replacement leaves none without its mate.
      value.decode(index, index + word.length, word.replace(/[{}]/g, ""));
      value.markEscaped(index, index + word.length, (other, place) => this.encodeProtected(other, place));
      return "x".repeat(word.length);
    });
    this.tex.read(value);
  }
}
