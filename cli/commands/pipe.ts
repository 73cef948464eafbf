/** The Ispell pipe, through which editors talk to a spell checker: a line in, and its answer out at once. */
import {
  type CheckedWord,
  type Config,
  DocumentChecker,
  type Speller,
  SpellwrightError,
} from "../../generated/typescript/index.ts";
import { countCodePoints } from "../../runtime/text/code-units.ts";
import { type Measure, Positions } from "../../runtime/text/positions.ts";
import { CommandError } from "../failure.ts";
import type { Input } from "../input.ts";
import type { Invocation } from "../invocation.ts";
import { type Output, tell } from "../output.ts";
import { versionLine } from "../version-line.ts";

/** What `+name` means to Ispell, where that is not the name of a mode. */
const FORMATTERS: Readonly<Partial<Record<string, string>>> = { "": "tex", latex: "tex", plain: "url" };

const REPLY_KEYS = ["suggest", "reverse", "guess", "byte-offsets", "time"] as const;

function seconds(since: number): string {
  return ((performance.now() - since) / 1000).toFixed(6);
}

/** The two halves of "first,second". */
function pairOf(text: string): [string, string] {
  const comma = text.indexOf(",");
  if (comma < 0) throw new CommandError("Invalid Input");
  return [text.slice(0, comma).trim(), text.slice(comma + 1).trim()];
}

class Pipe {
  private readonly config: Config;
  private readonly checker: DocumentChecker;
  private readonly usualMode: string;
  private flags = new Set<(typeof REPLY_KEYS)[number]>();
  private terse = false;

  constructor(
    private readonly speller: Speller,
    private readonly input: Input,
    private readonly output: Output,
  ) {
    this.config = speller.config();
    this.checker = DocumentChecker.create(speller).unwrap();
    this.usualMode = this.config.retrieve("mode").unwrap();
    this.readFlags();
  }

  answer(line: string): void {
    const { speller } = this;
    const rest = line.slice(1).trim();
    switch (line[0]) {
      case undefined:
      case "~":
        return;
      case "*":
        return speller.addToPersonal(rest).unwrap();
      case "&":
        return speller.addToPersonal(rest.toLowerCase()).unwrap();
      case "@":
        return speller.addToSession(rest).unwrap();
      case "#":
        return speller.saveAllWordLists().unwrap();
      case "!":
      case "%":
        this.terse = line[0] === "!";
        return;
      case "+":
        return this.change("mode", FORMATTERS[rest] ?? rest);
      case "-":
        return this.change("mode", this.usualMode);
      case "^":
        return this.check(line.slice(1), 1);
      default:
        return line.startsWith("$$") ? this.extension(line.slice(2)) : this.check(line, 0);
    }
  }

  private extension(line: string): void {
    const { speller, config, output } = this;
    const [, name, data = ""] = /^(\S*)\s*(.*)$/s.exec(line.trim()) ?? [];
    const printList = (words: readonly string[]): void => output.line(`${words.length}: ${words.join(", ")}`);
    switch (name) {
      case "cs":
        return this.change(...pairOf(data));
      case "cr":
        return output.line(config.retrieve(data).unwrap());
      case "pp":
        return printList(speller.personalWordList());
      case "ps":
        return printList(speller.sessionWordList());
      case "l":
        return output.line(config.retrieve("actual-lang").unwrap());
      case "ra":
        return speller.storeReplacement(...pairOf(data)).unwrap();
      default:
        throw new CommandError(`Unknown command: $$${name}`);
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
    const { encoding } = this.input;
    const measure: Measure = this.flags.has("byte-offsets") ? encoding.measure : countCodePoints;
    const positions = new Positions(text, measure);
    for (const checked of this.checker.checkWords(`${text}\n`)) {
      // A client finds the word in its buffer by this text, so it is given as written, not as decoded.
      const written = text.slice(checked.offset, checked.offset + checked.length);
      if (checked.verdict === "misspelled")
        this.reportMiss(checked.word, written, skipped + positions.offsetOf(checked.offset));
      else if (!this.terse) this.output.line(this.hit(checked));
    }
    this.output.line();
  }

  private hit({ word, verdict }: CheckedWord): string {
    if (verdict === "compound") return "-";
    const stem = this.speller.stem(word);
    return stem === undefined ? "*" : `+ ${stem}`;
  }

  private reportMiss(word: string, written: string, offset: number): void {
    const { speller, flags, output } = this;
    const started = flags.has("time") ? performance.now() : 0;
    const suggestions = flags.has("suggest") ? speller.suggest(word) : [];
    const guesses = flags.has("guess") || suggestions.length === 0 ? speller.guess(word) : [];
    const offered = [...(flags.has("reverse") ? suggestions.toReversed() : suggestions), ...guesses];
    if (offered.length === 0) output.line(`# ${written} ${offset}`);
    else
      output.line(
        `${suggestions.length > 0 ? "&" : "?"} ${written} ${suggestions.length} ${offset}: ${offered.join(", ")}`,
      );
    if (flags.has("time")) output.line(`Suggestion Time: ${seconds(started)}`);
  }
}

export function pipe(invocation: Invocation): void {
  invocation.expectArguments(0, 0, "pipe");
  const { output, config } = invocation;
  const timed = config.retrieveBool("time").unwrap();
  const started = timed ? performance.now() : 0;
  const speller = invocation.openSpeller();
  const input = invocation.input(speller);
  const session = new Pipe(speller, input, output);
  if (timed) output.line(`Time to load word list: ${seconds(started)}`);
  output.line(versionLine());
  output.flush();
  for (const line of input.lines()) {
    try {
      session.answer(line);
    } catch (thrown) {
      if (!(thrown instanceof SpellwrightError || thrown instanceof CommandError)) throw thrown;
      tell("Error", thrown.message);
    }
    output.flush();
  }
}
