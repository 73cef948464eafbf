/** `npm run fit [-- PART…]`: makes the files of data/ and engine/weights/ again. Each part stands on those before it. None reads a test file. */
import { rebuildLanguageModel } from "../english/language-model.ts";
import { fitCalibration } from "./calibration.ts";
import { fitContext } from "./context.ts";
import { fitQuery } from "./query.ts";
import { fitRealWords } from "./real-words.ts";
import { fitSuggestions } from "./suggestions.ts";
import { fitTypos } from "./typos.ts";

const PARTS: Record<string, () => void> = {
  suggestions: fitSuggestions,
  "language-model": rebuildLanguageModel,
  context: fitContext,
  calibration: fitCalibration,
  "real-words": fitRealWords,
  typos: fitTypos,
  query: fitQuery,
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !(name in PARTS));
if (unknown)
  throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(", ")}.`);
for (const [name, fit] of Object.entries(PARTS)) if (named.length === 0 || named.includes(name)) fit();
