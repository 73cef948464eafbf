import type { Lexicon } from "./check/lexicon.ts";
import type { Settings } from "./config/settings.ts";
import type { NgramTable } from "./context/ngram-table.ts";
import type { Loader } from "./dictionary/catalog/loader.ts";
import type { FileBytes } from "./files.ts";
import { chosenKeyboard, type Keyboard } from "./suggest/keyboard.ts";

export const NO_MODEL = "none";

/** What the user's own files add to the cost model. */
export interface ModelSources {
  readonly keyboard: Keyboard | undefined;
  readonly frequencies: Lexicon | undefined;
  readonly ngrams: NgramTable<FileBytes> | undefined;
}

/** They are read at once, so that a missing file is an error of the setting and not of the first suggestion. */
export function modelSources(settings: Settings, loader: Loader, { dictionary }: Lexicon): ModelSources {
  const file = settings.text("frequency-file");
  const model = settings.text("language-model");
  return {
    ngrams: model && model !== NO_MODEL ? loader.languageModel(model) : undefined,
    keyboard: settings.isSet("keyboard") ? chosenKeyboard(settings) : undefined,
    frequencies: file ? loader.frequencies(file, dictionary.grammar.language, settings) : undefined,
  };
}
