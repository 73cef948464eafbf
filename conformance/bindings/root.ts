/** For the cases that give up root's rights, and so must have them first. */
import { output } from "../../test/support/bindings.ts";
import { scratchFolder } from "../../test/support/files.ts";

export const isRoot = process.getuid?.() === 0;

/** Runs it in a folder of its own, through `sudo` if that is needed. */
export function outputAsRoot(program: string, args: string[], env: Record<string, string>): string {
  const cwd = scratchFolder();
  if (isRoot) return output(program, args, { cwd, env });
  const variables = Object.entries({ HOME: cwd, LANG: "C.UTF-8", ...env }).map((pair) => pair.join("="));
  const script = `env "$@"; status=$?; chown -R ${process.getuid?.()} .; exit $status`;
  return output("sudo", ["-n", "sh", "-c", script, "sh", ...variables, program, ...args], { cwd });
}
