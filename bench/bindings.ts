/** One C program, built against Debian's header, on our library and on Aspell's. */
import { spawn } from "node:child_process";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Speller } from "../entry/index.ts";
import { available } from "../scripts/peers.ts";
import { compiled, leastFigures } from "./c-programs.ts";
import { compare, duration, inputFile, race, report, runOnce, SPELLWRIGHT, workPath } from "./measure.ts";
import { PROSE_PACKAGES, proseWordsFile } from "./prose.ts";

/** Misspellings, each of them new to the engine, and with a letter for which the client's table has no answer. */
function unseenWordsFile(): string {
  return inputFile("unseen-words.txt", () => {
    const words = Speller.open({ lang: "en" }).unwrap().mainWordList().unwrap();
    return `${words.map((word) => `é${word}`).join("\n")}\n`;
  });
}

export function checkLoop(): string[] {
  return [compiled("check-loop", "-laspell"), proseWordsFile(), unseenWordsFile()];
}

/** Measures while one endless loop a core is running. */
function whileBusy<T>(measure: () => T): T {
  const loops = Array.from({ length: availableParallelism() }, () =>
    spawn("sh", ["-c", "while :; do :; done"]),
  );
  try {
    return measure();
  } finally {
    for (const loop of loops) loop.kill();
  }
}

export function bindings(): void {
  if (!available("libaspell-dev", "aspell-en", ...PROSE_PACKAGES)) return;
  const prefix = workPath("prefix");
  runOnce({ command: [...SPELLWRIGHT, "build-bindings", "--prefix", prefix] });
  const command = checkLoop();
  const env = { LD_LIBRARY_PATH: join(prefix, "lib") };
  const [ours, theirs, oneCore] = leastFigures(
    [{ command, env }, { command }, { command: ["taskset", "-c", "0", ...command], env }],
    7,
  );
  const [node] = race([{ command: [process.execPath, "-e", "0"] }], 15);
  compare("aspell_speller_check, a word of the prose", ours[1], "libaspell", theirs[1]);
  compare("the same on one core", oneCore[1], "libaspell", theirs[1]);
  const [busy] = whileBusy(() => leastFigures([{ command, env }], 1));
  report(
    "a call that goes to the host",
    `${duration(ours[2])}; on one core ${duration(oneCore[2])}; with every core busy ${duration(busy[2])}`,
  );
  report(
    "start-up, to the first speller",
    `${duration(ours[0])}, node -e 0 ${duration(node.seconds)}, libaspell ${duration(theirs[0])}`,
  );
}
