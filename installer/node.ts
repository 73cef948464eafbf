/** Gives an installation a Node of its own: a copy of the one that is running, with its license. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { InstallError } from "./error.ts";
import { copy } from "./files.ts";
import { homeOf, type Installation } from "./installation.ts";
import { NODE_LICENSE, noticesFolderOf } from "./notices.ts";

/** In Node's own archives, and in packages of them. */
const LICENSES = [
  "LICENSE",
  "share/doc/nodejs/LICENSE",
  "share/doc/node/LICENSE",
  "share/doc/nodejs/copyright",
];

export function installNode(installation: Installation): void {
  const shared = Object.entries(process.config.variables).some(
    ([name, value]) => name.startsWith("node_shared") && String(value) === "true",
  );
  if (shared)
    throw new InstallError(
      `${process.execPath} needs this system's libraries, so a copy would not run elsewhere. Run this with a Node from nodejs.org.`,
    );
  const root = dirname(dirname(process.execPath));
  const license = LICENSES.map((path) => join(root, path)).find(existsSync);
  if (!license)
    throw new InstallError(
      `Node is not copied without its license, and there is no ${join(root, LICENSES[0])}.`,
    );
  copy(process.execPath, join(homeOf(installation), "node"));
  copy(license, join(noticesFolderOf(installation), NODE_LICENSE));
}
