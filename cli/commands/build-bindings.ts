import { join } from "node:path";
import { packageFile } from "../../entry/package.ts";
import { InstallError } from "../../installer/error.ts";
import { copy } from "../../installer/files.ts";
import { install, type Library } from "../../installer/install.ts";
import { homeOf, prefixesFor } from "../../installer/installation.ts";
import { readMetadata } from "../../installer/metadata.ts";
import { installNode } from "../../installer/node.ts";
import { installNotices, ownNotices } from "../../installer/notices.ts";
import { checkedMetadata, FLAGS, requestOf } from "../../installer/request.ts";
import { causeOf } from "../../runtime/node/system-error.ts";
import { installCommands } from "../aspell-commands.ts";
import type { LateOption } from "../command.ts";
import { CommandError } from "../failure.ts";
import type { Invocation } from "../invocation.ts";
import { printable } from "../output.ts";

export const OPTIONS: readonly LateOption[] = [
  ...FLAGS,
  { name: "commands-only", help: "give the prefix only aspell, ispell and run-with-aspell" },
];

/** What the host and the commands need of this package. With these copied, the prefix stands by itself. */
const HOST_FILES = ["dist/host.cjs", "dist/english"];
const COMMAND_FILES = ["dist/cli.cjs", "dist/cli"];

function copyInto(home: string, files: readonly string[]): void {
  for (const file of files) copy(packageFile(file), join(home, file));
}

/** NOTICE.md credits the npm packages that are in this package's bundles. */
function spellwright(): Library {
  const [name, root] = ["spellwright", packageFile(".")];
  const metadata = readMetadata(root, { name });
  return {
    name,
    cPrefix: "aspell",
    metadata,
    sonames: ["libaspell.so.15"],
    generated: packageFile("generated"),
    runtime: packageFile("runtime"),
    furnish: (home) => copyInto(home, HOST_FILES),
    notices: ownNotices(root, metadata),
  };
}

export async function buildBindings(invocation: Invocation): Promise<void> {
  const { line, output } = invocation;
  invocation.expectArguments(0, 0, "build-bindings");
  const [prefix, commandsOnly] = [line.options.get("prefix"), line.options.has("commands-only")];
  if (line.settings.length > 0)
    throw new CommandError(`"build-bindings" has no option --${line.settings[0][0]}.`);
  if (commandsOnly && !prefix) throw new CommandError("--commands-only goes with --prefix DIR.");

  const tell = (news: string): void => {
    output.line(printable(news));
    output.flush();
  };
  try {
    const [library, request] = [spellwright(), requestOf(line.options)];
    if (prefix) {
      const installation = {
        ...library,
        metadata: checkedMetadata(library.metadata, request),
        ...prefixesFor(prefix),
      };
      const home = homeOf(installation);
      installCommands(installation.prefix, join(home, "dist/cli.cjs"), installation.finalPrefix);
      copyInto(home, COMMAND_FILES);
      if (commandsOnly) {
        library.furnish(home);
        installNotices(installation, library.notices);
        if (request.withNode) installNode(installation);
      }
      tell(`Installed aspell, ispell and run-with-aspell in ${join(installation.prefix, "bin")}`);
    }
    if (!commandsOnly) await install(library, request, tell);
    else if (request.packages.length > 0) await install(library, { ...request, prefix: undefined }, tell);
  } catch (thrown) {
    if (thrown instanceof InstallError) throw new CommandError(thrown.message);
    if (!(thrown instanceof Error && "syscall" in thrown)) throw thrown;
    throw new CommandError(`The commands can not be installed in "${prefix}". ${causeOf(thrown)}`);
  }
}
