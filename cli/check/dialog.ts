/** Asks the user about each misspelling. */
import type { Speller } from "../../generated/typescript/index.ts";
import type { Key, Terminal } from "../terminal/terminal.ts";
import { type Action, actionOf, DIGITS, type Keymap } from "./keymaps.ts";
import { LineEditor } from "./line-editor.ts";
import type { Proofreading } from "./proofreading.ts";
import { frameOf, type View } from "./screen.ts";

const REPLACE_PROMPT = "With: ";

export type Ending = "save" | "abort";

export interface Setting {
  readonly name: string;
  readonly speller: Speller;
  readonly keymap: Keymap;
  /** Why the file can not hold this text, if it can not. */
  objectionTo(replacement: string): string | undefined;
}

export class Dialog {
  private suggestions: readonly string[] = [];
  /** Shown at the next prompt. */
  private notice = "";

  constructor(
    private readonly terminal: Terminal,
    private readonly proofreading: Proofreading,
    private readonly setting: Setting,
  ) {}

  async run(): Promise<Ending> {
    for (let word; (word = this.proofreading.word) !== undefined;) {
      this.suggestions = this.suggestionsFor(word);
      const { name } = await this.command(`${this.notice}${this.notice && " "}? `);
      this.notice = "";
      const action = actionOf(this.setting.keymap, name);
      const suggestion = this.suggestions[DIGITS.indexOf(name)] as string | undefined;
      if (action === "exit") return "save";
      if (action === "abort") {
        const answer = await this.command("Are you sure you want to abort (y/n)? ");
        if (answer.name.toLowerCase() === "y") return "abort";
      } else if (action) await this.act(action, word);
      else if (suggestion) this.replace("replace", word, suggestion);
      else this.notice = "That key does nothing here.";
    }
    return "save";
  }

  /** What the user chose earlier in this file comes first, though the speller has yet to learn it. */
  private suggestionsFor(word: string): string[] {
    const { speller } = this.setting;
    if (!speller.config().retrieveBool("suggest").unwrap()) return [];
    const chosen = this.proofreading.decisions
      .flatMap((each) => (each.word === word && "replacement" in each ? each.replacement : []))
      .reverse();
    return [...new Set([...chosen, ...speller.suggestInContext(word, ...this.proofreading.around)])].slice(
      0,
      DIGITS.length,
    );
  }

  private async act(action: Exclude<Action, "exit" | "abort">, word: string): Promise<void> {
    const { proofreading } = this;
    switch (action) {
      case "ignore":
      case "ignoreAll":
        return proofreading.decide({ action, word });
      case "add":
      case "addLower":
        return this.add(action === "add" ? word : word.toLowerCase());
      case "undo":
        if (!proofreading.undo()) this.notice = "There is nothing to undo.";
        return;
      default: {
        const typed = await this.readLine(word);
        if (typed) this.replace(action, word, this.suggestions[DIGITS.indexOf(typed)] ?? typed);
      }
    }
  }

  /** The session list refuses just what the personal list would, so the user hears of it now and not at the end. */
  private add(word: string): void {
    const { error } = this.setting.speller.addToSession(word);
    if (error) this.notice = error.message;
    else this.proofreading.decide({ action: "add", word });
  }

  private replace(action: "replace" | "replaceAll", word: string, replacement: string): void {
    this.notice = this.setting.objectionTo(replacement) ?? "";
    if (!this.notice) this.proofreading.decide({ action, word, replacement });
  }

  /** Pasted text would be a burst of commands that nobody meant. */
  private async command(prompt: string): Promise<Key> {
    for (;;) {
      const key = await this.ask(() => [prompt, ""]);
      if (!key.isPasted) return key;
    }
  }

  /** Nothing if the user backs out. */
  private async readLine(word: string): Promise<string> {
    const editor = new LineEditor(word);
    for (;;) {
      const key = await this.ask((width) => {
        const [before, after] = editor.visible(width - REPLACE_PROMPT.length);
        return [REPLACE_PROMPT + before, after];
      });
      if (key.isPasted && !key.text) continue;
      if (["return", "enter"].includes(key.name)) return editor.text.trim();
      if (["escape", "ctrl-c", "ctrl-g"].includes(key.name)) return "";
      editor.press(key);
    }
  }

  private ask(prompt: View["prompt"]): Promise<Key> {
    const { terminal, proofreading, suggestions, setting } = this;
    const { line, number, total } = proofreading.progress;
    const view: View = {
      context: (reach) => proofreading.context(reach),
      status: ` ${proofreading.word}  (${number} of ${total})  ${setting.name}:${line}`,
      suggestions,
      keymap: setting.keymap,
      prompt,
    };
    return terminal.ask((size) => frameOf(view, size, terminal.isCapable));
  }
}
