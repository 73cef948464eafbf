import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../../entry/package.ts";
import { install, type Library } from "../../installer/install.ts";
import { copy, homeOf, InstallError, prefixesFor } from "../../installer/installation.ts";
import { installNode } from "../../installer/node.ts";
import { causeOf } from "../../runtime/node/system-error.ts";
import { installCommands } from "../aspell-commands.ts";
import { CommandError } from "../failure.ts";
import type { Invocation } from "../invocation.ts";
import { printable } from "../output.ts";

const USAGE = "build-bindings [--prefix DIR [--with-node] [--commands-only]] [--wheel DIR]";

/** What the host and the commands need of this package. With these copied, the prefix stands by itself. */
const HOST_FILES = ["dist/host.cjs", "dist/english", "LICENSE", "NOTICE.md"];
const COMMAND_FILES = ["dist/cli.cjs", "dist/cli"];

function copyInto(home: string, files: readonly string[]): void {
  for (const file of files) copy(packageFile(file), join(home, file));
}

function spellwright(): Library {
  return {
    name: "spellwright",
    cPrefix: "aspell",
    version: (JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as { version: string }).version,
    sonames: ["libaspell.so.15"],
    generated: packageFile("generated"),
    runtime: packageFile("runtime"),
    furnish: (home) => copyInto(home, HOST_FILES),
  };
}

export async function buildBindings(invocation: Invocation): Promise<void> {
  const { line, output } = invocation;
  invocation.expectArguments(0, 0, USAGE);
  const [prefix, wheel] = [line.settings.find(([key]) => key === "prefix")?.[1], line.options.get("wheel")];
  const [withNode, commandsOnly] = [line.options.has("with-node"), line.options.has("commands-only")];
  if (line.settings.length > (prefix ? 1 : 0) || wheel === "" || !(prefix || (wheel && !commandsOnly)))
    throw new CommandError(`Usage: spellwright ${USAGE}`);

  const library = spellwright();
  const tell = (news: string): void => {
    output.line(printable(news));
    output.flush();
  };
  try {
    if (prefix) {
      const installation = { ...library, ...prefixesFor(prefix) };
      const home = homeOf(installation);
      installCommands(installation.prefix, join(home, "dist/cli.cjs"), installation.finalPrefix);
      copyInto(home, commandsOnly ? [...COMMAND_FILES, ...HOST_FILES] : COMMAND_FILES);
      if (commandsOnly && withNode) installNode(installation);
      tell(`Installed aspell, ispell and run-with-aspell in ${join(installation.prefix, "bin")}`);
    }
    await install(library, { prefix: commandsOnly ? undefined : prefix, wheel, withNode }, tell);
  } catch (thrown) {
    if (thrown instanceof InstallError) throw new CommandError(thrown.message);
    if (!(thrown instanceof Error && "syscall" in thrown)) throw thrown;
    throw new CommandError(`The commands can not be installed in "${prefix}". ${causeOf(thrown)}`);
  }
}
