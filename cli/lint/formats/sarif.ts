/** SARIF 2.1.0, which code scanning services read. */
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { versionString } from "../../../generated/typescript/index.ts";
import { endColumnOf, type Format, sentenceFor, toJson } from "./format.ts";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
const RULE = { id: "misspelling", shortDescription: { text: "A word is in no dictionary." } };

function uriOf(file: string): string {
  return isAbsolute(file) ? pathToFileURL(file).href : file.split("/").map(encodeURIComponent).join("/");
}

export function sarif(): Format {
  const version = /[\d.]+(?=\D*$)/.exec(versionString())?.[0];
  const tool = toJson({ driver: { name: "Spellwright", version, rules: [RULE] } });
  return {
    opening: `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"tool":${tool},"columnKind":"unicodeCodePoints","results":[`,
    separator: ",",
    finding(file, finding, suggestions) {
      const region = {
        startLine: finding.line,
        startColumn: finding.column,
        endColumn: endColumnOf(finding),
        snippet: { text: finding.written },
      };
      return `\n${toJson({
        ruleId: RULE.id,
        level: "warning",
        message: { text: sentenceFor(finding, suggestions) },
        locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } }],
        properties: { suggestions },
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
