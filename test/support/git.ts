import { expect } from "vitest";
import { run } from "./command.ts";

/** Runs Git as a user who has set nothing but a name. Gives what it prints. */
export function git(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = run("git", ["-c", "user.name=test", "-c", "user.email=", ...args], {
    cwd,
  });
  expect(status, stderr).toBe(0);
  return stdout;
}
