/** `lint`: the misspellings of whole projects, for people and for CI. */
import { join } from "node:path";
import { isMainThread } from "node:worker_threads";
import { UTF8 } from "../../runtime/text/encoding.ts";
import { withoutDoubledDot } from "../../runtime/text/closing-dot.ts";
import { CommandError, OutputClosed, userMessage } from "../failure.ts";
import type { Invocation } from "../invocation.ts";
import { serve } from "../lint/worker-pool.ts";
import { nameOf } from "../lint/folders.ts";
import type { Format, Totals } from "../lint/formats/format.ts";
import { github } from "../lint/formats/github.ts";
import { json } from "../lint/formats/json.ts";
import { sarif } from "../lint/formats/sarif.ts";
import { text } from "../lint/formats/text.ts";
import { Inspector } from "../lint/inspector.ts";
import { WORDS_NAME } from "../lint/project-file.ts";
import { Run } from "../lint/run.ts";
import { STANDARD_INPUT, type Target, TargetFinder } from "../lint/targets.ts";
import { addToWordList } from "../lint/word-list.ts";
import { counted, type Output, printable, writeToStandardError } from "../output.ts";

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

/** To Aspell a second `--exclude` would replace the first, which nobody means. */
function excludedBy({ line, config }: Invocation): string[] {
  const listed = config.retrieveList("exclude").unwrap();
  const replaced = line.settings.filter(([key, value]) => key === "exclude" && !listed.includes(value));
  return [...replaced.map(([, value]) => value), ...listed];
}

function statusOf({ errors, misspellings }: Totals): number {
  return errors.size > 0 ? 2 : Number(misspellings > 0);
}

function summaryOf({ files, misspellings, errors }: Totals): string {
  const found = misspellings > 0 ? counted(misspellings, "misspelling") : "no misspellings";
  return `Checked ${counted(files, "file")}: ${found}${errors.size > 0 ? `, ${counted(errors.size, "error")}` : ""}.`;
}

async function report(run: Run, targets: readonly Target[], format: Format, output: Output): Promise<void> {
  let separator = "";
  output.write(format.opening ?? "");
  await run.over(targets, async (batch) => {
    await run.suggestFor(batch);
    for (const { name, folder, findings = [] } of batch) {
      const suggestions = run.suggestionsIn(folder);
      for (const finding of findings) {
        const fitting = suggestions
          .get(finding.word)
          ?.map((each) => withoutDoubledDot(each, finding.after[0]));
        output.write(separator + format.finding(name, finding, [...new Set(fitting)]));
        separator = format.separator ?? "";
      }
    }
    output.flush();
  });
  output.write(format.closing?.(run.totals) ?? "");
  output.flush();
}

/** Each word goes into the nearest word list above its file, or into a new one at the top of its project. */
async function acceptFindings(run: Run, targets: readonly Target[]): Promise<void> {
  const { inspector } = run;
  const lists = new Map<string, { folder: string; words: Set<string> }>();
  await run.over(targets, (batch) => {
    for (const { folder, origin, findings = [] } of batch) {
      const { wordLists, root } = inspector.projects.of(folder);
      const path = wordLists.at(-1) ?? join(root ?? origin, WORDS_NAME);
      const list = lists.get(path) ?? { folder, words: new Set() };
      lists.set(path, list);
      for (const { word } of findings) list.words.add(word);
    }
  });
  for (const [path, { folder, words }] of lists) {
    try {
      const added = addToWordList(path, words, inspector.legacyEncodingFor(folder));
      writeToStandardError(`Added ${counted(added, "word")} to ${printable(nameOf(path))}.\n`);
    } catch (thrown) {
      run.fail(userMessage(thrown));
    }
  }
}

export async function lint(invocation: Invocation): Promise<number> {
  const { args, line, output } = invocation;
  const accepts = line.options.has("add-to-wordlist");
  // A word that only this user's personal list has would still fail for everyone else.
  const newInspector = (): Inspector => new Inspector(invocation, accepts ? { useOtherDicts: false } : {});
  if (!isMainThread) {
    serve(newInspector());
    return 0;
  }
  invocation.configure();
  const formatName = line.options.get("format") ?? "text";
  const [format, jobs] = [formatNamed(formatName), jobsOf(line.options.get("jobs"))];
  if (accepts && args.includes(STANDARD_INPUT))
    throw new CommandError("--add-to-wordlist needs files, not standard input.");
  output.encoding = formatName === "text" ? invocation.localeEncoding : UTF8;

  let run = new Run(invocation, newInspector(), jobs);
  const finder = new TargetFinder(run.inspector.projects, excludedBy(invocation), (message) =>
    run.fail(message),
  );
  const targets = finder.find(args.length > 0 ? args : ["."]);
  if (accepts) {
    await acceptFindings(run, targets);
    // Checking again reports whatever a word list can not hold.
    run = new Run(invocation, newInspector(), jobs, run.totals.errors);
  }
  try {
    await report(run, targets, format, output);
    if (formatName === "text") writeToStandardError(`${summaryOf(run.totals)}\n`);
  } catch (thrown) {
    // What was found is still found, though nobody reads of it.
    if (!(thrown instanceof OutputClosed)) throw thrown;
  }
  return statusOf(run.totals);
}
