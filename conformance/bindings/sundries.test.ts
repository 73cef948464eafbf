/** A new library with the corners of async calls, iterators, variants and defaults. Each program asserts what it expects. */
import { spawn } from "node:child_process";
import { cpSync, existsSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { hasToolchain } from "../../test/support/bindings.ts";
import { run } from "../../test/support/command.ts";
import { scratchFolder } from "../../test/support/files.ts";
import { expectLintersToPass, type Installed, preloading, program } from "../../test/support/languages.ts";
import {
  buildLibrary,
  expectPythonTypesToHold,
  expectTypesToHold,
  PROGRAM_FILES,
  projectFolder,
  runTypeScript,
} from "./library.ts";

describe.skipIf(!hasToolchain)("a library of sundries", () => {
  const [folder, elsewhere] = [projectFolder(), projectFolder({ sharesPackages: false })];
  let library: Installed;

  const pythonEnv = () => ({ ...preloading(library), PYTHONPATH: join(library.prefix, "python") });
  const python = (source: string) =>
    program(library, "case.py", `import sundries as s\n${source}`)([], { cwd: scratchFolder() });

  beforeAll(() => {
    cpSync(join(import.meta.dirname, "sundries"), folder, { recursive: true });
    const built = buildLibrary(folder, "sundries", "--external", "yaml");
    library = { ...built, prefix: join(elsewhere, "prefix") };
    renameSync(built.prefix, library.prefix);
  });

  test.each(PROGRAM_FILES)("serves %s", (file) => {
    const printed = file.endsWith(".ts")
      ? runTypeScript(folder, file)
      : program(library, file, readFileSync(join(folder, file), "utf8"))();
    expect(printed).toBe("done\n");
  });

  test("passes each language's checker and linter", () => {
    expectTypesToHold(folder, library.prefix, "main.ts");
    expectPythonTypesToHold(library.prefix, join(folder, "main.py"));
    expectLintersToPass(library.prefix);
  });

  test("repeats nothing that has no effect, and says why an object is then lost", () => {
    const source = `import multiprocessing, pathlib, pickle
tally = s.open_tally_sync(1)
s.append("log"); tally.log("log")
def work(_):
    try: return tally.total
    except s.EngineUnavailableError as error: return str(error)
with multiprocessing.get_context("fork").Pool(2) as pool: print(*set(pool.map(work, range(8))))
try: pickle.dumps(tally)
except s.InvalidCallError as error: print(error)
try: s.die("log")
except s.EngineUnavailableError: print(pathlib.Path("log").read_text())`;
    expect(python(source)).toMatch(
      /^.*new host.*tally\.log.* be repeated\.\n.*another process.*tally\.log.*\nxxx\n$/,
    );
  });

  test("fails the calls that are under way when the host ends, and goes on", () => {
    const source = `import asyncio
async def main():
    hung = asyncio.create_task(s.hang())
    await asyncio.sleep(0)
    try: s.die("log")
    except s.EngineUnavailableError: print(type((await asyncio.gather(hung, return_exceptions=True))[0]).__name__, await s.meet(1))
asyncio.run(main())`;
    expect(python(source)).toBe("EngineUnavailableError 1\n");
  });

  test("has closed an async iterator before the next call, however soon that comes", () => {
    const source = `#include <stdio.h>
#include <string.h>
#include <sundries.h>
int main(void) {
  int open = 0;
  for (int round = 0; round < 300; round++) {
    SundriesAsyncIteratorOfInt *numbers = sundries_count_later(9);
    sundries_async_iterator_of_int_next_batch(numbers);
    delete_sundries_async_iterator_of_int(numbers);
    open += strcmp(sundries_counted(), "1 closed") != 0;
  }
  printf("%d\\n", open);
}`;
    expect(program(library, "closing.c", source)()).toBe("0\n");
  });

  test("ships its engine's file, worker and external package", () => {
    expect(python("print(s.shipped_sync())")).toBe("file worker package\n");
    expect(existsSync(join(library.prefix, "lib/sundries/node_modules/yaml/package.json"))).toBe(true);
  });

  test("shows its console on standard error only on request, and the stack of a bug", () => {
    const said = (env: object) =>
      run("python3", ["-B", "-c", "import sundries; sundries.say('Hello.')"], {
        env: { ...pythonEnv(), ...env },
      });
    expect(said({})).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(said({ SUNDRIES_LOG: "1" })).toMatchObject({ status: 0, stdout: "", stderr: "Hello.\n" });
    expect(python("try: s.crash()\nexcept s.EngineBugError as error: print(error)")).toMatch(
      /Oops\.\n +at .*culprit/,
    );
  });

  test("ends with its caller, though it is stuck in a call", async () => {
    const path = join(scratchFolder(), "host");
    const caller = spawn("python3", ["-B", "-c", "import sundries, sys; sundries.spin(sys.argv[1])", path], {
      env: { ...process.env, ...pythonEnv() },
    });
    onTestFinished(() => void caller.kill("SIGKILL"));
    const host = await vi.waitUntil(() => existsSync(path) && Number(readFileSync(path, "utf8")), 100_000);
    const isRunning = () => /^[^Z]/.test(run("ps", ["-o", "stat=", "-p", String(host)]).stdout);
    onTestFinished(() => void (isRunning() && process.kill(host, "SIGKILL")));
    expect(isRunning()).toBe(true);
    caller.kill("SIGKILL");
    await vi.waitUntil(() => !isRunning(), 100_000);
  });
});
