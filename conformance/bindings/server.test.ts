/** The C library under a server's habits, in its Linux form and in its plain POSIX one. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { available } from "../../scripts/peers.ts";
import { ROOT } from "../../scripts/shared.ts";
import { compileAgainst, hasToolchain, output, PREFIX, STRICT } from "../../test/support/bindings.ts";
import { CLI } from "../../test/support/command.ts";
import { scratchFolder } from "../../test/support/files.ts";
import { isRoot, outputAsRoot } from "./root.ts";

const PROGRAMS = join(ROOT, "conformance/programs");

/** The user "nobody" must be able to run what is in it. */
const work = mkdtempSync(join(tmpdir(), "spellwright-"));
chmodSync(work, 0o755);
afterAll(() => rmSync(work, { recursive: true, force: true }));

function runCase(program: string, name: string, env: Record<string, string> = {}, needsRoot = false) {
  return needsRoot
    ? outputAsRoot(program, [name], env)
    : output(program, [name], { cwd: scratchFolder(), env });
}

describe.skipIf(!hasToolchain || !available("libaspell-dev", "aspell-en", "aspell-de"))("a server", () => {
  const program = join(work, "server");
  const LIBRARIES = { "Aspell's library": "", ours: "linux", "ours on plain POSIX": "posix" };

  beforeAll(() => {
    for (const [name, flags] of [
      ["linux", ""],
      ["posix", "-DPLAIN_POSIX"],
    ])
      output(process.execPath, [CLI, "build-bindings", "--prefix", join(work, name), "--with-node"], {
        env: { CFLAGS: `-Werror ${flags}`, CXXFLAGS: "-Werror" },
      });
    output("cc", [...STRICT, join(PROGRAMS, "server.c"), "-o", program, "-laspell"]);
  });

  describe.each(Object.entries(LIBRARIES))("on %s", (_library, folder) => {
    const env: Record<string, string> = folder ? { LD_LIBRARY_PATH: join(work, folder, "lib") } : {};

    test("has that library loaded", () => {
      expect(output("ldd", [program], { env }).includes(work)).toBe(folder !== "");
    });

    test.skipIf(!isRoot && !process.env.CI).each([
      ["writes only as its new user after setuid", "drop_root"],
      ["loses its rights and gets them back with seteuid", "drop_root_for_a_while"],
      ["keeps its speller in a worker that drops root", "worker_drops_root"],
      ["locks little memory under mlockall", "locked_memory"],
    ])("%s", (_behaviour, name) => expect(runCase(program, name, env, true)).toBe(""));

    test.each([
      ["saves under its current umask", "change_umask"],
      ["keeps its speller in a worker when the files are gone", "worker_lacks_files"],
      ["does not get back from a worker a word that was deleted by hand", "word_deleted_by_hand"],
      ["keeps its own descriptors to itself after closing all", "close_descriptors"],
      ["does not grow by adding the same words again", "same_words_again"],
    ])("%s", (_behaviour, name) => expect(runCase(program, name, env)).toBe(""));

    // Plain POSIX has no shared memory but files.
    if (folder !== "posix")
      test("works under ulimit -f", () => expect(runCase(program, "small_files", env)).toBe(""));
  });

  test("on plain POSIX survives its host's death, forks and threads, with no Linux call in the library", () => {
    const prefix = join(work, "posix");
    const cases = compileAgainst(prefix, join(PROGRAMS, "c-library.c"), join(work, "posix-cases"));
    for (const name of ["after_kill", "after_fork", "threads", "idle_and_end", "editing"])
      expect(runCase(cases, name), name).toBe("");
    const callsOf = (folder: string) =>
      output("nm", ["--dynamic", "--undefined-only", join(work, folder, "lib/libspellwright.so")]);
    const linuxOnly = /\b(?:syscall|memfd_create|sched_get\w+|secure_getenv|getresuid)\b/;
    expect([linuxOnly.test(callsOf("linux")), linuxOnly.test(callsOf("posix"))]).toEqual([true, false]);
  });
});

describe.skipIf(!hasToolchain || !available("aspell-de"))("the host", () => {
  const program = join(work, "journal");
  beforeAll(() => void compileAgainst(PREFIX, join(PROGRAMS, "journal.c"), program));

  test.each([
    ["is handed a cursor's text, and not its edits", "cursor_edits"],
    ["is handed settings and replacements, and not their history", "settings_and_replacements"],
    ["never saves again a word that was deleted by hand", "deleted_word_stays_deleted"],
    ["of a forked child goes on from the same place in a document", "place_in_a_document"],
    ["is not asked about common words, and no change leaves an old answer behind", "known_words"],
    ["checks English for one thread while it compiles German for another", "english_during_german"],
  ])("%s", (_behaviour, name) => expect(runCase(program, name)).toBe(""));

  test("names the cause when an object cannot be made again", () => {
    expect(runCase(program, "lost_for_a_cause")).toMatch(/could not be made again.*words\.txt/);
  });

  test("names a tight ulimit -v", () => {
    expect(runCase(program, "little_address_space")).toMatch(/limited to 200 MB \(ulimit -v\)/);
  });

  test("lets Python's Ctrl-C end a long call, and goes on with the same objects", async () => {
    const cwd = scratchFolder({
      "endless-filter.opt": "ASPELL >=0.60\nDESCRIPTION never ends\n",
      "endless-filter.cjs": `exports.create = () => ({ process() { require("node:fs").writeFileSync("fifo", "go\\n"); for (;;); } });`,
    });
    output("mkfifo", ["fifo"], { cwd });
    const script = `
import os, signal, threading, spellwright
signal.signal(signal.SIGINT, signal.default_int_handler)
speller = spellwright.Speller.open(lang="en", filter_path=[os.getcwd()], filter=["endless"])
speller.add_to_session("zzqq")
threading.Thread(target=lambda: (open("fifo").readline(), os.kill(os.getpid(), signal.SIGINT))).start()
try:
    speller.check_text("wrod")
except KeyboardInterrupt:
    print("interrupted", speller.check("zzqq"))`;
    const child = spawn("python3", ["-B", "-c", script], {
      cwd,
      env: { ...process.env, PYTHONPATH: join(PREFIX, "python") },
      timeout: 60_000,
    });
    let printed = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (printed += chunk));
    await once(child, "close");
    expect(printed).toBe("interrupted True\n");
  });
});
