import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { packageFile } from "../../entry/package.ts";
import { causeOf } from "../../runtime/node/system-error.ts";
import { installCommands } from "../bindings/commands.ts";
import { copy, homeOf, type Installation } from "../bindings/installation.ts";
import { installNative } from "../bindings/native.ts";
import { installPython } from "../bindings/python.ts";
import { findToolchain } from "../bindings/toolchain.ts";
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
  const tell = (what: string, where: string): void => {
    output.line(`Installed ${what} in ${printable(join(prefix, where))}`);
    output.flush();
  };
  try {
    installCommands(prefix, join(homeOf(installation), "dist/cli.cjs"));
    for (const file of PROGRAM_FILES) copy(packageFile(file), join(homeOf(installation), file));
    tell("aspell, ispell and run-with-aspell", "bin");
    if (line.options.has("commands-only")) return;

    await installNative(installation, findToolchain());
    tell("libspellwright.so and libaspell.so.15", "lib");
    tell("aspell.h and spellwright.hpp", "include");
    installPython(installation);
    tell("the Python packages spellwright and aspell", "python");
  } catch (thrown) {
    if (!(thrown instanceof Error && "syscall" in thrown)) throw thrown;
    throw new CommandError(`The bindings can not be installed in "${prefix}". ${causeOf(thrown)}`);
  }
}
