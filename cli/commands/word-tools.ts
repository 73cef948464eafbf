/** The commands that work on a word list, a line at a time. */
import type { MunchMethod, WordTools } from "../../generated/typescript/index.ts";
import { CommandError } from "../failure.ts";
import type { Invocation } from "../invocation.ts";

/** Prints what `answer` makes of each line that is not blank. */
function eachLine(
  invocation: Invocation,
  answer: (line: string, tools: WordTools) => readonly string[],
): void {
  const { output } = invocation;
  const tools = invocation.openTools();
  for (const line of invocation.input(tools).lines()) {
    if (line.trim()) for (const each of answer(line.trim(), tools)) output.line(each);
    output.flush();
  }
}

function numberArgument(text: string | undefined, usual: number, most: number, what: string): number {
  if (text === undefined) return usual;
  if (!/^\d+$/.test(text) || Number(text) < 1 || Number(text) > most)
    throw new CommandError(`"${text}" is not ${what}.`);
  return Number(text);
}

/** The words that may follow a command, each at most once. */
function keywords(invocation: Invocation, allowed: readonly string[], usage: string): Set<string> {
  if (!invocation.args.every((word) => allowed.includes(word)))
    throw new CommandError(`Usage: spellwright [options] ${usage}`);
  return new Set(invocation.args);
}

export function soundslike(invocation: Invocation): void {
  invocation.expectArguments(0, 0, "soundslike < WORDS");
  eachLine(invocation, (word, tools) => [`${word}\t${tools.soundslike(word)}`]);
}

export function munch(invocation: Invocation): void {
  invocation.expectArguments(0, 0, "munch < WORDS");
  eachLine(invocation, (word, tools) => [[word, ...tools.munch(word)].join(" ")]);
}

export function expand(invocation: Invocation): void {
  invocation.expectArguments(0, 2, "expand [LEVEL] [LIMIT] < ENTRIES");
  const level = numberArgument(invocation.args.at(0), 1, 4, "a level from 1 to 4");
  const limit = numberArgument(invocation.args.at(1), 0, 255, "a number of letters");
  eachLine(invocation, (line, tools) =>
    line.split(/\s+/).flatMap((entry) => {
      const words = tools.expand(entry, limit);
      if (level <= 2) return [...(level === 2 ? [entry] : []), ...words].join(" ");
      // Level 4 adds how many letters the entry gives for each of its stem's.
      const yieldOf = (words.join("").length / (words[0].length || 1)).toFixed(6);
      return words.map((word) => `${entry} ${word}${level === 4 ? ` ${yieldOf}` : ""}`);
    }),
  );
}

/** The entries of standard input that are fit for a dictionary. The others are warned of. */
export function cleanedInput(invocation: Invocation, tools: WordTools): readonly string[] {
  const { entries, warnings } = tools.clean([...invocation.input(tools).lines()]).unwrap();
  for (const warning of warnings) invocation.warn(warning);
  return entries;
}

export function clean(invocation: Invocation): void {
  const { config, output } = invocation;
  const isStrict = keywords(invocation, ["strict"], "clean [strict] < ENTRIES").has("strict");
  if (isStrict || !config.have("clean-words")) config.replace("clean-words", String(!isStrict)).unwrap();
  for (const entry of cleanedInput(invocation, invocation.openTools())) output.line(entry);
}

export function combine(invocation: Invocation): void {
  invocation.expectArguments(0, 0, "combine < ENTRIES");
  const tools = invocation.openTools();
  for (const entry of tools.combine([...invocation.input(tools).lines()])) invocation.output.line(entry);
}

export function dumpAffix(invocation: Invocation): void {
  invocation.expectArguments(0, 0, "dump affix");
  invocation.output.bytes(invocation.openTools().affixFile().unwrap());
}

export function munchList(invocation: Invocation): void {
  const methods: MunchMethod[] = ["simple", "multi", "single"];
  const given = keywords(
    invocation,
    [...methods, "keep"],
    "munch-list [simple] [single|multi] [keep] < WORDS",
  );
  const tools = invocation.openTools();
  const words = [...invocation.input(tools).lines()].flatMap((line) => line.split(/\s+/));
  for (const entry of tools.munchList(
    words,
    methods.find((method) => given.has(method)),
    given.has("keep"),
  ))
    invocation.output.line(entry);
}
