/** `generate`: brings the output in line with the spec, once or whenever the spec changes. */
import { existsSync, readFileSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { messageOf } from "../../runtime/error.ts";
import { GenerationError } from "../diagnostics.ts";
import { loadModel, plan } from "../generate.ts";
import { brokenPromises, formatLock } from "../lock.ts";
import type { Model } from "../model/model.ts";
import { applyChanges } from "../output/folder.ts";
import { readSpecFolder } from "../syntax/read-spec.ts";

/** Editors save a file in several steps. */
const SETTLING_MS = 100;

export const FOLDERS = {
  spec: { type: "string", default: "spec" },
  out: { type: "string", default: "generated" },
  runtime: { type: "string" },
} as const;

interface Request {
  readonly spec: string;
  readonly out: string;
  readonly runtime?: string;
  readonly check?: boolean;
  readonly release?: boolean;
  readonly major?: boolean;
}

export async function generate({ spec, out, runtime, check, release, major }: Request): Promise<Model> {
  const lockPath = join(spec, "interface.lock");
  const lock = existsSync(lockPath) ? readFileSync(lockPath, "utf8") : "";
  const model = loadModel(readSpecFolder(spec), lock);
  const changes = await plan(model, out, runtime);
  const broken = brokenPromises(model, lock, lockPath);

  const stale = check ? changes.map(({ path }) => `${path}: It is out of date. Run npm run generate.`) : [];
  const advice =
    broken.length > 0
      ? ['Keep what was released, perhaps as "deprecated", or make a major release with --release --major.']
      : [];
  if ((check || (release && !major)) && broken.length + stale.length > 0)
    throw new GenerationError([...broken, ...advice, ...stale]);
  for (const warning of broken) console.warn(warning);
  applyChanges(changes);
  for (const { action, path } of changes) console.log(`${action === "write" ? "wrote" : "removed"} ${path}`);
  if (changes.length === 0) console.log(`${out} is up to date`);
  if (release) writeFileSync(lockPath, formatLock(model));
  return model;
}

function keepGenerating(request: Request): void {
  let timer: NodeJS.Timeout | undefined;
  let latest: Promise<unknown> = Promise.resolve();
  const regenerate = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      latest = latest
        .then(() => generate(request))
        .catch((thrown: unknown) => console.error(messageOf(thrown)));
    }, SETTLING_MS);
  };
  watch(request.spec, regenerate);
  regenerate();
}

export async function generateCommand(args: string[]): Promise<void> {
  const flag = { type: "boolean" } as const;
  const request = parseArgs({
    args,
    options: { ...FOLDERS, check: flag, watch: flag, release: flag, major: flag },
  }).values;
  if ([request.check, request.watch, request.release].filter(Boolean).length > 1)
    throw new Error("Give only one of --check, --watch and --release.");
  if (request.major && !request.release) throw new Error("--major goes with --release.");
  if (request.watch) keepGenerating(request);
  else await generate(request);
}
