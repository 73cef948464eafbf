/** The requests of the Ispell pipe, and the answer to each. */
import {
  type CheckedWord,
  type Config,
  DocumentChecker,
  type Speller,
} from "../../generated/typescript/index.ts";
import { fitReplacement } from "../../generated/typescript/index.ts";
import { countCodePoints } from "../../runtime/text/code-units.ts";
import { type Measure, Positions } from "../../runtime/text/positions.ts";
import { CommandError } from "../failure.ts";
import type { Output } from "../output.ts";

/** What `+name` means to Ispell, where that is not the name of a mode. */
const FORMATTERS = new Map(Object.entries({ "": "tex", latex: "tex", plain: "url" }));

const REPLY_KEYS = ["suggest", "reverse", "guess", "byte-offsets", "time"] as const;

export function secondsSince(since: number): string {
  return ((performance.now() - since) / 1000).toFixed(6);
}

/** The two halves of "first,second". */
function pairOf(text: string): [string, string] {
  const comma = text.indexOf(",");
  if (comma < 0) throw new CommandError("Invalid Input");
  return [text.slice(0, comma).trim(), text.slice(comma + 1).trim()];
}

export class Conversation {
  private readonly config: Config;
  private readonly checker: DocumentChecker;
  private readonly usualMode: string;
  private flags = new Set<(typeof REPLY_KEYS)[number]>();
  private terse = false;

  constructor(
    private readonly speller: Speller,
    private readonly output: Output,
    private readonly warn: (message: string) => void,
  ) {
    this.config = speller.config();
    this.usualMode = this.config.retrieve("mode").unwrap();
    // Ispell starts in nroff's syntax, and so does Aspell.
    if (!this.config.have("mode") && !this.config.have("filter"))
      this.config.replace("mode", "nroff").unwrap();
    this.checker = DocumentChecker.create(speller).unwrap();
    this.readFlags();
  }

  answer(line: string): void {
    const { speller } = this;
    const rest = line.slice(1).trim();
    switch (line[0]) {
      case undefined:
        // It gets no answer, but it may end a paragraph for the filters.
        return void this.checker.check("\n");
      case "~":
        return;
      case "*":
        return speller.addToPersonal(rest).unwrap();
      case "&":
        return speller.addToPersonal(this.inLowerCase(rest)).unwrap();
      case "@":
        return speller.addToSession(rest).unwrap();
      case "#":
        return speller.saveAllWordLists().unwrap();
      case "!":
      case "%":
        this.terse = line[0] === "!";
        return;
      case "+":
        return this.enterMode(FORMATTERS.get(rest) ?? rest);
      case "-":
        return this.enterMode(this.usualMode);
      case "^":
        return this.check(line.slice(1), 1);
      default:
        return line.startsWith("$$") ? this.extension(line.slice(2)) : this.check(line, 0);
    }
  }

  /** The small "I" of Turkish is "ı". */
  private inLowerCase(word: string): string {
    const language = /^[a-z]{2,3}(?![a-z])/.exec(this.config.retrieve("actual-lang").unwrap())?.[0];
    return word.toLocaleLowerCase(language ?? "en");
  }

  /** Ispell ignores what follows the "+", so a name that is no mode's means TeX. */
  private enterMode(mode: string): void {
    const { error } = this.config.replace("mode", mode);
    if (error) {
      this.warn(`${error.message} TeX mode is used.`);
      this.change("mode", "tex");
    }
    this.checker.reset();
  }

  private extension(line: string): void {
    const { speller, config, output } = this;
    const [, name, data = ""] = /^(c[sr]|p[ps]|ra|l|\S*)\s*(.*)$/s.exec(line.trimEnd()) ?? [];
    const printList = (words: readonly string[]): void => output.line(`${words.length}: ${words.join(", ")}`);
    switch (name) {
      case "cs":
        return this.change(...pairOf(data));
      case "cr": {
        // The client waits for a line, whether or not there is such a key.
        const value = config.retrieve(data);
        output.line(value.unwrapOr(""));
        return void value.unwrap();
      }
      case "pp":
        return printList(speller.personalWordList());
      case "ps":
        return printList(speller.sessionWordList());
      case "l":
        return output.line(config.retrieve("actual-lang").unwrap());
      case "ra":
        return speller.storeReplacement(...pairOf(data)).unwrap();
      default:
        return this.warn(`Unknown command: $$${name}`);
    }
  }

  private change(key: string, value: string): void {
    // Text that is piped in without a "^" must not be able to make us load code.
    if (key.endsWith("filter-path") || key.endsWith("encoding"))
      throw new CommandError(`The value for option "${key}" can not be changed.`);
    this.config.replace(key, value).unwrap();
    this.readFlags();
  }

  private readFlags(): void {
    this.flags = new Set(REPLY_KEYS.filter((key) => this.config.retrieveBool(key).unwrap()));
  }

  /** `skipped` is the width of the line's "^", which offsets count too. */
  private check(text: string, skipped: number): void {
    const { encoding } = this.output;
    const measure: Measure = this.flags.has("byte-offsets") ? encoding.measure : countCodePoints;
    const positions = new Positions(text, measure);
    for (const checked of this.checker.checkWords(`${text}\n`)) {
      // A client finds the word in its buffer by this text, so it is given as written, not as decoded.
      const written = text.slice(checked.offset, checked.offset + checked.length);
      if (checked.verdict === "misspelled")
        this.reportMiss(
          checked.word,
          written,
          skipped + positions.offsetOf(checked.offset),
          text[checked.offset + checked.length],
        );
      else if (!this.terse) this.output.line(this.hit(checked));
    }
    this.output.line();
  }

  private hit({ word, verdict }: CheckedWord): string {
    if (verdict === "compound") return "-";
    const stem = this.speller.stem(word);
    return stem === undefined ? "*" : `+ ${stem}`;
  }

  private reportMiss(word: string, written: string, offset: number, next: string | undefined): void {
    const { speller, flags, output } = this;
    const started = flags.has("time") ? performance.now() : 0;
    const suggestions = flags.has("suggest")
      ? [...new Set(speller.suggest(word).map((each) => fitReplacement(each, next ?? "")))]
      : [];
    const guesses = flags.has("guess") || suggestions.length === 0 ? speller.guess(word) : [];
    const offered = [...(flags.has("reverse") ? suggestions.toReversed() : suggestions), ...guesses];
    if (offered.length === 0) output.line(`# ${written} ${offset}`);
    else
      output.line(
        `${suggestions.length > 0 ? "&" : "?"} ${written} ${suggestions.length} ${offset}: ${offered.join(", ")}`,
      );
    if (flags.has("time")) output.line(`Suggestion Time: ${secondsSince(started)}`);
  }
}
