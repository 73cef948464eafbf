/** `lint`: the misspellings of whole projects, for people and for CI. */
import { isMainThread } from "node:worker_threads";
import { UTF8 } from "../../runtime/text/encoding.ts";
import { CommandError, OutputClosed } from "../failure.ts";
import type { Invocation } from "../invocation.ts";
import { allItemsOf, ProjectSpellers } from "../lint/context.ts";
import { fix } from "../lint/fixing.ts";
import type { Format } from "../lint/formats/format.ts";
import { github } from "../lint/formats/github.ts";
import { json } from "../lint/formats/json.ts";
import { sarif } from "../lint/formats/sarif.ts";
import { text } from "../lint/formats/text.ts";
import { Inspector } from "../lint/inspector.ts";
import { Report } from "../lint/reporting.ts";
import { Run } from "../lint/run.ts";
import { Scopes } from "../lint/scopes.ts";
import { STANDARD_INPUT, TargetFinder } from "../lint/targets.ts";
import { tuneForAShortRun } from "../tuning.ts";
import { acceptFindings } from "../lint/word-list.ts";
import { serve } from "../lint/worker-pool.ts";

const FORMATS = new Map(Object.entries({ text, json, sarif, github }));
const MOST_JOBS = 64;

function formatNamed(name: string): Format {
  const format = FORMATS.get(name);
  if (format) return format();
  throw new CommandError(
    `The format "${name}" is not known. The formats are ${[...FORMATS.keys()].join(", ")}.`,
  );
}

function jobsOf(given: string | undefined): number | undefined {
  if (given === undefined) return undefined;
  if (/^[1-9]\d*$/.test(given) && Number(given) <= MOST_JOBS) return Number(given);
  throw new CommandError(`The value "${given}" of --jobs is not a number from 1 to ${MOST_JOBS}.`);
}

export async function lint(invocation: Invocation): Promise<number> {
  const { args, line, output } = invocation;
  const [accepts, diffs] = [line.options.has("add-to-wordlist"), line.options.has("diff")];
  const fixes = line.options.has("fix") && !diffs;
  // A word that only this user's personal list has would still fail for everyone else.
  const newInspector = (): Inspector =>
    new Inspector(new ProjectSpellers(invocation, accepts ? { useOtherDicts: false } : {}));
  if (!isMainThread) {
    serve(newInspector());
    return 0;
  }
  tuneForAShortRun("project");
  invocation.configure();
  const formatName = line.options.get("format") ?? "text";
  const [format, jobs] = [formatNamed(formatName), jobsOf(line.options.get("jobs"))];
  if (diffs && (accepts || line.options.has("format")))
    throw new CommandError(`--diff can not be given with ${accepts ? "--add-to-wordlist" : "--format"}.`);
  output.encoding = formatName === "text" ? invocation.localeEncoding : UTF8;

  const exclude = allItemsOf("exclude", invocation, invocation.config);
  const inspector = newInspector();
  const { projects } = inspector.spellers;
  const finder = new TargetFinder(projects, exclude, (message) => run.fail(message));
  const scopes = new Scopes(projects, exclude, finder.listings);
  let run = new Run(invocation, inspector, scopes, jobs);
  const forcesExclusion = line.options.has("force-exclude");
  const targets = args.length > 0 ? finder.find(args, forcesExclusion) : finder.findHere(forcesExclusion);
  const stream = targets.find(({ isStream }) => isStream);
  if (stream && (accepts || fixes))
    throw new CommandError(
      `${fixes ? "--fix" : "--add-to-wordlist"} needs files, not ${stream.path === STANDARD_INPUT ? "standard input" : "a pipe"}.`,
    );

  /** Once files have changed, checking again reports what is left. */
  const startAgain = (): void => {
    run.close();
    run = new Run(invocation, newInspector(), scopes, jobs, run.totals.errors);
  };
  try {
    let suspected = await run.survey(targets);
    if (diffs) run.totals.findings = fix(run, suspected, invocation, false);
    if (fixes && fix(run, suspected, invocation, true) > 0) {
      startAgain();
      suspected = await run.survey(targets);
    }
    if (accepts) {
      await acceptFindings(run, suspected);
      startAgain();
      suspected = await run.survey(targets);
    }
    if (!diffs) await new Report(format, output, formatName === "text").write(run, suspected);
  } catch (thrown) {
    // What was found is still found, though nobody reads of it.
    if (!(thrown instanceof OutputClosed)) throw thrown;
    run.totals.findings ||= Number(diffs);
  } finally {
    run.close();
  }
  return run.totals.errors.size > 0 ? 2 : Number(run.totals.findings > 0);
}
