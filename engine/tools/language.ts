/** The language that the word-list tools work in: that of a dictionary, or of Aspell's data files alone. */
import { attempt } from "../../runtime/result.ts";
import type { Lexicon } from "../check/lexicon.ts";
import type { Settings } from "../config/settings.ts";
import type { Loader } from "../dictionary/catalog/loader.ts";
import { isBundled } from "../dictionary/catalog/places.ts";
import { aspellLanguage, recipesFor } from "../dictionary/catalog/recipes.ts";
import { chooseMain } from "../dictionary/catalog/selection.ts";
import type { AffixTable } from "../dictionary/format/affix-table.ts";
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { mirror } from "../dictionary/format/prepare.ts";
import { type AffixRule, DictionarySource } from "../dictionary/source.ts";
import type { FileBytes } from "../files.ts";

export interface Language {
  /** The first has the rules. A `.multi` may add others. */
  readonly lexicons: readonly Lexicon[];
  /** The file that the affix rules were read from, unless they came compiled. */
  affixFile(): FileBytes | undefined;
}

function fromDataFiles(settings: Settings, loader: Loader): Language {
  const names = [settings.text("lang"), settings.text("actual-lang")];
  const read = (name: string): ReturnType<typeof aspellLanguage> =>
    aspellLanguage(name, settings.text("dict-dir"), settings);
  const language = attempt(() => read(names[0])).unwrapOr(undefined) ?? read(names[1]);
  const lexicon = loader.follow(
    { kind: "language", files: language.files, read: () => language.emptySource() },
    settings,
  );
  return { lexicons: [lexicon], affixFile: () => language.affixes };
}

export function languageOf(settings: Settings, loader: Loader): Language {
  if (settings.isSet("local-data-dir") && !settings.isSet("master")) return fromDataFiles(settings, loader);
  const chosen = attempt(() => chooseMain(settings));
  if (!chosen.ok) {
    const fallback = settings.isSet("master")
      ? undefined
      : attempt(() => fromDataFiles(settings, loader)).unwrapOr(undefined);
    return fallback ?? chosen.unwrap();
  }
  const lexicons = chosen.value.flatMap((choice) => loader.load(choice, settings));
  const [{ path, language }] = chosen.value;
  const affixFile = (): FileBytes | undefined =>
    isBundled(path) ? undefined : recipesFor(path, language, settings)[0].affixes;
  return { lexicons, affixFile };
}

/** A source with a compiled dictionary's rules and none of its stems. */
export function rulesOf(dictionary: Dictionary): DictionarySource {
  const source = new DictionarySource(dictionary.grammar.style, dictionary.grammar.language);
  Object.assign(source.grammar, dictionary.grammar);
  Object.assign(source.hints, dictionary.hints);
  const copy = (table: AffixTable, into: AffixRule[]): void =>
    table.flag.forEach((flag, rule) =>
      into.push({
        flag,
        crosses: table.crosses[rule] === 1,
        strip: table.stripOf(rule),
        append: table.appendOf(rule),
        condition: table.conditionOf(rule),
        continuation: source.flagSets.numberOf([...dictionary.flags.flagsOf(table.continuation[rule])]),
      }),
    );
  copy(dictionary.prefixes, source.prefixes);
  copy(dictionary.suffixes, source.suffixes);
  if (dictionary.grammar.mirrored) mirror(source);
  return source;
}
