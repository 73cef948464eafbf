/** Gives a generated file its mark and its final formatting. */
import { extname } from "node:path";
import { format } from "prettier";
import { TARGETS } from "../targets/index.ts";
import type { GeneratedFile } from "../targets/target.ts";

/** Every generated file has this near its top, and only a file that has it is ever replaced or removed. */
export const MARK = "Automatically generated file.";

const NOTICE = `${MARK} Change the spec and regenerate.`;

const MARKS = new Map(TARGETS.flatMap(({ marks = {} }) => Object.entries(marks)));

function marked({ path, text }: GeneratedFile): string {
  if (extname(path) === ".json") return JSON.stringify({ $comment: NOTICE, ...(JSON.parse(text) as object) });
  return (MARKS.get(extname(path))?.(NOTICE) ?? `# ${NOTICE}\n`) + text;
}

export async function finish(file: GeneratedFile): Promise<GeneratedFile> {
  const text = marked(file);
  const known = [".ts", ".md", ".json"].includes(extname(file.path));
  return {
    path: file.path,
    text: known ? await format(text, { filepath: file.path, printWidth: 110 }) : text,
  };
}
