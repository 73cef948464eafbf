/** `--fix` and `--diff`: the corrections that are sure. */
import { statSync } from "node:fs";
import { ProjectVocabulary } from "../../generated/typescript/index.ts";
import { canEncode } from "../../runtime/text/encoding.ts";
import { withoutOverlaps } from "../../runtime/text/ranges.ts";
import type { DecodingRules } from "../../runtime/text/stream-decoder.ts";
import { changedMeanwhile, correctedBytes, type Replacement, save } from "../check/saving.ts";
import type { Invocation } from "../invocation.ts";
import { counted, printable, writeToStandardError } from "../output.ts";
import { readTextFile, type Text, type TextFile } from "../text-file.ts";
import { reportedName } from "./inspector.ts";
import { PatchWriter } from "./patch/writer.ts";
import type { Run, Suspected } from "./run.ts";

interface Fixes {
  readonly file: Text;
  readonly rules: DecodingRules;
  readonly replacements: readonly Replacement[];
  /** For each, its place and what it changes. */
  readonly told: readonly string[];
}

function fixesOf({ target, termCounts }: Suspected, run: Run, invocation: Invocation): Fixes | undefined {
  const open = run.inspector.open(target);
  if (!open) return undefined;
  const { file, reviewed } = open;
  if (!reviewed.context.linter.canFix())
    invocation.warn("Corrections are sure only in English, so none is made in other languages.");
  const terms = {
    ...ProjectVocabulary.fromCounts(termCounts()).terms(),
    refersTo: (words: string) => run.referencesFor(target).referTo(words),
  };
  const fixes: (Replacement & { readonly told: string })[] = [];
  for (const finding of reviewed.findings(terms)) {
    const fix = reviewed.review.fix(finding, terms);
    if (!fix || !canEncode(file.encoding, fix.text)) continue;
    const change = fix.word ? `${finding.word} -> ${fix.word}` : `${finding.word} (doubled)`;
    const told = printable(`${reportedName(target)}:${finding.line}:${finding.column}: ${change}`);
    fixes.push({ ...fix, told });
  }
  const replacements = withoutOverlaps(fixes);
  const told = replacements.map((each) => each.told);
  return replacements.length > 0 ? { file, rules: reviewed.context.rules, replacements, told } : undefined;
}

/** A survey keeps no file's bytes, so they are read again. */
function withBytes(name: string, { file, rules }: Fixes): TextFile {
  const now = readTextFile(name, name, rules);
  if (now?.text !== file.text || now.encoding !== file.encoding) throw changedMeanwhile(name);
  return now;
}

/** It is the same under each name that links give a file. */
function identityOf(path: string): string {
  const status = statSync(path, { bigint: true, throwIfNoEntry: false });
  // Some network drives number no file.
  return status?.ino ? `${status.dev}:${status.ino}` : path;
}

/** Saves the corrections, or else prints them. Gives how many there are. */
export function fix(
  run: Run,
  suspected: readonly Suspected[],
  invocation: Invocation,
  saves: boolean,
): number {
  const { config, output } = invocation;
  // Whoever fixes a whole project has its history, and wants no copy beside each file unless they say so.
  const keepsBackup = config.have("backup") && config.retrieveBool("backup").unwrap();
  const saved = new Set<string>();
  const patch = new PatchWriter(output);
  let [words, files] = [0, 0];
  for (const each of suspected) {
    run.trying(() => {
      const fixes = fixesOf(each, run, invocation);
      if (!fixes) return;
      const { file, replacements, told } = fixes;
      const name = reportedName(each.target);
      if (saves) {
        if (saved.has(identityOf(name))) return;
        const now = withBytes(name, fixes);
        save(name, now.bytes, correctedBytes(now, replacements), keepsBackup);
        saved.add(identityOf(name));
        writeToStandardError(told.map((line) => `Fixed ${line}\n`).join(""));
      } else {
        const now = each.target.isStream
          ? { ...file, bytes: file.encoding.encode(file.text) }
          : withBytes(name, fixes);
        if (!patch.add(each.target, now, replacements, told)) return;
      }
      words += replacements.length;
      files++;
    });
  }
  writeToStandardError(
    `${saves ? "Fixed" : "Would fix"} ${counted(words, "word")} in ${counted(files, "file")}.\n`,
  );
  return words;
}
