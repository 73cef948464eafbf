/** Reads what Aspell knows of a language: `LANG.dat`, and the character set, affix and sound files that it names. */
import { errors } from "../../../generated/typescript/errors.ts";
import { KEYS } from "../../../generated/typescript/keys.ts";
import { validated } from "../../config/change.ts";
import { forEachSetting } from "../../config/settings-file.ts";
import { decodeFile, encodingNamed, type FileBytes, forEachLine } from "../../files.ts";
import { DictionarySource, type PhoneticTable } from "../source.ts";
import { AffixFileReader } from "./affix-file.ts";
import { AspellCharset } from "./aspell-charset.ts";
import { FlagReader } from "./flags.ts";

/** The soundslikes that need no table. */
// spellwright:ignore simpile
const WITHOUT_TABLE = ["none", "simple", "simpile", "generic", "stripped"];

/** The keys that a language's file may give another default. */
const LANGUAGE_DEFAULTS = ["run-together", "run-together-limit", "run-together-min", "affix-compress"];

/** Where in a word a character that is no letter may stand. */
export interface Specials {
  readonly openers: string;
  readonly joiners: string;
  readonly closers: string;
}

/** Each character is followed by three marks, for the beginning, the middle and the end. A star allows it there. */
function readSpecials(text: string): Specials {
  const all = [...text.matchAll(/(\S)\s+(\S{3})/g)];
  const allowedAt = (place: number): string =>
    all.map(([, character, marks]) => (marks[place] === "*" ? character : "")).join("");
  return { openers: allowedAt(0), joiners: allowedAt(1), closers: allowedAt(2) };
}

function readPhonetics(text: string): PhoneticTable {
  const table: PhoneticTable = { rules: [], followsUp: true, collapses: false, removesAccents: true };
  forEachLine(text, (line) => {
    const [pattern, code] = line.replace(/#.*/, "").trim().split(/\s+/);
    const isOn = code === "1" || code === "true";
    if (pattern === "followup") table.followsUp = isOn;
    else if (pattern === "collapse_result") table.collapses = isOn;
    else if (pattern === "remove_accents") table.removesAccents = isOn;
    else if (code && pattern !== "version") table.rules.push([pattern, code === "_" ? "" : code]);
  });
  return table;
}

export class AspellLanguage {
  readonly charset: AspellCharset;
  readonly specials: Specials;
  private readonly data: FileBytes;
  private readonly values = new Map<string, string>();

  /** `find` gives the data file of a name, from wherever such files are. */
  constructor(
    readonly name: string,
    private readonly find: (fileName: string) => FileBytes | undefined,
  ) {
    const data = (this.data = this.need(`${name}.dat`));
    forEachSetting(decodeFile(data), data.path, ({ name: key, value }) => {
      const defaulted = KEYS.find((each) => each.name === key && LANGUAGE_DEFAULTS.includes(key));
      this.values.set(key, defaulted ? validated(defaulted, value) : value);
    });
    this.charset = this.charsetNamed(this.values.get("charset") ?? "iso-8859-1");
    this.specials = readSpecials(this.values.get("special") ?? "");
  }

  /** Every file that a dictionary in this language is made from, for the cache's key. */
  get files(): FileBytes[] {
    const { affixes, phonetics, replacements } = this;
    return [this.data, ...this.charset.files, affixes ?? [], phonetics ?? [], replacements ?? []].flat();
  }

  get affixes(): FileBytes | undefined {
    return this.named("affix", "_affix.dat");
  }

  charsetNamed(name: string): AspellCharset {
    return new AspellCharset(name, this.find, (fileName) => this.missing(fileName));
  }

  /** A source with the language's rules and no words yet. Its flags are the characters of Unicode text. */
  emptySource(): { source: DictionarySource; flags: FlagReader } {
    const source = new DictionarySource("aspell", this.name);
    const { grammar, hints } = source;
    const { charset, specials, affixes, phonetics, replacements } = this;
    const dataEncoding = this.values.get("data-encoding");
    const encoding = dataEncoding ? encodingNamed(dataEncoding) : charset.encoding;
    const textOf = (file: FileBytes): string => {
      const text = decodeFile(file, undefined, encoding);
      return dataEncoding ? charset.toInternal(text) : text;
    };

    const { toInternal, toUnicode, approximations, repertoire } = charset.conversions;
    grammar.inputConversions.push(...toInternal);
    hints.outputConversions.push(...toUnicode);
    Object.assign(grammar, specials, { approximations, repertoire, charset: charset.standard?.name });
    grammar.wordCharacters = [...new Set(specials.openers + specials.joiners + specials.closers)].join("");
    grammar.flagType = "utf-8";
    grammar.defaults = Object.fromEntries(
      [...this.values].filter(([key]) => LANGUAGE_DEFAULTS.includes(key)),
    );
    const flags = new FlagReader(source, encoding);
    for (const file of [affixes, replacements?.path === affixes?.path ? undefined : replacements]) {
      if (file) new AffixFileReader(source, flags).read(textOf(file), file.path);
    }
    if (phonetics) hints.phonetics = readPhonetics(textOf(phonetics));
    return { source, flags };
  }

  private get phonetics(): FileBytes | undefined {
    return this.named("soundslike", "_phonet.dat");
  }

  private get replacements(): FileBytes | undefined {
    return this.named("repl-table", "_repl.dat");
  }

  private named(key: string, suffix: string): FileBytes | undefined {
    const value = this.values.get(key) ?? "none";
    if (WITHOUT_TABLE.includes(value)) return undefined;
    return this.need(value.endsWith(".dat") ? value : value + suffix);
  }

  private need(fileName: string): FileBytes {
    const file = this.find(fileName);
    if (!file) throw this.missing(fileName);
    return file;
  }

  private missing(fileName: string): Error {
    return errors
      .unknownLanguage({ lang: this.name })
      .because(`Its file "${fileName}" is in neither "local-data-dir" nor "data-dir".`);
  }
}
