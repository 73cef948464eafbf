/** `lint` on a tree of Markdown, and how long an editor waits for the pipe's first answer. */
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { available, filesOfPackage, peerFile } from "../scripts/peers.ts";
import { compare, duration, inputFile, race, report, runOnce, SPELLWRIGHT } from "./measure.ts";

function startUp(): void {
  const input = inputFile("wrod.txt", () => "wrod\n");
  const [bare, ours] = race(
    [{ command: [process.execPath, "-e", "0"] }, { command: [...SPELLWRIGHT, "-a"], input }],
    21,
  );
  const figures = `${duration(ours.seconds)}, node -e 0 ${duration(bare.seconds)}`;
  report("echo wrod | spellwright -a", `${figures}: ${duration(ours.seconds - bare.seconds)} more`);
}

/** The Rust project's books and references. They are copied out of this repository, whose settings would apply. */
function lintTree(cwd: string): void {
  const files = filesOfPackage("rust-src").filter((path) => path.endsWith(".md") && existsSync(path));
  for (const path of files) cpSync(path, join(cwd, path), { dereference: true });
  const lint = (...options: string[]): { command: string[]; cwd: string } => ({
    command: [...SPELLWRIGHT, "lint", ...options],
    cwd,
  });
  const cspell = [process.execPath, peerFile("cspell/bin.mjs"), "lint", "--no-progress", "--dot", "**/*.md"];
  const theirs = runOnce({ command: cspell, cwd }).seconds;
  const [usual, alone, plain] = race([lint(), lint("--jobs=1"), lint("--dont-suggest")], 3);
  const work = `lint, ${files.length} Markdown files`;
  compare(
    work,
    usual.seconds,
    "cspell",
    theirs,
    `in ${usual.megabytes.toFixed(0)} MB; cspell does not suggest`,
  );
  compare(`${work}, one thread`, alone.seconds, "cspell", theirs);
  compare(`${work}, no suggestions`, plain.seconds, "cspell", theirs);
}

export function commands(): void {
  startUp();
  if (!available("rust-src")) return;
  const tree = mkdtempSync(join(tmpdir(), "spellwright-bench-"));
  try {
    lintTree(tree);
  } finally {
    rmSync(tree, { recursive: true });
  }
}
