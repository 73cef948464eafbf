/** GitHub Actions' workflow commands, which become annotations on a pull request. */
import { printable } from "../../output.ts";
import { endColumnOf, type Format, KINDS, sentenceFor } from "./format.ts";
import { pathsFromTop } from "./paths.ts";

function data(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function property(text: string): string {
  return data(text).replace(/[:,]/g, encodeURIComponent);
}

export function github(): Format {
  const fromTop = pathsFromTop();
  return {
    finding(file, finding) {
      // GitHub's end column is the word's last.
      const place = `line=${finding.line},col=${finding.column},endColumn=${endColumnOf(finding) - 1}`;
      return `::warning file=${property(fromTop(file))},${place},title=${KINDS[finding.kind].title}::${data(sentenceFor(finding))}\n`;
    },
    closing: ({ errors }) => Array.from(errors, (message) => `::error::${data(message)}\n`).join(""),
  };
}
