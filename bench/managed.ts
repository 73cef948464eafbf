/** The jar and the NuGet package in warm processes: Java beside Lucene's Hunspell, and C# beside Java. */
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { realTypos } from "../scripts/corpora/typos.ts";
import { DOTNET, DOTNET_ENV, dotnetProject, jdkTool, MAVEN } from "../scripts/managed-tools.ts";
import { available } from "../scripts/peers.ts";
import { ROOT } from "../scripts/shared.ts";
import { leastFigures } from "./c-programs.ts";
import { compare, duration, inputFile, percent, report, runOnce, SPELLWRIGHT, workPath } from "./measure.ts";
import { PROSE_PACKAGES, proseWordsFile } from "./prose.ts";

/** The last that runs on Java 17. */
const LUCENE = ["core", "analysis-common"].map((part) => `org.apache.lucene:lucene-${part}:9.12.3`);

/** The lines that the programs print. The second is no time. */
const CALLS = [
  "check",
  undefined,
  "suggest",
  "a call that only goes to the host",
  "correct",
  "an async call",
  "checkText, 7 MB",
];

function javaCommand(cwd: string): string[] {
  for (const artifact of LUCENE)
    execFileSync("mvn", [...MAVEN, "dependency:copy", `-Dartifact=${artifact}`, `-DoutputDirectory=${cwd}`], {
      cwd,
    });
  const jars = readdirSync(cwd).filter((name) => /\d\.jar$/.test(name));
  const path = [cwd, ...jars.map((name) => join(cwd, name))].join(":");
  runOnce({ command: [jdkTool("javac"), "-cp", path, "-d", cwd, join(ROOT, "bench/programs/Calls.java")] });
  return [jdkTool("java"), "-cp", path, "Calls"];
}

function csharpCommand(feed: string): string[] {
  const cwd = join(feed, "calls");
  mkdirSync(cwd);
  copyFileSync(join(ROOT, "bench/programs/calls.cs"), join(cwd, "calls.cs"));
  for (const [name, text] of Object.entries(dotnetProject("Spellwright", feed)))
    writeFileSync(join(cwd, name), text);
  runOnce({
    command: [DOTNET, "build", "--disable-build-servers", "-c", "Release", "-o", "built"],
    cwd,
    env: DOTNET_ENV,
  });
  return [DOTNET, join(cwd, "built/program.dll")];
}

export function managed(): void {
  if (
    !available("default-jdk-headless", "maven", "conda:dotnet", "shared:data/misspellings", ...PROSE_PACKAGES)
  )
    return;
  const cwd = workPath("managed");
  rmSync(cwd, { recursive: true, force: true });
  runOnce({ command: [...SPELLWRIGHT, "build-bindings", "--jar", cwd, "--nupkg", cwd], env: DOTNET_ENV });
  const typos = inputFile("wikipedia-test.tsv", () =>
    realTypos("wikipedia-test")
      .map((typo) => `${typo.join("\t")}\n`)
      .join(""),
  );
  const [java, inputs] = [javaCommand(cwd), [proseWordsFile(), typos]];
  const [ours, lucene, csharp] = leastFigures(
    [
      { command: [...java, ...inputs] },
      { command: [...java, ...inputs, join(ROOT, "node_modules/dictionary-en/index")] },
      { command: [...csharpCommand(cwd), ...inputs], env: DOTNET_ENV },
    ],
    3,
  );
  compare("check from Java, a word of the prose", ours[0], "Lucene", lucene[0]);
  compare("suggest, a word of wikipedia-test", ours[2], "Lucene", lucene[2]);
  report("its first suggestion is right", `${percent(1 - ours[1], 1)}, Lucene ${percent(1 - lucene[1], 1)}`);
  CALLS.forEach((name, line) => {
    const times = `${duration(csharp[line])}, Java ${duration(ours[line])}`;
    if (name) report(`${name}, from C#`, `${times}: ${(csharp[line] / ours[line]).toFixed(2)} of its time`);
  });
}
