/**
 * Reads `interface.lock`: a line for each thing that a program may rely on, as `member: promise`. Format 1 has only
 * those. Format 2 begins with facts about the library, and has more kinds of line.
 */
import { GenerationError } from "../diagnostics.ts";

export const FORMAT = 2;

export interface Lock {
  /** 0 where there is no lock. */
  readonly format: number;
  /** That of the last release. Format 1 does not have it. */
  readonly major?: number;
  /** Whether a call that states no `effect` runs only once. Otherwise it is taken to mutate, and is replayed. */
  readonly repeatsOnlyOnRequest: boolean;
  readonly promises: ReadonlyMap<string, { readonly text: string; readonly line: number }>;
}

const HEADER =
  "# The released interface. `generate --release` adds to it; only a major release takes from it.";
const FACTS = ["format", "major version", "unstated effect"];
const [ONCE, REPLAYED] = ["runs once", "is replayed"];

export function readLock(text: string): Lock {
  const lines = text.split(/\r?\n/).flatMap((line, index) => {
    const [, member, promise] = /^([^#:]+): (.*)$/s.exec(line) ?? [];
    return member ? [[member, { text: promise, line: index + 1 }] as const] : [];
  });
  const [format, major, effect] = FACTS.map((fact) => lines.find(([member]) => member === fact)?.[1].text);
  if (format !== undefined && format !== String(FORMAT))
    throw new GenerationError([
      `interface.lock is in format ${format}, which needs a later spellwright-bindgen.`,
    ]);
  return {
    format: format ? FORMAT : Number(lines.length > 0),
    major: major === undefined ? undefined : Number(major),
    repeatsOnlyOnRequest: effect === ONCE,
    promises: new Map(lines.filter(([member]) => !FACTS.includes(member))),
  };
}

export function lockText(
  { major, repeatsOnlyOnRequest }: Pick<Lock, "major" | "repeatsOnlyOnRequest">,
  promises: ReadonlyMap<string, string> = new Map(),
): string {
  const facts = [FORMAT, major, repeatsOnlyOnRequest ? ONCE : REPLAYED].flatMap((value, index) =>
    value === undefined ? [] : `${FACTS[index]}: ${value}`,
  );
  return `${[HEADER, ...facts, ...[...promises].map((line) => line.join(": ")).sort()].join("\n")}\n`;
}
