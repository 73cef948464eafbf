/** A real terminal to drive. Each has a server of its own, which ends with the test. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { scratchFolder } from "../test/support/files.ts";

export class Tmux {
  private readonly socket = join(scratchFolder(), "tmux");

  /** Runs a Bash script, in which `$0`, `$1`… are `args`. The screen stays when it is over. */
  constructor(cwd: string, script: string, args: readonly string[]) {
    const command = ["bash", "-c", `${script}\nexec cat`, ...args];
    this.send("new-session", "-d", "-x", "80", "-y", "24", "-c", cwd, ...command);
    onTestFinished(() => void this.send("kill-server"));
  }

  send(...args: string[]): string {
    return execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", this.socket, ...args], { encoding: "utf8" });
  }

  /** Each is a name that tmux knows, such as `Enter` or `C-c`, or else text. */
  press(...keys: string[]): void {
    this.send("send-keys", "--", ...keys);
  }

  /** The screen, with its styles as escape sequences if `styled`, once it matches. */
  sees(wanted: string | RegExp, styled = false): Promise<string> {
    const look = (): string => {
      const screen = this.send("capture-pane", "-p", ...(styled ? ["-e"] : []));
      if (typeof wanted === "string" ? screen.includes(wanted) : wanted.test(screen)) return screen;
      throw new Error(`The screen does not show ${String(wanted)}:\n${screen}`);
    };
    return vi.waitFor(look, { timeout: 30_000, interval: 20 });
  }
}
