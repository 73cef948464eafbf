/** The verdicts of libaspell and libhunspell, from a small program that is linked with each. */
import { join } from "node:path";
import { expect } from "vitest";
import { output, STRICT } from "../test/support/bindings.ts";
import { run } from "../test/support/command.ts";
import { scratchFolder } from "../test/support/files.ts";

export const LEAST_AGREEMENT = 0.999;

function verdicts(peer: string, library: string, args: string[], words: readonly string[]): boolean[] {
  const program = join(scratchFolder(), peer);
  output("cc", [...STRICT, join(import.meta.dirname, `programs/${peer}.c`), "-o", program, library]);
  const { stdout } = run(program, args, { input: `${words.join("\n")}\n` });
  expect(stdout).toHaveLength(words.length);
  return Array.from(stdout, (digit) => digit === "1");
}

export function aspellVerdicts(dictionary: string, words: readonly string[]): boolean[] {
  return verdicts("aspell-verdicts", "-laspell", [dictionary], words);
}

/** `base` is the path of the pair, less its extension. */
export function hunspellVerdicts(base: string, words: readonly string[]): boolean[] {
  return verdicts("hunspell-verdicts", "-lhunspell-1.7", [`${base}.aff`, `${base}.dic`], words);
}
