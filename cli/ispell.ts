/** Ispell's command line, in which `-l`, `-c`, `-e` and others mean something else, turned into Aspell's. */
import { existsSync } from "node:fs";
import { takesValue } from "./command-line.ts";
import { CommandError } from "./failure.ts";

const ACTIONS: Readonly<Partial<Record<string, string[]>>> = {
  a: ["pipe"],
  l: ["list"],
  v: ["version"],
  c: ["munch"],
  e: ["expand"],
};

const RENAMED: Readonly<Partial<Record<string, string>>> = { h: "-H", o: "-n" };
const SHARED = "tnHbxBCPmSdpwWT";
const WITH_VALUE = "dpwWT";

/** Emacs reads "really Aspell" in the version line, and from then on gives these of Aspell's commands. */
const ASKED_OF_ASPELL = ["dicts", "config", "list"];

export const ISPELL_USAGE = "ispell [<option>...] <file>... | -a | -l | -c | -e[1-4] | -v";

/** There may be several command lines, since Ispell takes several files and Aspell one at a time. */
export function translateIspell(args: readonly string[]): string[][] {
  const rest = [...args];
  const options: string[] = [];
  const files: string[] = [];
  let action: string[] | undefined;

  const readFlag = (argument: string): void => {
    const [letter, attached] = [argument[1], argument.slice(2)];
    const value = WITH_VALUE.includes(letter) ? (attached ? [attached] : rest.splice(0, 1)) : [];
    const isWhole = !attached || value.length > 0 || /^-(?:vv|e[1-4])$/.test(argument);
    const named = ACTIONS[letter];
    if (argument === "-A") throw new CommandError("Ispell's -A is not supported. Use -a.");
    if (WITH_VALUE.includes(letter) && value.length === 0)
      throw new CommandError(`You must specify a parameter for "${argument}".`);
    if (isWhole && named) action = letter === "e" && attached ? [...named, attached] : named;
    else if (isWhole && (SHARED.includes(letter) || RENAMED[letter]))
      options.push(RENAMED[letter] ?? `-${letter}`, ...value);
    else throw new CommandError(`Invalid Option: ${argument}`);
  };

  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === "--") files.push(...rest.splice(0));
    else if (["--help", "--version", "--list"].includes(argument)) action = [argument.slice(2)];
    else if (argument.startsWith("--"))
      options.push(
        argument,
        ...rest.splice(0, Number(!argument.includes("=") && takesValue(argument.slice(2)))),
      );
    else if (argument.startsWith("-") && argument !== "-") readFlag(argument);
    else files.push(argument);
  }
  if (!action && files.length === 0) throw new CommandError(`Usage: ${ISPELL_USAGE}`);
  const isAspells = ASKED_OF_ASPELL.includes(files[0]) && !existsSync(files[0]);
  const commands =
    action || isAspells ? [[...(action ?? []), ...files]] : files.map((file) => ["check", file]);
  return commands.map((words) => [...options, "--", ...words]);
}
