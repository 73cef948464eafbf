/** `lint` beside cspell and codespell, with no configuration: its noise, its recall, its fixes and its speed. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { Speller } from "../entry/index.ts";
import { type ErrorInContext, errorsInContext, sharedRows } from "../scripts/corpora/typos.ts";
import { available, peerFile } from "../scripts/peers.ts";
import { seededRandom } from "../scripts/random.ts";
import { copyTree, plant, type Tree, TREES } from "./lint-trees.ts";
import { compare, duration, percent, race, report, runOnce, SPELLWRIGHT } from "./measure.ts";

const CSPELL = [
  process.execPath,
  peerFile("cspell/bin.mjs"),
  "lint",
  "--no-progress",
  "--no-summary",
  "--dot",
  "**",
];
/** Its status for findings is 65. */
const CODESPELL = ["sh", "-c", "codespell || [ $? = 65 ]"];

interface Found {
  readonly place: string;
  readonly word: string;
}

function parsed(output: string, pattern: RegExp): Found[] {
  return Array.from(output.matchAll(pattern), ([, file, line, word]) => ({
    place: `${file}:${line}`,
    word: word.toLowerCase(),
  }));
}

function inScratch<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "spellwright-bench-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What is on a line that has a planted typo counts as recall if it is part of that typo. All else is noise. */
function onTree(tree: Tree, typos: readonly ErrorInContext[], cwd: string): void {
  const paths = copyTree(tree, cwd);
  const ourCommand = [...SPELLWRIGHT, "lint"];
  const [quick, usual, peer] = race(
    [[...ourCommand, "--dont-suggest"], ourCommand, CSPELL].map((command) => ({ command, cwd })),
    3,
  );
  const planted = new Map(
    plant(paths, typos).map(({ path, line, word }) => [`${relative(cwd, path)}:${line}`, word.toLowerCase()]),
  );
  const score = (found: readonly Found[]): { recall: string; findings: number; words: number } => {
    const isPlanted = ({ place, word }: Found): boolean => planted.get(place)?.includes(word) === true;
    const noise = found.filter((each) => !isPlanted(each));
    const recall = percent(new Set(found.filter(isPlanted).map(({ place }) => place)).size, planted.size);
    return { recall, findings: noise.length, words: new Set(noise.map(({ word }) => word)).size };
  };
  const [all, likely] = ["all", "typos"].map((kind) =>
    runOnce({ command: [...SPELLWRIGHT, "lint", "--dont-suggest", "--report", kind], cwd }),
  );
  const [cspell, codespell] = [CSPELL, CODESPELL].map((command) => runOnce({ command, cwd }));
  const [ours, oursLikely] = [all, likely].map(({ output }) =>
    score(parsed(output, /^(\S[^:\n]*):(\d+):\d+: (\S+)/gm)),
  );
  const theirs = score(parsed(cspell.output, /^([^:\n]+):(\d+):\d+ - \w+ word \(([^)]+)\)/gm));
  const theirsLikely = score(parsed(codespell.output, /^\.\/([^:\n]+):(\d+): (\S+) ==>/gm));
  compare(
    `${tree.name}, ${paths.length} files`,
    quick.seconds,
    "cspell",
    peer.seconds,
    `with suggestions ${duration(usual.seconds)}, in ${usual.megabytes.toFixed(0)} MB; ${planted.size} typos planted`,
  );
  report(
    "  all: findings, recall",
    `${ours.findings}, ${ours.recall}; cspell ${theirs.findings}, ${theirs.recall}`,
  );
  report(
    "  typos: distinct words, recall",
    `${oursLikely.words}, ${oursLikely.recall}; codespell ${theirsLikely.words}, ${theirsLikely.recall}`,
  );
}

/** Each typo among the right words that it had around it, and each standing word in a sentence, as paragraphs of one document. */
function fixes(typos: readonly ErrorInContext[], speller: Speller, cwd: string): void {
  const known = (text: string): string =>
    text.replace(/[\p{L}']+/gu, (word) => (speller.check(word) ? word : "()"));
  const lines = [
    ...typos.map(({ wrong, right, before, after }) =>
      [wrong, right].map((word) => `${known(before)} ${word} ${known(after)}`.trim()),
    ),
    ...sharedRows("typos/standing-test").map(([word]) =>
      [0, 1].map(() => `It is about the ${word} that we have.`),
    ),
  ];
  const path = join(cwd, "fixes.txt");
  writeFileSync(path, lines.map(([written]) => `${written}\n\n`).join(""));
  runOnce({ command: [...SPELLWRIGHT, "lint", "--fix", "--dont-skip-foreign-files"], cwd });
  const fixed = readFileSync(path, "utf8").split("\n\n");
  const changed = lines
    .map(([written, meant], index) => ({ written, meant, now: fixed[index] }))
    .filter(({ written, now }) => now !== written);
  const right = changed.filter(({ meant, now }) => now === meant).length;
  const standing = changed
    .filter(({ written, meant }) => written === meant)
    .map(({ written }) => written.split(" ")[4]);
  report(
    "--fix",
    `${right} of ${changed.length} changes right, ${percent(right, changed.length)}; standing words changed: ${standing.join(", ") || "none"}; ${percent(right, typos.length)} of the typos mended`,
  );
}

/** 20 MB in which nearly every other word is one of a few thousand unknown ones. */
function flood(cwd: string): void {
  const random = seededRandom(3);
  const letter = (): string => String.fromCharCode(97 + Math.floor(26 * random()));
  const unknown = Array.from({ length: 4000 }, () => `zq${Array.from({ length: 5 }, letter).join("")}`);
  const line = (): string =>
    `${Array.from({ length: 6 }, () => `with ${unknown[Math.floor(random() * unknown.length)]}`).join(" ")}\n`;
  writeFileSync(join(cwd, "flood.txt"), Array.from({ length: 256_000 }, line).join(""));
  const command = `"$@" lint --dont-skip-foreign-files | grep -c '^flood'`;
  const { seconds, megabytes, output } = runOnce({
    command: ["sh", "-c", command, "sh", ...SPELLWRIGHT],
    cwd,
  });
  report(`20 MB with ${output.trim()} findings`, `${duration(seconds)}, in ${megabytes.toFixed(0)} MB`);
}

export function lint(): void {
  if (!available("codespell", "shared:data/typos", ...TREES.flatMap(({ debian }) => debian ?? []))) return;
  const speller = Speller.open({ lang: "en_US", useOtherDicts: false }).unwrap();
  const typos = errorsInContext("fixes", "test", "non-word").filter(({ wrong }) => !speller.check(wrong));
  for (const tree of TREES) inScratch((cwd) => onTree(tree, typos, cwd));
  inScratch((cwd) => fixes(typos, speller, cwd));
  inScratch(flood);
}
