/** One C program, built against Debian's header, on our library and on Aspell's. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Speller } from "../entry/index.ts";
import { available } from "../scripts/peers.ts";
import { compiled, leastFigures } from "./c-programs.ts";
import { compare, duration, inputFile, race, report, runOnce, SPELLWRIGHT, workPath } from "./measure.ts";
import { PROSE_PACKAGES, proseWordsFile } from "./prose.ts";

/** Words of the dictionary that the prose lacks. Each is new to the memo, and to the engine too. */
function unseenWordsFile(): string {
  return inputFile("unseen-words.txt", () => {
    const seen = new Set(readFileSync(proseWordsFile(), "utf8").split("\n"));
    const words = Speller.open({ lang: "en" }).unwrap().mainWordList().unwrap();
    return `${words.filter((word) => !seen.has(word)).join("\n")}\n`;
  });
}

export function checkLoop(): string[] {
  return [compiled("check-loop", "-laspell"), proseWordsFile(), unseenWordsFile()];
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
  report("a call that misses the memo", `${duration(ours[2])}; on one core ${duration(oneCore[2])}`);
  report(
    "start-up, to the first speller",
    `${duration(ours[0])}, node -e 0 ${duration(node.seconds)}, libaspell ${duration(theirs[0])}`,
  );
}
