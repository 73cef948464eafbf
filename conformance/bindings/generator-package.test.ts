/** The generator as a stranger gets it: packed, and installed in an empty project outside the checkout. */
import { cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/shared.ts";
import { hasToolchain, output } from "../../test/support/bindings.ts";
import { run } from "../../test/support/command.ts";
import { writeFiles } from "../../test/support/files.ts";
import { expectLintersToPass, program } from "../../test/support/languages.ts";
import { examplesIn } from "../../test/support/manual.ts";
import { expectToBuild } from "./library.ts";
import { installedGenerator, npm } from "./packed.ts";

const COUNTED = "3\nThe count may not pass 3.\nfull\none, two\n";

const { work, project, bin } = installedGenerator();
const bindgen = bin("spellwright-bindgen");

beforeAll(() => void output(bindgen, ["init", "greetings"], { cwd: project }));

test("init writes a project whose tests pass, and replaces nothing", () => {
  expect(npm(project, "test")).toMatch(/pass 2\b/);
  expect(run(bindgen, ["init"], { cwd: project })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("engine.ts"),
  });
});

describe.skipIf(!hasToolchain)("build-bindings", () => {
  const prefix = join(project, "dist");
  beforeAll(() => void npm(project, "run", "build-bindings"));

  test("makes the library that the manual calls from every language", () => {
    const examples = examplesIn("docs/generator.md");
    const files = {
      c: "main.c",
      cpp: "main.cc",
      python: "main.py",
      go: "main.go",
      rust: "main.rs",
      java: "Main.java",
      csharp: "main.cs",
    };
    expect(examples.map(({ language }) => language)).toEqual(["ts", ...Object.keys(files)]);
    for (const { language, source, prints } of examples) {
      const printed =
        language === "ts"
          ? output(join(project, "node_modules/.bin/tsx"), ["main.ts"], {
              cwd: writeFiles(project, { "main.ts": source }),
            })
          : program({ prefix, name: "greetings" }, files[language as keyof typeof files], source)();
      expect(printed, language).toBe(prints);
    }
  });

  test("leaves no word of the spell checker in it, but in the copyright of the runtime", () => {
    const paths = [join(project, "generated"), prefix].flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((name) => join(folder, String(name))),
    );
    const telling = paths.filter(
      (path) => statSync(path).isFile() && /spell/i.test(path + readFileSync(path, "latin1")),
    );
    expect(telling).toEqual([join(prefix, "lib/greetings/licenses/LICENSE-bindings-runtime")]);
    const lost =
      "import greetings\ntry: greetings.Greeter().greet('x')\nexcept greetings.EngineUnavailableError as error: print(error)";
    expect(
      program({ prefix, name: "greetings" }, "lost.py", lost)([], { env: { GREETINGS_NODE: "/no/node" } }),
    ).toContain("set GREETINGS_NODE");
  });

  test("makes code that each language's linter passes", () => expectLintersToPass(prefix));

  function expectToCount(folder: string, ...args: string[]) {
    expectToBuild(run(bindgen, ["build-bindings", "--prefix", "dist", ...args], { cwd: folder }));
    const start = (file: string) =>
      program(
        { prefix: join(folder, "dist"), name: "tally" },
        file,
        readFileSync(join(folder, file), "utf8"),
      )();
    const typescript = output(join(project, "node_modules/.bin/tsx"), ["main.ts"], { cwd: folder });
    expect([typescript, start("main.c"), start("main.py")]).toEqual([COUNTED, COUNTED, COUNTED]);
  }

  test("makes the counter example", () => {
    cpSync(join(ROOT, "examples/counter"), join(work, "counter"), { recursive: true });
    expectToCount(join(work, "counter"));
  });

  test("makes a library of the first release, whose engine returns results, for its unchanged programs", () => {
    const folder = join(work, "first/examples/counter");
    cpSync(join(ROOT, "test/fixtures/v1/counter"), folder, { recursive: true });
    cpSync(join(ROOT, "runtime"), join(work, "first/runtime"), { recursive: true });
    writeFiles(join(work, "first"), { "package.json": '{ "type": "module" }' });
    expectToCount(folder, "--spec", ".", "--runtime", "../../runtime");
  });
});
