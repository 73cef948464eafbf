/** `npm run bench [-- SUITE…]`. Run it on an idle machine. */
import { commands } from "./commands.ts";
import { filters } from "./filters.ts";
import { generator } from "./generator.ts";
import { api } from "./api.ts";
import { bindings } from "./bindings.ts";
import { languages } from "./languages.ts";
import { context } from "./context.ts";
import { correct } from "./correct.ts";
import { lint } from "./lint.ts";
import { list } from "./list.ts";
import { managed } from "./managed.ts";
import { english, others } from "./suggest.ts";
import { threads } from "./threads.ts";

const SUITES: Record<string, () => void | Promise<void>> = {
  list,
  api,
  bindings,
  threads,
  managed,
  languages,
  "suggest-english": english,
  "suggest-others": others,
  commands,
  lint,
  context,
  correct,
  filters,
  generator,
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !(name in SUITES));
if (unknown)
  throw new Error(`There is no suite "${unknown}". The suites are ${Object.keys(SUITES).join(", ")}.`);
for (const [name, suite] of Object.entries(SUITES)) {
  if (named.length > 0 && !named.includes(name)) continue;
  console.log(name);
  await suite();
}
