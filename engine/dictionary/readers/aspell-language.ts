/** Reads what Aspell knows of a language: `LANG.dat`, and the character set, affix and sound files that it names. */
import { errors } from "../../../generated/typescript/errors.ts";
import { KEYS } from "../../../generated/typescript/keys.ts";
import { type Encoding, findEncoding, singleByteEncoding } from "../../../runtime/text/encoding.ts";
import { validated } from "../../config/change.ts";
import { forEachSetting } from "../../config/settings-file.ts";
import { decodeFile, encodingNamed, type FileBytes, forEachLine } from "../../files.ts";
import { DictionarySource, type PhoneticTable } from "../source.ts";
import { AffixFileReader } from "./affix-file.ts";
import { FlagReader } from "./flags.ts";

/** The soundslikes that need no table. */
const WITHOUT_TABLE = ["none", "simple", "simpile", "generic", "stripped"];

/** The keys that a language's file may give another default. */
const LANGUAGE_DEFAULTS = ["run-together", "run-together-limit", "run-together-min", "affix-compress"];

function readCharset(name: string, file: FileBytes): Encoding {
  const units = Uint16Array.from({ length: 256 }, (_, byte) => byte);
  forEachLine(decodeFile(file), (line) => {
    const [, byte, point] = /^([0-9A-F]{2}) ([0-9A-F]{4}) /i.exec(line) ?? [];
    if (byte) units[parseInt(byte, 16)] = parseInt(point, 16);
  });
  return singleByteEncoding(name, units);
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
  /** Every file that was read, for the cache's key. */
  readonly files: FileBytes[] = [];
  readonly charset: Encoding;
  private readonly values = new Map<string, string>();
  private readonly affixes: FileBytes | undefined;
  private readonly phonetics: FileBytes | undefined;
  private readonly replacements: FileBytes | undefined;

  /** `find` gives the data file of a name, from wherever such files are. */
  constructor(
    readonly name: string,
    find: (fileName: string) => FileBytes | undefined,
  ) {
    const need = (fileName: string): FileBytes => {
      const file = find(fileName);
      if (!file)
        throw errors
          .unknownLanguage({ lang: name })
          .because(`Its file "${fileName}" is in neither "local-data-dir" nor "data-dir".`);
      this.files.push(file);
      return file;
    };
    const data = need(`${name}.dat`);
    forEachSetting(decodeFile(data), data.path, ({ name: key, value }) => {
      const defaulted = KEYS.find((each) => each.name === key && LANGUAGE_DEFAULTS.includes(key));
      this.values.set(key, defaulted ? validated(defaulted, value) : value);
    });

    const charset = (this.values.get("charset") ?? "iso-8859-1")
      .toLowerCase()
      .replace(/^iso8859/, "iso-8859");
    // Debian keeps a standard set's file only where Aspell itself is installed.
    this.charset =
      (find(`${charset}.cset`) ? undefined : findEncoding(charset)) ??
      readCharset(charset, need(`${charset}.cset`));
    const named = (key: string, suffix: string): FileBytes | undefined => {
      const value = this.values.get(key) ?? "none";
      return WITHOUT_TABLE.includes(value)
        ? undefined
        : need(value.endsWith(".dat") ? value : value + suffix);
    };
    this.affixes = named("affix", "_affix.dat");
    this.phonetics = named("soundslike", "_phonet.dat");
    this.replacements = named("repl-table", "_repl.dat");
  }

  /** A source with the language's rules and no words yet. Its flags are the characters of Unicode text. */
  emptySource(): { source: DictionarySource; flags: FlagReader } {
    const source = new DictionarySource("aspell", this.name);
    const { grammar, hints } = source;
    const dataEncoding = this.values.get("data-encoding");
    const encoding = dataEncoding ? encodingNamed(dataEncoding) : this.charset;
    const textOf = (file: FileBytes): string => decodeFile(file, undefined, encoding);

    const special = [...(this.values.get("special") ?? "").matchAll(/(\S)\s+[-*]([-*])[-*]/g)];
    grammar.wordCharacters = special.map(([, character]) => character).join("");
    grammar.joiners = special.map(([, character, middle]) => (middle === "*" ? character : "")).join("");
    grammar.flagType = "utf-8";
    grammar.defaults = Object.fromEntries(
      [...this.values].filter(([key]) => LANGUAGE_DEFAULTS.includes(key)),
    );
    const flags = new FlagReader(source, encoding);
    for (const file of [
      this.affixes,
      this.replacements?.path === this.affixes?.path ? undefined : this.replacements,
    ]) {
      if (file) new AffixFileReader(source, flags).read(textOf(file), file.path);
    }
    if (this.phonetics) hints.phonetics = readPhonetics(textOf(this.phonetics));
    return { source, flags };
  }
}
