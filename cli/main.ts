import { KEYS } from "../generated/typescript/keys.ts";
import { didYouMean } from "../runtime/text/nearest.ts";
import { type CommandLine, parseCommandLine } from "./command-line.ts";
import type { Command } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import { CommandError, OutputClosed, userMessage } from "./failure.ts";
import { Invocation } from "./invocation.ts";
import { translateIspell } from "./ispell.ts";
import { tell } from "./output.ts";

const NAMES = COMMANDS.flatMap(({ names }) => names);
const FIRST_WORDS = NAMES.map((name) => name.split(" ")[0]);

async function withLateOptions(command: Command, args: readonly string[]): Promise<Command> {
  if (!command.lateOptions || !command.names.some((name) => args.includes(name))) return command;
  const options = (await command.lateOptions()).map(
    ({ name, value }) => [name, value !== undefined] as const,
  );
  return { ...command, options: new Map(options) };
}

function choose(commands: readonly Command[], { words, options }: CommandLine): [Command, args: string[]] {
  if (words.length === 0) throw new CommandError("You must specify an action");
  const takesObject = NAMES.some((name) => name.startsWith(`${words[0]} `));
  if (takesObject && words.length === 1)
    throw new CommandError(`You must specify a parameter for "${words[0]}".`);
  const name = words.slice(0, takesObject ? 2 : 1).join(" ");
  const command = commands.find(({ names }) => names.includes(name));
  if (!command)
    throw new CommandError([`Unknown Action: ${name}`, didYouMean(name, NAMES)].filter(Boolean).join(". "));
  for (const option of options.keys()) {
    if (!command.options?.has(option)) throw new CommandError(`"${name}" has no option --${option}.`);
  }
  return [command, words.slice(takesObject ? 2 : 1)];
}

/** In a configuration file they are meant for another command, but on this one's line they are a mistake. */
function warnOfLintKeys({ settings }: CommandLine, invocation: Invocation): void {
  for (const [given] of settings) {
    const name = given.replace(/^(?:dont|add|rem)-/, "");
    if (KEYS.some((key) => key.section === "lint" && key.name === name))
      invocation.warn(`--${given} has an effect only on "lint" and "lsp".`);
  }
}

async function run(args: readonly string[]): Promise<number> {
  // Until the line is understood, a command's name anywhere in it is the best guide to its error status.
  let command = COMMANDS.find(({ names }) => args.includes(names[0]));
  try {
    const commands = await Promise.all(COMMANDS.map((each) => withLateOptions(each, args)));
    const line = parseCommandLine(
      args.length > 0 ? args : ["usage"],
      FIRST_WORDS,
      new Map(commands.flatMap(({ options }) => [...(options ?? [])])),
    );
    const [chosen, rest] = choose(commands, line);
    command = chosen;
    const invocation = new Invocation(line, rest);
    if (!command.configuresItself) invocation.configure();
    if (command.checksWithoutLint) warnOfLintKeys(line, invocation);
    try {
      return (await (await command.load())(invocation)) ?? 0;
    } finally {
      invocation.output.flush();
    }
  } catch (thrown) {
    if (thrown instanceof OutputClosed) return 0;
    tell("Error", userMessage(thrown));
    return (thrown instanceof CommandError ? thrown.status : undefined) ?? command?.errorStatus ?? 1;
  }
}

async function runAsIspell(args: readonly string[]): Promise<number> {
  try {
    for (const line of translateIspell(args)) {
      const status = await run(line);
      if (status !== 0) return status;
    }
    return 0;
  } catch (thrown) {
    tell("Error", userMessage(thrown));
    return 1;
  }
}

/** Runs a command line, and gives its exit status. */
export function main(args: readonly string[]): Promise<number> {
  return args[0] === "ispell" ? runAsIspell(args.slice(1)) : run(args);
}
