import { endColumnOf, type Format, toJson } from "./format.ts";

export function json(): Format {
  return {
    opening: '{"misspellings":[',
    separator: ",",
    finding(file, finding, suggestions) {
      const { word, line, column } = finding;
      return `\n${toJson({ file, line, column, endColumn: endColumnOf(finding), word, suggestions })}`;
    },
    closing: ({ files, errors }) => `\n],"files":${files},"errors":${toJson([...errors])}}\n`,
  };
}
