/**
 * npm's `prepare`: builds the package. When npm installs it globally from a git URL, as pre-commit does, the clone
 * gets no development packages, so they are fetched first. It is plain JavaScript because it may run without them.
 */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
/** npm hands its own settings down in the environment, and these would have it work on the global folder. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(?:global|location)$/i.test(name)),
);

const commands = ["npm run --silent build"];
if (!existsSync(join(ROOT, "node_modules/tsx")))
  commands.unshift("npm ci --ignore-scripts --include=dev --no-audit --no-fund");
for (const command of commands) {
  // Older releases of pre-commit take all that `npm pack` prints for the name of the archive.
  const { status } = spawnSync(command, { cwd: ROOT, env, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
