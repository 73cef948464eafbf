/** SARIF 2.1.0, which code scanning services read. */
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { versionString } from "../../../generated/typescript/index.ts";
import { endColumnOf, type Format, sentenceFor, toJson } from "./format.ts";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
const RULES = Object.entries({
  misspelling: "A word is in no dictionary.",
  doubled: "A word is written twice.",
  "wrong-word": "A word exists, but another was probably meant.",
}).map(([id, text]) => ({ id, shortDescription: { text } }));

function uriOf(file: string): string {
  return isAbsolute(file) ? pathToFileURL(file).href : file.split("/").map(encodeURIComponent).join("/");
}

export function sarif(): Format {
  const version = /[\d.]+(?=\D*$)/.exec(versionString())?.[0];
  const tool = toJson({ driver: { name: "Spellwright", version, rules: RULES } });
  return {
    opening: `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"tool":${tool},"columnKind":"unicodeCodePoints","results":[`,
    separator: ",",
    finding(file, finding) {
      const region = {
        startLine: finding.line,
        startColumn: finding.column,
        endColumn: endColumnOf(finding),
        snippet: { text: finding.written },
      };
      return `\n${toJson({
        ruleId: finding.kind,
        level: "warning",
        message: { text: sentenceFor(finding) },
        locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } }],
        properties: { suggestions: finding.suggestions },
      })}`;
    },
    closing({ errors }) {
      const toolExecutionNotifications = Array.from(errors, (text) => ({
        level: "error",
        message: { text },
      }));
      const invocation = { executionSuccessful: errors.size === 0, toolExecutionNotifications };
      return `\n],"invocations":[${toJson(invocation)}]}]}\n`;
    },
  };
}
