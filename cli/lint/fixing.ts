/** `--fix` and `--diff`: the corrections that are sure. */
import { statSync } from "node:fs";
import { canEncode, UTF8 } from "../../runtime/text/encoding.ts";
import type { DecodingRules } from "../../runtime/text/stream-decoder.ts";
import { changedMeanwhile, correctedBytes, type Replacement, save } from "../check/saving.ts";
import type { Invocation } from "../invocation.ts";
import { counted, printable, writeToStandardError } from "../output.ts";
import { readTextFile, type Text } from "../text-file.ts";
import { termsOf } from "./census.ts";
import { unifiedDiff } from "./diff.ts";
import { reportedName } from "./inspector.ts";
import type { Run, Suspected } from "./run.ts";

interface Fixes {
  readonly file: Text;
  readonly rules: DecodingRules;
  readonly replacements: readonly Replacement[];
  /** A line for each. */
  readonly told: string;
}

function fixesOf({ target, standings }: Suspected, run: Run, invocation: Invocation): Fixes | undefined {
  const open = run.inspector.open(target);
  if (!open) return undefined;
  const { file, reviewed } = open;
  if (!reviewed.context.linter.canFix())
    invocation.warn("Corrections are sure only in English, so none is made in other languages.");
  const replacements: Replacement[] = [];
  let [told, end] = ["", 0];
  const terms = termsOf(standings());
  for (const finding of reviewed.findings(terms)) {
    // If the project's code spells it so, the prose may be naming that.
    const fix = terms.isName(finding.word.toLowerCase()) ? undefined : reviewed.review.fix(finding);
    if (!fix || fix.offset < end || !canEncode(file.encoding, fix.text)) continue;
    replacements.push(fix);
    end = fix.offset + fix.length;
    const change = fix.word ? `${finding.word} -> ${fix.word}` : `${finding.word} (doubled)`;
    told += `${printable(`Fixed ${reportedName(target)}:${finding.line}:${finding.column}: ${change}`)}\n`;
  }
  return replacements.length > 0 ? { file, rules: reviewed.context.rules, replacements, told } : undefined;
}

/** A survey keeps no file's bytes, so they are read again. */
function saveFixes(name: string, { file, rules, replacements }: Fixes, keepsBackup: boolean): void {
  const now = readTextFile(name, name, rules);
  if (now?.text !== file.text || now.encoding !== file.encoding) throw changedMeanwhile(name);
  save(name, now.bytes, correctedBytes(now, replacements), keepsBackup);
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
  let [words, files] = [0, 0];
  for (const each of suspected) {
    run.trying(() => {
      const fixes = fixesOf(each, run, invocation);
      if (!fixes) return;
      const { file, replacements, told } = fixes;
      const name = reportedName(each.target);
      if (saves) {
        if (saved.has(identityOf(name))) return;
        saveFixes(name, fixes, keepsBackup);
        saved.add(identityOf(name));
        writeToStandardError(told);
      } else {
        // A patch has the file's own bytes, but no tool takes one in UTF-16.
        const encoding = file.encoding.encode("\n").length === 1 ? file.encoding : UTF8;
        output.bytes(encoding.encode(unifiedDiff(name, file.text, replacements)));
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
