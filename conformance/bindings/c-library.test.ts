import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/shared.ts";
import { compileAgainst, hasToolchain, output, PREFIX } from "../../test/support/bindings.ts";
import { CLI } from "../../test/support/command.ts";
import { scratchFolder } from "../../test/support/files.ts";
import { SANITIZERS } from "../../test/support/languages.ts";

const SOURCE = join(ROOT, "conformance/programs/c-library.c");

function runCase(program: string, name: string, env = {}) {
  return output(program, [name], { cwd: scratchFolder({ "sub/words.txt": "frobnicate\n" }), env });
}

describe.skipIf(!hasToolchain)("the C library, under AddressSanitizer and UBSan", () => {
  const prefix = join(ROOT, ".cache/sanitized-prefix");
  const program = join(prefix, "cases");

  beforeAll(() => {
    rmSync(prefix, { recursive: true, force: true });
    output(process.execPath, [CLI, "build-bindings", "--prefix", prefix], {
      env: { CFLAGS: SANITIZERS.join(" ") },
    });
    compileAgainst(prefix, SOURCE, program, ["-lspellwright", ...SANITIZERS]);
  });

  test.each([
    ["goes on with its session, its unsaved words and its place after the host is killed", "after_kill"],
    ["gives each forked child its own copy of a speller, and is no child to wait for", "after_fork"],
    ["serves threads that each have a speller", "threads"],
    ["keeps its host through Ctrl-C in the caller's terminal", "interrupt"],
    ["has a host that sleeps when idle, holds none of the caller's files, and ends with it", "idle_and_end"],
    ["keeps pointers valid for as long as Aspell does, or longer", "lifetimes"],
    ["takes text in the speller's encoding, wide or narrow, and counts offsets in its bytes", "encodings"],
    ["turns NULL, a wrong object and an oversized argument into errors", "misuse"],
    ["reads paths and the environment as the caller had them at each call, also on replay", "context"],
    ["has the cursor, the manager and polled events, and rebuilds them too", "editing"],
  ])("%s", (_behaviour, name) => {
    expect(runCase(program, name)).toBe("");
  });

  test("says that Node is missing, as an ordinary error", () => {
    expect(runCase(program, "no_host", { SPELLWRIGHT_NODE: "/no/such/node" })).toMatch(
      /Node\.js could not be run as "\/no\/such\/node": No such file/,
    );
  });

  test("refuses a host from another spec, in a prefix that was moved", () => {
    const moved = scratchFolder();
    cpSync(join(prefix, "lib"), moved, { recursive: true, verbatimSymlinks: true });
    const host = join(moved, "spellwright/dist/host.cjs");
    writeFileSync(host, readFileSync(host, "utf8").replace(/checksum:\s*"\w+"/, 'checksum: "0123"'));
    expect(runCase(program, "no_host", { LD_LIBRARY_PATH: moved })).toMatch(
      /its host from spec 0123\. Build the bindings again/,
    );
  });
});

test.skipIf(!hasToolchain)(
  "a million cycles of create, use and delete leave memory flat on both sides",
  { timeout: 400_000 },
  () => {
    expect(runCase(compileAgainst(PREFIX, SOURCE, join(scratchFolder(), "cases")), "memory")).toBe("");
  },
);
