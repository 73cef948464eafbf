/** `init`: a small library to start from, in the current npm project. */
import { parseArgs } from "node:util";
import { checkedName, startProject } from "./project.ts";
import { starterFiles } from "./starter.ts";

export async function initCommand(args: string[]): Promise<void> {
  const { positionals } = parseArgs({ args, allowPositionals: true });
  if (positionals.length > 1) throw new Error("init takes one name at most.");
  await startProject(starterFiles(checkedName(positionals.at(0), "init")));
}
