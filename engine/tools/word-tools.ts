import type * as contract from "../../generated/typescript/contract.ts";
import type { CleanedList, MunchMethod } from "../../generated/typescript/types.ts";
import { attempt } from "../../runtime/result.ts";
import { UTF8 } from "../../runtime/text/encoding.ts";
import type { Restorer, SavedLexicon, Saver } from "../archive.ts";
import { readingsOf } from "../check/stems.ts";
import type { SavedSettings, Settings } from "../config/settings.ts";
import { NO_RULE } from "../dictionary/format/affix-table.ts";
import { compile } from "../dictionary/format/compile.ts";
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { entriesOf } from "../dictionary/forms.ts";
import { ownEncodingOf, Trait } from "../dictionary/source.ts";
import type { FileBytes } from "../files.ts";
import { Soundslike } from "../suggest/soundslike.ts";
import { lower } from "../text/casing.ts";
import { isTurkic, legacyEncodingOf } from "../text/languages.ts";
import { withoutAccents } from "../text/unicode.ts";
import { affixListing } from "./affix-listing.ts";
import { cleanList } from "./cleaning.ts";
import { combined, formatEntry, isAffixFlag, oriented, parseEntry, wordsOf } from "./entries.ts";
import { type Language, rulesOf } from "./language.ts";
import { munchList } from "./munch-list.ts";

/** The manual's simple soundslike, for a language without a table: consonants, and `*` for a first vowel. */
function simpleSoundslike(word: string): string {
  const marked = withoutAccents(lower(word))
    .replace(/[^\p{L}]/gu, "")
    .replace(/(.)\1+/g, "$1");
  return marked.replace(/[aeiouyæøœаеиоуыэюяαεηιουω]/g, (_vowel, at: number) => (at === 0 ? "*" : ""));
}

function* entryTexts(dictionary: Dictionary): Generator<string> {
  const { stems, flags, isPlain } = dictionary;
  for (const [entry, key] of entriesOf(dictionary)) {
    // A plain list is given as plain words, so it leaves out what is a word only with its flags.
    if (
      dictionary.traitsOf(entry) &
      (Trait.OnlyInCapitals | (isPlain ? Trait.OnlyInCompound | Trait.Forbidden : 0))
    )
      continue;
    const stem = oriented(stems.spell(entry, key), dictionary);
    yield formatEntry({ stem, flags: isPlain ? [] : [...flags.flagsOf(stems.flagSet[entry])] }, dictionary);
  }
}

interface SavedTools {
  readonly settings: SavedSettings;
  readonly lexicons: readonly SavedLexicon[];
  readonly affixes: FileBytes | undefined;
}

export class WordTools implements contract.WordTools {
  private readonly dictionary: Dictionary;
  private sounds: Soundslike | undefined;

  constructor(
    private readonly language: Language,
    private readonly settings: Settings,
  ) {
    this.dictionary = language.lexicons[0].dictionary;
  }

  static restore(this: void, { settings, lexicons, affixes }: SavedTools, restorer: Restorer): WordTools {
    return new WordTools(
      { lexicons: lexicons.map(restorer.lexicon), affixFile: () => affixes },
      restorer.settings(settings),
    );
  }

  save(saver: Saver): SavedTools {
    const { settings, language } = this;
    const affixes = attempt(() => language.affixFile()).unwrapOr(undefined);
    return { settings: settings.save(), lexicons: language.lexicons.map(saver.lexicon), affixes };
  }

  expand(text: string, limit: number): string[] {
    const { dictionary } = this;
    const { suffixes } = dictionary;
    const { stem, flags } = parseEntry(text, dictionary);
    const staysFlag = (flag: number): boolean =>
      limit > 0 &&
      suffixes.rulesOf(flag).length > 0 &&
      suffixes
        .rulesOf(flag)
        .every((rule) => !suffixes.apply(rule, stem) || stem.length - suffixes.stripOf(rule).length >= limit);
    const kept = flags.filter(staysFlag);
    // Only the stem and its prefixed forms can still take the suffixes that were left.
    const open = new Set(
      wordsOf({ stem, flags: flags.filter((flag) => suffixes.rulesOf(flag).length === 0) }, dictionary),
    );
    const words = wordsOf({ stem, flags: flags.filter((flag) => !kept.includes(flag)) }, dictionary);
    return words.map((word) =>
      kept.length > 0 && open.has(word)
        ? formatEntry({ stem: word, flags: kept }, dictionary)
        : dictionary.written(word),
    );
  }

  munch(word: string): string[] {
    const { dictionary } = this;
    const entries = readingsOf(
      oriented(dictionary.listed(word.normalize("NFC")), dictionary),
      dictionary,
    ).map(({ stem, prefix, suffix }) => {
      const flags = [
        ...(prefix === NO_RULE ? [] : [dictionary.prefixes.flag[prefix]]),
        ...(suffix === NO_RULE ? [] : [dictionary.suffixes.flag[suffix]]),
      ];
      return formatEntry({ stem: oriented(stem, dictionary), flags }, dictionary);
    });
    return [...new Set(entries)];
  }

  munchList(words: readonly string[], method: MunchMethod, keep: boolean): string[] {
    const { dictionary } = this;
    const expanded = words
      .filter((each) => each.trim())
      .flatMap((entry) => wordsOf(parseEntry(entry, dictionary), dictionary));
    return munchList(expanded, method, keep, dictionary).map((entry) => formatEntry(entry, dictionary));
  }

  combine(texts: readonly string[]): string[] {
    const { dictionary } = this;
    const entries = texts.filter((each) => each.trim()).map((text) => parseEntry(text, dictionary));
    return combined(entries, isTurkic(dictionary.grammar.rulesOf)).map((entry) =>
      formatEntry(entry, dictionary),
    );
  }

  affixFile(): Uint8Array {
    return this.language.affixFile()?.bytes ?? UTF8.encode(affixListing(this.dictionary));
  }

  soundslike(word: string): string {
    const { phonetics } = this.dictionary.hints;
    return phonetics
      ? (this.sounds ??= new Soundslike(phonetics)).of(this.dictionary.listed(word))
      : simpleSoundslike(word);
  }

  clean(entries: readonly string[]): CleanedList {
    return cleanList(entries, this.dictionary, this.dictionary.summary.alphabet, this.settings);
  }

  compile(texts: readonly string[]): Uint8Array {
    const { dictionary, settings } = this;
    const source = rulesOf(dictionary);
    const keepsFlags = settings.isSet("affix-compress")
      ? settings.flag("affix-compress")
      : dictionary.grammar.style === "hunspell" || dictionary.grammar.defaults?.["affix-compress"] === "true";
    const entries = [...new Set(texts)]
      .map((text) => parseEntry(text, dictionary))
      .filter(({ stem }) => stem);
    for (const entry of entries) {
      if (keepsFlags) source.addStem(entry.stem, source.flagSets.numberOf(entry.flags));
      else
        for (const word of wordsOf(entry, dictionary))
          source.addStem(
            word,
            source.flagSets.numberOf(entry.flags.filter((flag) => !isAffixFlag(flag, dictionary))),
          );
    }
    return compile(source);
  }

  dictionaryEncoding(): string {
    return ownEncodingOf(this.dictionary.grammar);
  }

  legacyEncoding(): string {
    return legacyEncodingOf(this.dictionary.grammar.language);
  }

  entries(): string[] {
    return [...new Set(this.language.lexicons.flatMap(({ dictionary }) => [...entryTexts(dictionary)]))];
  }
}
