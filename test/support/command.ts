import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../../scripts/shared.ts";

/** The built command. `npm test` builds it first. */
export const CLI = join(ROOT, "dist/cli.cjs");

export interface RunOptions {
  input?: string | Uint8Array;
  cwd?: string;
  env?: Record<string, string | undefined>;
}

export function run(program: string, args: string[], { input = "", cwd, env }: RunOptions = {}) {
  const result = spawnSync(program, args, {
    input,
    cwd,
    env: { ...process.env, ...env },
    maxBuffer: 1 << 28,
  });
  if (result.error && result.status === null) throw result.error;
  return {
    status: result.status,
    bytes: result.stdout,
    stdout: result.stdout.toString(),
    stderr: result.stderr.toString(),
  };
}

export function spellwright(args: string[], options?: RunOptions) {
  // Where this is set, Node takes longer to read the certificates than the command takes to run, and it needs none.
  const env = { NODE_EXTRA_CA_CERTS: undefined, ...options?.env };
  return run(process.execPath, [CLI, ...args], { ...options, env });
}
