/** The `npm run generate` command. */
import { existsSync, readFileSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { messageOf } from "../runtime/error.ts";
import { GenerationError } from "./diagnostics.ts";
import { loadModel, plan } from "./generate.ts";
import { brokenPromises, formatLock } from "./lock.ts";
import { applyChanges } from "./output/folder.ts";
import { readSpecFolder } from "./syntax/read-spec.ts";

const USAGE = `Usage: npm run generate -- [--check | --watch | --release] [--spec FOLDER] [--out FOLDER]

  --check    write nothing; fail if the output is stale or the released interface is broken
  --watch    regenerate whenever the spec changes
  --release  also record today's interface in the spec's interface.lock`;

/** Editors save a file in several steps. */
const SETTLING_MS = 100;

const OPTIONS = {
  spec: { type: "string", default: "spec" },
  out: { type: "string", default: "generated" },
  check: { type: "boolean", default: false },
  watch: { type: "boolean", default: false },
  release: { type: "boolean", default: false },
  help: { type: "boolean", default: false },
} as const;

type Request = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

async function generate({ spec, out, check, release }: Request): Promise<void> {
  const model = loadModel(readSpecFolder(spec));
  const changes = await plan(model, out);
  const lock = join(spec, "interface.lock");
  const broken = existsSync(lock) ? brokenPromises(model, readFileSync(lock, "utf8"), lock) : [];

  const stale = check ? changes.map(({ path }) => `${path}: It is out of date. Run npm run generate.`) : [];
  if ((check || release) && broken.length + stale.length > 0)
    throw new GenerationError([...broken, ...stale]);
  for (const warning of broken) console.warn(warning);
  applyChanges(changes);
  for (const { action, path } of changes) console.log(`${action === "write" ? "wrote" : "removed"} ${path}`);
  if (changes.length === 0) console.log(`${out} is up to date`);
  if (release) writeFileSync(lock, formatLock(model));
}

function complain(thrown: unknown): void {
  console.error(messageOf(thrown));
  process.exitCode = 1;
}

function keepGenerating(request: Request): void {
  let timer: NodeJS.Timeout | undefined;
  let latest = Promise.resolve();
  const regenerate = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      latest = latest.then(() => generate(request)).catch(complain);
    }, SETTLING_MS);
  };
  watch(request.spec, regenerate);
  regenerate();
}

try {
  const request = parseArgs({ options: OPTIONS }).values;
  if ([request.check, request.watch, request.release].filter(Boolean).length > 1) throw new Error(USAGE);
  if (request.help) console.log(USAGE);
  else if (request.watch) keepGenerating(request);
  else await generate(request);
} catch (thrown) {
  complain(thrown);
}
