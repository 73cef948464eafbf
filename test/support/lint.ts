import { type RunOptions, spellwright } from "./command.ts";

export interface Report {
  misspellings: {
    file: string;
    line: number;
    column: number;
    word: string;
    suggestions: string[];
    kind: string;
  }[];
  skipped: { file: string; reason: string }[];
  files: number;
  errors: string[];
}

/** Lints in `cwd`. `found` has each misspelling as "FILE WORD". */
export function lint(cwd: string, args: string[] = [], options?: RunOptions) {
  const result = spellwright(["lint", "--format=json", "--dont-suggest", ...args], { cwd, ...options });
  const report = JSON.parse(result.stdout) as Report;
  return { ...result, ...report, found: report.misspellings.map(({ file, word }) => `${file} ${word}`) };
}
