import { endColumnOf, type Format, toJson } from "./format.ts";

export function json(): Format {
  return {
    opening: '{"misspellings":[',
    separator: ",",
    finding(file, finding) {
      const { kind, word, line, column, suggestions } = finding;
      return `\n${toJson({ file, line, column, endColumn: endColumnOf(finding), word, suggestions, kind })}`;
    },
    closing: ({ files, skipped, errors }) =>
      `\n],"files":${files},"skipped":${toJson(skipped)},"errors":${toJson([...errors])}}\n`,
  };
}
