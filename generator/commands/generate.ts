/** `generate`: brings the output in line with the spec, once or whenever the spec changes. */
import { existsSync, readFileSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { majorOf } from "../../installer/installation.ts";
import { messageOf } from "../../runtime/error.ts";
import { formatLocation, GenerationError } from "../diagnostics.ts";
import { loadModel, plan } from "../generate.ts";
import { brokenPromises, formatLock, versionFault } from "../lock.ts";
import { lockText, readLock } from "../lock/file.ts";
import { lentLines } from "../lock/history.ts";
import type { Model } from "../model/model.ts";
import { crossesWire } from "../model/operations.ts";
import { callablesOf, titleOf } from "../model/queries.ts";
import { applyChanges } from "../output/folder.ts";
import { readSpecFolder } from "../syntax/read-spec.ts";
import { packageVersion } from "./manifest.ts";

/** Editors save a file in several steps. */
const SETTLING_MS = 100;

const ADVICE =
  'Keep what was released, perhaps as "deprecated", or make a major release with --release --major.';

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
  /** By default, the package's. */
  readonly version?: string;
}

/** A spec that is older than the rule keeps its meaning: what states no effect is replayed. */
function replayWarnings(model: Model): string[] {
  return callablesOf(model)
    .filter((each) => crossesWire(each) && !each.statesEffect && !each.runsOnce && each.effect === "mutates")
    .map(
      (each) =>
        `${formatLocation(each.at)}: Warning: "${titleOf(each)}" has no "effect", so it is run again after a fork. Say "effect: mutates" if it may be, or else "reads" or "syncs".`,
    );
}

export async function generate(request: Request): Promise<Model> {
  const { out, runtime, check, release, major = false } = request;
  const [spec, lockPath] = [readSpecFolder(request.spec), join(request.spec, "interface.lock")];
  const released = existsSync(lockPath) ? readFileSync(lockPath, "utf8") : "";
  const [lock, current] = [readLock(released), loadModel(spec, released)];
  const facts = { ...lock, major: majorOf(request.version ?? packageVersion()) };
  const broken = brokenPromises(current, released, lockPath);
  const misnumbered = versionFault(lock, facts.major, major);
  const faults = major ? [] : [...broken, ...(broken.length > 0 ? [ADVICE] : [])];
  if (misnumbered) faults.push(`${lockPath}: ${misnumbered}`);
  if (release && faults.length > 0) throw new GenerationError(faults);

  // A major release has no history, and any release seals what it releases.
  const nextLock =
    release && formatLock(major ? loadModel(spec, lockText(facts, lentLines(lock))) : current, facts);
  const model = nextLock ? loadModel(spec, nextLock) : current;
  const changes = await plan(model, out, runtime);
  if (check) faults.push(...changes.map(({ path }) => `${path}: It is out of date. Run npm run generate.`));
  if (check && faults.length > 0) throw new GenerationError(faults);
  for (const warning of [...(major ? broken : faults), ...replayWarnings(model)]) console.warn(warning);
  applyChanges(changes);
  for (const { action, path } of changes) console.log(`${action === "write" ? "wrote" : "removed"} ${path}`);
  if (changes.length === 0) console.log(`${out} is up to date`);
  if (nextLock) writeFileSync(lockPath, nextLock);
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
