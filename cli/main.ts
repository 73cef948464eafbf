import { didYouMean } from "../runtime/text/nearest.ts";
import { type CommandLine, parseCommandLine } from "./command-line.ts";
import { type Command, COMMANDS } from "./commands.ts";
import { CommandError, OutputClosed, userMessage } from "./failure.ts";
import { Invocation } from "./invocation.ts";
import { tell } from "./output.ts";

const NAMES = COMMANDS.flatMap(({ names }) => names);

function choose({ words: given, options }: CommandLine): [Command, args: string[]] {
  const words = given.length > 0 ? given : ["usage"];
  const takesObject = NAMES.some((name) => name.startsWith(`${words[0]} `));
  if (takesObject && words.length === 1)
    throw new CommandError(`You must specify a parameter for "${words[0]}".`);
  const name = words.slice(0, takesObject ? 2 : 1).join(" ");
  const command = COMMANDS.find(({ names }) => names.includes(name));
  if (!command) throw new CommandError(`Unknown Action: ${name} ${didYouMean(name, NAMES)}`.trimEnd());
  for (const option of options.keys()) {
    if (!command.options?.has(option) && !command.configuresItself)
      throw new CommandError(`"${name}" has no option --${option}.`);
  }
  return [command, words.slice(takesObject ? 2 : 1)];
}

/** Runs a command line, and gives its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  // Until the line is understood, a command's name anywhere in it is the best guide to its error status.
  let command = COMMANDS.find(({ names }) => args.includes(names[0]));
  try {
    const line = parseCommandLine(
      args,
      NAMES,
      new Map(COMMANDS.flatMap(({ options }) => [...(options ?? [])])),
    );
    const [chosen, rest] = choose(line);
    command = chosen;
    const invocation = new Invocation(line, rest);
    if (!command.configuresItself) invocation.configure();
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
