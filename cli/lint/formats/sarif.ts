/** SARIF 2.1.0, which code scanning services read. */
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { versionString } from "../../../generated/typescript/index.ts";
import { loadCrypto } from "../../libraries.ts";
import type { Excerpt } from "../excerpt.ts";
import { endColumnOf, type Format, KINDS, sentenceFor, skipSentence, toJson } from "./format.ts";
import { pathsFromTop } from "./paths.ts";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
const LEVEL = "warning";
const IF_MEANT = "If it is meant, put spellwright:ignore-line in a comment on its line.";
const DESCRIPTIONS: Record<Excerpt["kind"], [short: string, full: string, help: string]> = {
  misspelling: [
    "A word is in no dictionary.",
    "A word of prose is in no dictionary or word list, and is not one of the project's own terms.",
    "Correct the word. If it is right, add it to the project's .spellwright.words.",
  ],
  doubled: [
    "A word is written twice.",
    "A word is written twice in a row, where English seldom repeats it.",
    `Take out one of the two. ${IF_MEANT}`,
  ],
  "wrong-word": [
    "A word exists, but another was probably meant.",
    "A word is spelled right, but one that is much like it fits the words around it far better.",
    `Put the right word in its place. ${IF_MEANT}`,
  ],
};
const RULES = Object.entries(DESCRIPTIONS).map(([id, [short, full, help]]) => ({
  id,
  name: KINDS[id as Excerpt["kind"]].title.replace(/ (.)/, (_space, letter: string) => letter.toUpperCase()),
  shortDescription: { text: short },
  fullDescription: { text: full },
  help: { text: help },
  defaultConfiguration: { level: LEVEL },
}));

/** Gives a function that tells a finding from the others of its file, whatever lines come and go above it. */
function fingerprints(): (file: string, finding: Excerpt) => string {
  const { createHash } = loadCrypto();
  const counts = new Map<string, number>();
  let current = "";
  return (file, { before, written, after }) => {
    if (file !== current) counts.clear();
    current = file;
    const line = [before.trimStart(), written, after.trimEnd()].join("\0");
    const hash = createHash("sha256").update(line).digest("hex").slice(0, 16);
    counts.set(hash, (counts.get(hash) ?? 0) + 1);
    return `${hash}:${counts.get(hash)}`;
  };
}

function uriOf(file: string): string {
  return isAbsolute(file) ? pathToFileURL(file).href : file.split("/").map(encodeURIComponent).join("/");
}

export function sarif(): Format {
  const version = /[\d.]+(?=\D*$)/.exec(versionString())?.[0];
  const tool = toJson({ driver: { name: "Spellwright", version, rules: RULES } });
  const [fromTop, fingerprintOf] = [pathsFromTop(), fingerprints()];
  const locationsOf = (file: string, region?: object): object[] => [
    { physicalLocation: { artifactLocation: { uri: uriOf(fromTop(file)) }, region } },
  ];
  return {
    opening: `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"tool":${tool},"columnKind":"unicodeCodePoints","results":[`,
    separator: ",",
    finding(file, finding) {
      const region = {
        startLine: finding.line,
        startColumn: finding.column,
        endLine: finding.line,
        endColumn: endColumnOf(finding),
        snippet: { text: finding.written },
      };
      return `\n${toJson({
        ruleId: finding.kind,
        ruleIndex: RULES.findIndex(({ id }) => id === finding.kind),
        level: LEVEL,
        message: { text: sentenceFor(finding) },
        locations: locationsOf(file, region),
        partialFingerprints: { "wordInLine/v1": fingerprintOf(file, finding) },
        properties: { suggestions: finding.suggestions },
      })}`;
    },
    closing({ errors, skipped }) {
      const toolExecutionNotifications = [
        ...Array.from(errors, (text) => ({ level: "error", message: { text } })),
        ...skipped.map(({ file, reason }) => ({
          level: "note",
          message: { text: skipSentence(reason) },
          locations: locationsOf(file),
        })),
      ];
      const invocation = { executionSuccessful: errors.size === 0, toolExecutionNotifications };
      return `\n],"invocations":[${toJson(invocation)}]}]}\n`;
    },
  };
}
