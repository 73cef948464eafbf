/** Gives a generated file its mark and its final formatting. */
import { extname } from "node:path";
import { format } from "prettier";
import type { GeneratedFile } from "../targets/target.ts";

/** Every generated file has this near its top, and only a file that has it is ever replaced or removed. */
export const MARK = "Automatically generated file.";

const NOTICE = `${MARK} Change the spec and regenerate.`;

function marked({ path, text }: GeneratedFile): string {
  switch (extname(path)) {
    case ".ts":
    case ".mod":
    case ".rs":
      return `// ${NOTICE}\n\n${text}`;
    case ".go":
      // Go's tools know a generated file by this form.
      return `// Code generated from the spec. DO NOT EDIT.\n// ${NOTICE}\n\n${text}`;
    case ".c":
    case ".h":
    case ".hpp":
      return `/* ${NOTICE} */\n\n${text}`;
    case ".md":
      return `<!-- ${NOTICE} -->\n\n${text}`;
    case ".json":
      return JSON.stringify({ $comment: NOTICE, ...(JSON.parse(text) as object) });
    default:
      return `# ${NOTICE}\n${text}`;
  }
}

export async function finish(file: GeneratedFile): Promise<GeneratedFile> {
  const text = marked(file);
  const known = [".ts", ".md", ".json"].includes(extname(file.path));
  return {
    path: file.path,
    text: known ? await format(text, { filepath: file.path, printWidth: 110 }) : text,
  };
}
