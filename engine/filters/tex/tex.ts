/**
 * TeX and LaTeX: hides commands, math, verbatim text, and the arguments and environments that are not prose.
 *
 * It jumps from one special character to the next, and the innermost open group says whether the text
 * between them is shown. A command leaves its signature behind, a letter for each argument that it awaits,
 * and each `{` or `[` that comes at once takes one letter and opens a group. Start at `read`.
 */
import { spelledOut } from "../characters.ts";
import type { Destination } from "../escapes.ts";
import { type FilterText, JOINER } from "../filter-text.ts";
import { type Line, LineFilter } from "../line-filter.ts";
import type { SafeSpans } from "../safe-spans.ts";
import { type Command, Role } from "./commands.ts";
import { type Group, Groups } from "./groups.ts";
import { letterAt, TEX_SPELLING } from "./letters.ts";
import type { TexRules } from "./rules.ts";
import { vouchForTex } from "./safe.ts";
import { endOfCommand, mayBeginDimension, nextSpecial } from "./tokens.ts";

const DIMENSION =
  /(?: ?(?:=|to|plus|minus|width|height|depth)? ?-?[\d.]{1,12} ?(?:true ?)?(?:pt|pc|bp|in|cm|mm|em|ex|sp|mu|fil{1,3})\b){1,6}/y;

export interface TexState {
  groups: Group[];
  signature: string;
  verbatimCloser: string;
  usesAccentCommands: boolean;
}

export class TexFilter extends LineFilter {
  private readonly groups = new Groups();
  /** The arguments that the last command still awaits. */
  private signature = "";
  private verbatimCloser = "";
  private usesAccentCommands = false;
  /** Where in this line the last command ended. */
  private commandEnd = -1;
  private isInComment = false;

  constructor(private readonly rules: TexRules) {
    super();
  }

  get state(): TexState {
    const { signature, verbatimCloser, usesAccentCommands } = this;
    return { groups: this.groups.stack, signature, verbatimCloser, usesAccentCommands };
  }

  set state(state: TexState) {
    this.groups.stack = state.groups;
    this.signature = state.signature;
    this.verbatimCloser = state.verbatimCloser;
    this.usesAccentCommands = state.usesAccentCommands;
  }

  encode(word: string, destination: Destination): string {
    const needsCommand = (character: string): boolean =>
      this.usesAccentCommands || !destination.canHold(character);
    return spelledOut(word.replace(/[#$%&_{}]/g, "\\$&"), TEX_SPELLING, needsCommand);
  }

  vouch(safe: SafeSpans, text: FilterText): void {
    vouchForTex(safe, text);
  }

  read(line: Line): void {
    this.commandEnd = -1;
    if (line.isBlank) this.endParagraph();
    else this.readFrom(line, 0);
  }

  /** Gives up on whatever is open. */
  rest(): void {
    this.state = { ...this.state, groups: new Groups().stack, signature: "", verbatimCloser: "" };
  }

  private readFrom(line: Line, start: number): void {
    const { length } = line.text;
    for (let at = start; at < length;) {
      if (this.verbatimCloser) at = this.readVerbatim(line, at);
      else if (this.signature) at = this.readArgument(line, line.skipSpaces(at));
      else {
        const special = nextSpecial(line.text, at);
        if (this.groups.top.isHidden) line.blank(at, special);
        at = special === length ? length : this.readSpecial(line, special);
      }
    }
  }

  private endParagraph(): void {
    this.signature = "";
    this.groups.endParagraph();
  }

  private readSpecial(line: Line, at: number): number {
    const { groups } = this;
    const { top } = groups;
    switch (line.text[at]) {
      case "\\":
        return this.readCommand(line, at);
      case "%":
        return this.readComment(line, at);
      case "{":
        return this.openBrace(line, at);
      case "}":
        this.signature = groups.close("}");
        break;
      case "]":
        if (top.closer === "]" && top.braces === 0) this.signature = groups.close("]");
        break;
      default: {
        // In "$a$$b$" the first of the pair closes.
        const dollars = line.text[at + 1] === "$" && top.closer !== "$" ? "$$" : "$";
        if (top.closer === dollars && top.braces === 0) groups.close(dollars);
        else groups.open(dollars, true);
        return line.hide(at, at + dollars.length);
      }
    }
    return line.hide(at, at + 1);
  }

  private openBrace(line: Line, at: number): number {
    // Braces that hold one letter, or nothing, are part of a word, unless they are a command's argument.
    if (!this.groups.top.isHidden && at !== this.commandEnd) {
      const next = line.text[at + 1];
      const [letter, end] = next === "\\" ? (letterAt(line, at + 1) ?? ["", at]) : [JOINER, at + 1];
      if (line.text[end] === "}") return this.decode(line, at, end + 1, letter);
    }
    this.groups.top.braces++;
    return line.hide(at, at + 1);
  }

  private decode(line: Line, start: number, end: number, letter: string): number {
    line.decode(start, end, letter);
    this.usesAccentCommands ||= letter !== JOINER;
    return end;
  }

  /** Opens the argument at `at`. Anything else there means that no more arguments are coming. */
  private readArgument(line: Line, at: number): number {
    const { signature, groups } = this;
    const character = line.text.charAt(at);
    if (character === "") return at;
    if (character === "%") return this.readComment(line, at);
    if (character === "*" && at === this.commandEnd) return at + 1;
    this.signature = "";
    const isOptional = character === "[";
    const awaited = isOptional ? signature : signature.replace(/^[oO]+/, "");
    if (isOptional) {
      // Packages add options that a signature does not know of. They are treated like the one before them.
      const rest = /^[oO](?![pPT])/.test(awaited) ? awaited.slice(1) : awaited;
      groups.open("]", groups.top.isHidden || awaited[0] !== "O", rest);
    } else if (character === "{" && awaited) {
      groups.open("}", awaited[0] === "p" || (awaited[0] === "P" && groups.top.isHidden), awaited.slice(1));
    } else if (character === "\\" && awaited[0] === "p" && /[A-Za-z@]/.test(line.text.charAt(at + 1))) {
      // A command needs no braces to be an argument: \newcommand\name{…}.
      this.signature = awaited.slice(1);
      return line.hide(at, endOfCommand(line.text, at));
    } else return at;
    return line.hide(at, at + 1);
  }

  private readCommand(line: Line, at: number): number {
    const end = endOfCommand(line.text, at);
    const { isHidden } = this.groups.top;
    const letter = end - at <= 3 && !isHidden ? letterAt(line, at) : undefined;
    if (letter) return this.decode(line, at, letter[1], letter[0]);
    const command = this.rules.commands.get(line.text.slice(at + 1, end));
    if (command?.role === Role.InWord && !isHidden) return this.decode(line, at, end, JOINER);
    this.commandEnd = end;
    return line.hide(at, command ? this.perform(command, line, end) : endOfDimension(line, end));
  }

  /** Does what a command means for the text after it. Gives the end of what it takes of that text. */
  private perform({ role, closer, taken, signature }: Command, line: Line, at: number): number {
    const { groups } = this;
    const end = taken ? line.endOf(taken, at) : -1;
    switch (role) {
      case Role.OpensMath:
        groups.open(closer, true);
        return at;
      case Role.ClosesMath:
        groups.close(closer);
        return at;
      case Role.BreaksLine:
        return end;
      case Role.EndsParagraph:
        groups.endParagraph();
        return at;
      case Role.Verbatim:
        return line.hideCode(end, endOfDelimited(line.text, end));
      case Role.Code:
        line.markCode(at, Math.max(at, end));
        break;
      case Role.Begins:
      case Role.Ends:
        if (end > 0) return this.readEnvironment(role === Role.Begins, line, at, end);
        break;
      case Role.Locates:
        if (end < 0 || signature[0] !== "p") break;
        this.signature = signature.slice(1);
        return end;
    }
    this.signature = signature;
    return signature ? at : endOfDimension(line, at);
  }

  private readEnvironment(begins: boolean, line: Line, at: number, end: number): number {
    const { groups, rules } = this;
    const name = line.text.slice(line.skipSpaces(at) + 1, end - 1).trim();
    const closer = `\\end{${name}}`;
    if (!begins) groups.close(closer);
    // Verbatim text cannot be in an argument. There the environment is only being named, in a definition.
    else if (rules.isVerbatim(name) && groups.top.closer !== "}" && line.text[end] !== "}")
      this.verbatimCloser = closer;
    else if (rules.ignores(name)) groups.open(closer, true);
    else this.signature = rules.signatureOfEnvironment(name);
    return end;
  }

  private readVerbatim(line: Line, at: number): number {
    const closer = this.verbatimCloser;
    const found = line.text.indexOf(closer, at);
    if (found >= 0) this.verbatimCloser = "";
    if (closer !== "\\end{comment}") line.markCode(at, found < 0 ? line.text.length : found);
    return line.hide(at, found < 0 ? line.text.length : found + closer.length);
  }

  /** A comment that is checked is read as a document of its own, so nothing that it opens outlasts it. */
  private readComment(line: Line, at: number): number {
    const { length } = line.text;
    if (!this.rules.checksComments) return line.hide(at, length);
    if (this.isInComment) return at + 1;
    const { state } = this;
    this.state = { ...state, groups: new Groups().stack, signature: "" };
    this.isInComment = true;
    this.readFrom(line, at + 1);
    this.isInComment = false;
    this.state = state;
    return length;
  }
}

function endOfDimension(line: Line, at: number): number {
  return mayBeginDimension(line.text, at) ? Math.max(at, line.endOf(DIMENSION, at)) : at;
}

function endOfDelimited(text: string, at: number): number {
  return text.indexOf(text[at] === "{" ? "}" : text.charAt(at), at + 1) + 1 || text.length;
}
