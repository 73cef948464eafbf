/** Our SARIF against the standard's schema, and against the properties that GitHub's code scanning requires. */
import { expect, test } from "vitest";
import { available, peerFile } from "../scripts/peers.ts";
import { run, spellwright } from "../test/support/command.ts";
import { scratchFolder, writeFiles } from "../test/support/files.ts";

const SCHEMA = peerFile("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
const VALIDATE =
  "import json, sys, jsonschema; jsonschema.Draft4Validator(json.load(open(sys.argv[1]))).validate(json.load(sys.stdin))";
const TEXT = "We recieve the the letter. It is better then that.\nA wrod.\nA wrod.\n";
const FILES = { "my docs/é #1.md": TEXT, "a.ps": "%!PS\nqzx qzy", "a.docx": "PK\x03\x04\0\0" };

const report = (cwd: string) =>
  spellwright(["lint", "--format=sarif", "--real-words", ".", "a.docx"], { cwd }).stdout;

test.runIf(available("python3-jsonschema"))("a report with every kind of finding and notice is valid", () => {
  const validate = (input: string) => run("/usr/bin/python3", ["-c", VALIDATE, SCHEMA], { input });
  const sarif = report(scratchFolder(FILES));
  expect(validate(sarif)).toMatchObject({ status: 0, stderr: "" });
  expect(validate(sarif.replace('"note"', '"remark"')).status).toBe(1);
});

test("it has all that GitHub requires, and a finding keeps its fingerprint when its line moves", () => {
  const cwd = scratchFolder(FILES);
  const runOf = () => JSON.parse(report(cwd)).runs[0];
  const { tool, results, invocations } = runOf();
  const [text, number] = [{ text: expect.any(String) }, expect.any(Number)];
  expect(new Set(results.map(({ ruleId }: { ruleId: string }) => ruleId)).size).toBe(3);
  for (const { ruleId, ruleIndex, message, locations } of results) {
    expect(tool.driver.rules[ruleIndex]).toMatchObject({
      id: ruleId,
      shortDescription: text,
      fullDescription: text,
      help: text,
    });
    expect([message, locations[0].physicalLocation]).toMatchObject([
      text,
      {
        artifactLocation: { uri: "my%20docs/%C3%A9%20%231.md" },
        region: { startLine: number, startColumn: number, endLine: number, endColumn: number },
      },
    ]);
  }
  expect(invocations).toMatchObject([
    { executionSuccessful: false, toolExecutionNotifications: [{ level: "error" }, { level: "note" }] },
  ]);

  const fingerprintsOf = (all: { partialFingerprints: object }[]) =>
    all.map((each) => JSON.stringify(each.partialFingerprints));
  expect(new Set(fingerprintsOf(results)).size).toBe(results.length);
  writeFiles(cwd, { "my docs/é #1.md": `# A title\n\n${TEXT}` });
  expect(fingerprintsOf(runOf().results)).toEqual(fingerprintsOf(results));
});
