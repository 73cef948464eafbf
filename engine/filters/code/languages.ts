import type { Language } from "./language.ts";
import { COMPILED } from "./languages/compiled.ts";
import { SCRIPTS } from "./languages/scripts.ts";
import { SETTINGS } from "./languages/settings.ts";

/** The languages that `context-language` can name. */
export const LANGUAGES: Readonly<Record<string, Language>> = {
  none: {},
  ...COMPILED,
  ...SCRIPTS,
  ...SETTINGS,
};
