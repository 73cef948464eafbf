import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { packageFile } from "../../entry/package.ts";
import { install } from "../../installer/install.ts";
import { copy, homeOf, type Installation, InstallError } from "../../installer/installation.ts";
import { causeOf } from "../../runtime/node/system-error.ts";
import { installCommands } from "../aspell-commands.ts";
import { CommandError } from "../failure.ts";
import type { Invocation } from "../invocation.ts";
import { printable } from "../output.ts";

/** What the commands and the host need of this package. With these copied, the prefix stands by itself. */
const PROGRAM_FILES = ["dist/cli.cjs", "dist/cli", "dist/host.cjs", "dist/english", "LICENSE", "NOTICE.md"];

export async function buildBindings(invocation: Invocation): Promise<void> {
  const { line, output } = invocation;
  const usage = "build-bindings --prefix DIR [--commands-only]";
  invocation.expectArguments(0, 0, usage);
  const [setting, ...others] = line.settings;
  if (setting?.[0] !== "prefix" || !setting[1] || others.length > 0)
    throw new CommandError(`Usage: spellwright ${usage}`);

  const installation: Installation = {
    prefix: resolve(setting[1]),
    name: "spellwright",
    cPrefix: "aspell",
    version: (JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as { version: string }).version,
    sonames: ["libaspell.so.15"],
    generated: packageFile("generated"),
    runtime: packageFile("runtime"),
  };
  const { prefix } = installation;
  const tell = (news: string): void => {
    output.line(printable(news));
    output.flush();
  };
  try {
    installCommands(prefix, join(homeOf(installation), "dist/cli.cjs"));
    for (const file of PROGRAM_FILES) copy(packageFile(file), join(homeOf(installation), file));
    tell(`Installed aspell, ispell and run-with-aspell in ${join(prefix, "bin")}`);
    if (!line.options.has("commands-only")) await install(installation, {}, tell);
  } catch (thrown) {
    if (thrown instanceof InstallError) throw new CommandError(thrown.message);
    if (!(thrown instanceof Error && "syscall" in thrown)) throw thrown;
    throw new CommandError(`The bindings can not be installed in "${prefix}". ${causeOf(thrown)}`);
  }
}
