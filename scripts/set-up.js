/**
 * Brings a checkout to where it can run: installs, generates and builds, each only if it is out of date.
 * It is plain JavaScript because it runs before anything is installed.
 */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const BUILD_INPUTS = [
  "cli",
  "data",
  "engine",
  "entry",
  "generator",
  "installer",
  "kernel",
  "runtime",
  "scripts",
  "spec",
  "package-lock.json",
];

/** @type {(path: string) => string[]} */
const filesAt = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesAt(join(path, name)))
    : [path];

/**
 * Runs `commands` unless they have already run on these very `inputs`.
 * @param {string} stamp - The file that remembers that.
 * @param {string[]} inputs
 * @param {string[]} commands
 * @returns {void}
 */
function refresh(stamp, inputs, commands) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap((input) => filesAt(join(ROOT, input))))
    hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  const path = join(ROOT, stamp);
  if (existsSync(path) && readFileSync(path, "utf8") === digest) return;
  for (const command of commands) {
    console.error(`> ${command}`);
    // What they print goes to standard error, so that a report on standard output stays clean.
    const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] });
    if (status !== 0) process.exit(status ?? 1);
  }
  writeFileSync(path, digest);
}

refresh(
  "node_modules/.installed",
  ["package-lock.json"],
  ["npm ci --ignore-scripts --include=dev --no-audit --no-fund"],
);
refresh("dist/.built", BUILD_INPUTS, ["npm run --silent generate", "npm run --silent build"]);
if (process.argv.includes("--peers")) {
  refresh(
    "peers/node_modules/.installed",
    ["peers/package-lock.json"],
    ["npm ci --prefix peers --ignore-scripts --no-audit --no-fund"],
  );
}
