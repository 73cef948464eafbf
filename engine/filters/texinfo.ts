/** Texinfo: hides commands, and the arguments and environments that are not prose. */
import {
  accented,
  NAMED_LETTERS,
  Names,
  PUNCTUATION_ACCENTS,
  spelledOut,
  type Spelling,
} from "./characters.ts";
import type { Destination } from "./escapes.ts";
import { JOINER } from "./filter-text.ts";
import { type Line, LineFilter } from "./line-filter.ts";
import { inDocument, type SafeSpans } from "./safe-spans.ts";

// spellwright:off
const SPELLING: Spelling = {
  letters: new Names(NAMED_LETTERS),
  accents: new Names(
    `${PUNCTUATION_ACCENTS} ,\u0327 u\u0306 ringaccent\u030a H\u030b v\u030c dotaccent\u0307 udotaccent\u0323 ogonek\u0328 ubaraccent\u0331`,
  ),
  letter: (name) => `@${name}{}`,
  accent: (name, base) => (/[\w,]/.test(name) ? `@${name}{${base}}` : `@${name}${base}`),
};

const TOKEN = /@(?:[A-Za-z][\w-]*|.?)|[{}]/g;
const LINE_COMMAND = /\s*@([A-Za-z][\w-]*)[ \t]*(@?[\w-]*)/y;
const BASE = /\{(?:@dotless\{([ij])\}|([A-Za-z]))\}|([A-Za-z])/y;
/** The part of a menu's entry that names a node. It is checked where the node is. */
const MENU_ENTRY = /\* (?:[^:]*::|[^:]*:[^.,]*[.,])/y;

const COMMENTS = ["c", "comment"];
const TABLES = ["table", "ftable", "vtable", "itemize", "enumerate", "multitable"];
const TEXT_LINE = /^(?:|tab|noindent|center|item)$/;
const HEADING_LINE =
  /^(?:chapter|unnumbered|appendix|(?:unnumbered|appendix)?(?:sub)*(?:sec|section|heading))$/;
const PROSE_ENVIRONMENT =
  /^(?:[fv]?table|multitable|itemize|enumerate|(?:small)?(?:quotation|indentedblock)|cartouche|group|float|copying|titlepage|if[a-z]+|def[a-z]+)$/;
/** The argument of any other command may be the name of a node. */
const UNKNOWN_ARGUMENT = /@(?!(?:emph|strong|dfn|footnote|caption|[birw])\{)[A-Za-z][\w-]*\{/g;
// spellwright:on
/** In these, `@` starts no command, so they do not nest. */
const RAW = ["verbatim", "ignore", "tex", "html", "xml", "docbook", "latex"];
const CODE_COMMANDS = ["code", "kbd", "key", "samp", "verb", "env", "command", "option", "t"];
const CODE_ENVIRONMENT = /^(?:small)?(?:example|lisp|verbatim)$/;
const DEEPEST_TABLE = 64;

export interface TexinfoRules {
  readonly ignored: ReadonlySet<string>;
  readonly ignoredEnvironments: ReadonlySet<string>;
}

interface State {
  /** The environment that is being skipped, and how many of them are open. */
  skipping: string;
  depth: number;
  /** The braces that are open in an ignored argument. */
  braces: number;
  /** That argument is code. */
  isCode: boolean;
  /** For each open table, whether its items are ignored. */
  tables: boolean[];
  usesAccentCommands: boolean;
}

/** `@verb{|…|}` ends at its own delimiter and a brace. */
function endOfVerb(text: string, at: number): number {
  const found = text.indexOf(`${text.charAt(at)}}`, at + 1);
  return found < 0 ? text.length : found + 2;
}

export class TexinfoFilter extends LineFilter {
  state: State = { skipping: "", depth: 0, braces: 0, isCode: false, tables: [], usesAccentCommands: false };

  constructor(private readonly rules: TexinfoRules) {
    super();
  }

  encode(word: string, destination: Destination): string {
    const needsCommand = (character: string): boolean =>
      this.state.usesAccentCommands || !destination.canHold(character);
    return spelledOut(word.replace(/[@{}]/g, "@$&"), SPELLING, needsCommand);
  }

  vouch(safe: SafeSpans): void {
    const ended = new Set(safe.text.match(/(?<=^[ \t]{0,80}@end[ \t]{1,8})[A-Za-z]+/gm));
    const others = [...ended].filter((name) => !PROSE_ENVIRONMENT.test(name));
    if (others.length > 0)
      safe.keepMatches([inDocument(new RegExp(`^[ \\t]*@(${others.join("|")})\\b`), "@end[ \\t]+\\1")]);
    safe.keepBraces(UNKNOWN_ARGUMENT, safe.allowedText());
  }

  protected read(line: Line): void {
    const { state } = this;
    // An argument that was never closed must not hide the rest of the manual.
    if (line.isBlank) state.braces = 0;
    const [, command = "", argument = ""] = line.match(LINE_COMMAND, 0) ?? [];
    if (CODE_ENVIRONMENT.test(state.skipping) && command !== "end") line.markCode();
    if (this.hidesLine(command, argument) || line.text.startsWith("\\input")) return line.blank();
    if (HEADING_LINE.test(command)) line.allowHeading(line.text.indexOf(command) + command.length);
    else if (TEXT_LINE.test(command) || line.text[line.text.indexOf(command) + command.length] === "{")
      line.allow();
    let at = line.hide(0, Math.max(0, line.endOf(MENU_ENTRY, 0)));
    for (let found = line.match(TOKEN, at); found; found = line.match(TOKEN, at)) {
      if (state.braces > 0) this.hideArgument(line, at, found.index);
      at = this.readToken(line, found.index, found[0]);
    }
    if (state.braces > 0) this.hideArgument(line, at, line.text.length);
  }

  private hideArgument(line: Line, start: number, end: number): void {
    if (this.state.isCode) line.markCode(start, end);
    line.blank(start, end);
  }

  /** Follows environments and tables, whose commands each have a line to themselves. */
  private hidesLine(command: string, argument: string): boolean {
    const { state, rules } = this;
    if (state.skipping) {
      if (command === state.skipping && !RAW.includes(command)) state.depth++;
      else if (command === "end" && argument === state.skipping && --state.depth === 0) state.skipping = "";
    } else if (rules.ignoredEnvironments.has(command)) {
      state.skipping = command;
      state.depth = 1;
    } else if (TABLES.includes(command)) {
      if (state.tables.length < DEEPEST_TABLE)
        state.tables.push(command.endsWith("table") && rules.ignored.has(argument.slice(1)));
    } else if (command === "end") {
      if (TABLES.includes(argument)) state.tables.pop();
    } else return (command === "item" || command === "itemx") && state.tables.at(-1) === true;
    return true;
  }

  private readToken(line: Line, at: number, token: string): number {
    const { state } = this;
    const { text } = line;
    const name = token.slice(1);
    const end = at + token.length;
    const hasBrace = text[end] === "{";
    if (state.braces > 0 && name === "") state.braces += token === "{" ? 1 : token === "}" ? -1 : 0;
    if (name === "verb" && hasBrace && this.rules.ignored.has(name))
      return line.hideCode(line.hide(at, end + 1), endOfVerb(text, end + 1));
    if (state.braces > 0 || name === "") return line.hide(at, end);
    if (this.rules.ignored.has(name)) {
      if (!hasBrace || COMMENTS.includes(name)) return line.hide(at, text.length);
      state.braces = 1;
      state.isCode = CODE_COMMANDS.includes(name);
      return line.hide(at, end + 1);
    }
    const [decoded, last] = this.characterAt(line, name, end);
    if (!decoded) return line.hide(at, end);
    line.decode(at, last, decoded);
    return last;
  }

  /** What a command that ends at `at` adds to a word, if anything, and where its argument ends. */
  private characterAt(line: Line, name: string, at: number): [string, number] {
    if (name === "-" || name === "/") return [JOINER, at];
    if (name === "@") return [name, at];
    const named = line.text.startsWith("{}", at) && SPELLING.letters.get(name);
    // "@." ends a sentence, and is no accent here.
    const accent = name !== "." && SPELLING.accents.get(name);
    const base = accent && line.match(BASE, at);
    if (!named && !base) return ["", at];
    this.state.usesAccentCommands = true;
    return base
      ? [accented(base[1] || base[2] || base[3], accent), at + base[0].length]
      : [named || "", at + 2];
  }
}
