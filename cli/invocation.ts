import { Config, Speller, WordTools } from "../generated/typescript/index.ts";
import { type Encoding, findEncoding, UTF8 } from "../runtime/text/encoding.ts";
import type { DecodingRules } from "../runtime/text/stream-decoder.ts";
import type { CommandLine } from "./command-line.ts";
import { CommandError } from "./failure.ts";
import { Input } from "./input.ts";
import { Output, tell } from "./output.ts";

/** The keys that say where the configuration files and filters are, and how to read them. They are set first. */
const LOCATING_KEYS = [
  "conf",
  "conf-dir",
  "per-conf",
  "home-dir",
  "lang",
  "filter-path",
  "add-filter-path",
  "lset-filter-path",
];

type Language = Speller | WordTools;

/** Whether text is in the dictionary's own encoding, which is not known until that is open. */
function followsDictionary(config: Config): boolean {
  return config.retrieve("encoding").unwrap() === "none";
}

export function encodingNamed(name: string): Encoding {
  const encoding = findEncoding(name);
  if (!encoding) throw new CommandError(`The encoding "${name}" is not known.`);
  return encoding;
}

/** One run of a command: its arguments, its configuration and its streams. */
export class Invocation {
  readonly output = new Output();
  /** The user's configuration files, and the command line over them. */
  readonly config = Config.create();
  onWarning: (message: string) => void = (message) => tell("Warning", message);
  private readonly warned = new Set<string>();

  /** `args` are the words after the command's name. */
  constructor(
    readonly line: CommandLine,
    readonly args: readonly string[],
  ) {}

  configure(): void {
    const { config, line } = this;
    config.assign(this.configOver());
    this.output.encoding = this.textEncoding(config) ?? UTF8;
    for (const warning of [...line.warnings, ...config.warnings()]) this.warn(warning);
  }

  /** A new configuration: the user's files, then what `between` sets, then the command line. */
  configOver(between?: (config: Config) => void): Config {
    const config = Config.create();
    const { settings } = this.line;
    for (const [key, value] of settings) if (LOCATING_KEYS.includes(key)) config.replace(key, value).unwrap();
    config.readSettings().unwrap();
    between?.(config);
    for (const [key, value] of settings) config.replace(key, value).unwrap();
    return config;
  }

  /** What a terminal expects, whatever the documents are in. */
  get localeEncoding(): Encoding {
    return findEncoding(this.config.getDefault("encoding").unwrap()) ?? UTF8;
  }

  /** Prints a warning once, unless `warn` is off. */
  warn(message: string): void {
    if (this.config.retrieveBool("warn").unwrap() && !this.warned.has(message)) this.onWarning(message);
    this.warned.add(message);
  }

  openSpeller(): Speller {
    const speller = Speller.fromConfig(this.config).unwrap();
    for (const warning of speller.config().warnings()) this.warn(warning);
    return this.writingIn(speller);
  }

  openTools(): WordTools {
    return this.writingIn(WordTools.create(this.config).unwrap());
  }

  decodingRules(speller: Speller): DecodingRules {
    return this.rulesFor(speller.config(), speller);
  }

  /** Standard input, in the language of a speller or of the word-list tools. */
  input(language: Language): Input {
    const rules = this.rulesFor(this.config, language);
    return new Input(rules, (encoding) => this.warn(guessedEncoding("The input", encoding)));
  }

  expectArguments(least: number, most: number, usage: string): void {
    if (this.args.length < least || this.args.length > most)
      throw new CommandError(`Usage: spellwright [options] ${usage}`);
  }

  private writingIn<T extends Language>(language: T): T {
    if (followsDictionary(this.config)) this.output.encoding = encodingNamed(language.dictionaryEncoding());
    return language;
  }

  private rulesFor(config: Config, language: Language): DecodingRules {
    const stated = followsDictionary(config)
      ? encodingNamed(language.dictionaryEncoding())
      : this.textEncoding(config);
    // A locale with an 8-bit encoding says better than the language does what text that is not UTF-8 is.
    const legacy = stated && stated !== UTF8 ? stated : encodingNamed(language.legacyEncoding());
    return { given: config.have("encoding") ? stated : undefined, legacy };
  }

  /** A locale's encoding that we do not know is no reason to refuse to run. One that was asked for is. */
  private textEncoding(config: Config): Encoding | undefined {
    if (followsDictionary(config)) return undefined;
    const name = config.retrieve("encoding").unwrap();
    return config.have("encoding") ? encodingNamed(name) : findEncoding(name);
  }
}

export function guessedEncoding(what: string, encoding: Encoding): string {
  if (encoding === UTF8) return `${what} has a few bytes that are not UTF-8. Each is taken to end a word.`;
  return `${what} is not UTF-8, and is read as ${encoding.name}. If that is wrong, give --encoding.`;
}
