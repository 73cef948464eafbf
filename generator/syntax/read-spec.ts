import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { LineCounter, parseDocument, visit } from "yaml";
import { looksLikeUtf8, markedEncoding, unmarkedUtf16 } from "../../runtime/text/detection.ts";
import { UTF8 } from "../../runtime/text/encoding.ts";
import { type Diagnostics, GenerationError, type Location } from "../diagnostics.ts";
import type { Language } from "../model/model.ts";
import { type FileSyntax, specFile } from "./grammar.ts";

export interface SpecText {
  readonly path: string;
  readonly text: string;
}

/** The YAML files of a spec folder, in the order of their names. */
export function readSpecFolder(folder: string): SpecText[] {
  // Editors keep their locks and backups in hidden files beside the real ones.
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /^[^.].*\.ya?ml$/.test(name)) : [];
  if (names.length === 0) throw new GenerationError([`${folder}: There is no .yaml file here.`]);
  return names.sort().map((name) => {
    const path = join(folder, name);
    const bytes = readFileSync(path);
    const encoding =
      markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? (looksLikeUtf8(bytes) ? UTF8 : undefined);
    if (!encoding) throw new GenerationError([`${path}: It is not in UTF-8. Save it as that.`]);
    return {
      path,
      text: encoding
        .decode(bytes)
        .replace(/^\ufeff/, "")
        .replace(/\r\n?/g, "\n"),
    };
  });
}

function groupOf(path: string): string {
  return parse(path).name.replace(/[^A-Za-z0-9]+/g, " ");
}

export function parseSpecFile(
  { path, text }: SpecText,
  languages: readonly Language[],
  diagnostics: Diagnostics,
): FileSyntax | undefined {
  const lineCounter = new LineCounter();
  // Shapes report a repeated key themselves, with the place of the first.
  const document = parseDocument(text, { lineCounter, uniqueKeys: false, prettyErrors: false });
  const at = (offset: number): Location => {
    const { line, col } = lineCounter.linePos(offset);
    return { file: path, line, column: col };
  };
  for (const error of document.errors) diagnostics.report(at(error.pos[0]), `${error.message}.`);
  const aliases: Location[] = [];
  visit(document, { Alias: (_key, { range }) => void aliases.push(at(range?.[0] ?? 0)) });
  for (const place of aliases)
    diagnostics.report(place, "A spec has no aliases. Write the value out, or use a method set.");
  if (document.errors.length + aliases.length > 0) return undefined;
  if (!document.contents) {
    diagnostics.report(at(0), "The file is empty. Declare something in it, or remove it.");
    return undefined;
  }
  const file = specFile.read(document.contents, {
    diagnostics,
    languages,
    locate: (node) => at(node.range[0]),
  });
  return file && { ...file, group: file.group ?? { text: groupOf(path), at: at(0) } };
}
