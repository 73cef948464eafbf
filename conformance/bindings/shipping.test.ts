/** The bindings on a machine that did not build them: as packages, and as a prefix that was staged and moved. */
import { existsSync, mkdtempSync, readFileSync, readlinkSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { DOTNET_ENV } from "../../scripts/managed-tools.ts";
import { available } from "../../scripts/peers.ts";
import { ROOT } from "../../scripts/shared.ts";
import { hasToolchain, output } from "../../test/support/bindings.ts";
import { CLI, run } from "../../test/support/command.ts";
import { scratchFolder } from "../../test/support/files.ts";
import { hasCompiler, program } from "../../test/support/languages.ts";
import { examplesIn } from "../../test/support/manual.ts";
import { testJvmLoading, testTrimming } from "./managed-loading.ts";
import { MANAGED_TOOLS, testManagedPackages } from "./managed-publishing.ts";
import { packageFlags, packageIn, PUBLISHING_TOOLS, testPackages } from "./publishing.ts";

/** Debian's packages are for its own Python. */
const PYTHON = "/usr/bin/python3";
const work = mkdtempSync(join(tmpdir(), "spellwright-"));
const [packages, stage, moved] = ["packages", "stage", "a new place"].map((name) => join(work, name));
const FINAL_PREFIX = join(work, "never made");
const IMPORT_PATH = "example.org/spellwright";
const { version, description } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

const exampleIn = (wanted: string) =>
  examplesIn("docs/bindings.md")
    .concat(examplesIn("README.md"), examplesIn("docs/java-and-csharp.md"))
    .filter(({ language }) => language === wanted)[0];

afterAll(() => rmSync(work, { recursive: true, force: true }));

describe.skipIf(
  !hasToolchain || !available("python3-venv", "python3-distributed", "cmake", "pkg-config", ...MANAGED_TOOLS),
)("shipping", () => {
  beforeAll(() => {
    const request = [
      "--prefix",
      FINAL_PREFIX,
      "--with-node",
      ...packageFlags(packages),
      "--go-import-path",
      IMPORT_PATH,
    ];
    output(process.execPath, [CLI, "build-bindings", ...request], {
      env: { ...DOTNET_ENV, DESTDIR: stage, TreatWarningsAsErrors: "true" },
    });
    renameSync(join(stage, FINAL_PREFIX), moved);
  });

  describe.runIf(available(...PUBLISHING_TOOLS))("the packages", () => {
    testPackages({
      folder: packages,
      name: "spellwright",
      version,
      importPath: IMPORT_PATH,
      notices: ["LICENSE", "NOTICE.md", "dist/english/LICENSE"],
      headers: {
        name: "spellwright",
        version,
        summary: description,
        license: "MIT",
        description: readFileSync(join(ROOT, "README.md"), "utf8"),
      },
      fields: { name: "spellwright", version, description, license: "MIT", readme: "README.md" },
      example: exampleIn,
    });
  });

  describe("the packages for the JVM and .NET", () => {
    testManagedPackages({
      folder: packages,
      name: "spellwright",
      notices: ["LICENSE", "NOTICE.md", "dist/english/LICENSE"],
      pom: {
        groupId: "spellwright",
        artifactId: "spellwright",
        version,
        description,
        "licenses/license/name": "MIT",
      },
      nuspec: {
        "metadata/id": "Spellwright",
        "metadata/description": description,
        "metadata/license": "MIT",
      },
      example: exampleIn,
    });
    testJvmLoading(join(packages, `spellwright-${version}.jar`));
    testTrimming(moved);
  });

  describe("the wheel", () => {
    function environmentWith(...options: string[]) {
      const folder = join(scratchFolder(), "venv");
      output(PYTHON, ["-m", "venv", ...options, folder]);
      const python = join(folder, "bin/python");
      output(python, ["-m", "pip", "install", "--quiet", "--no-index", packageIn(packages, ".whl")], {
        env: { PATH: "" },
      });
      return python;
    }

    test("works in a fresh venv with an empty PATH, on its own Node", () => {
      const python = environmentWith();
      const script = `
import aspell, glob, os, spellwright
print(aspell.Speller("lang", "en").suggest("wrld")[0], spellwright.Speller.open(lang="en_GB").check("colour"))
print(any(os.path.realpath(link).startswith(os.path.dirname(spellwright.__file__)) for link in glob.glob("/proc/*/exe") if os.access(link, os.F_OK)))`;
      expect(output("/usr/bin/env", ["-i", "PATH=", python, "-c", script], { cwd: "/" })).toBe(
        "world True\nTrue\n",
      );
    });

    test("corrects a corpus on Dask", () => {
      const python = environmentWith("--system-site-packages");
      const cwd = scratchFolder({
        "corpus/a.txt": "Siobhan will recieve teh letter.\n".repeat(500),
        "corpus/b.txt": "We did not recieve it.\n".repeat(200),
      });
      const args = [join(ROOT, "examples/dask/correct_corpus.py"), "corpus/*.txt", "corrected/*.txt"];
      expect(output(python, args, { cwd })).toBe("700 receive\n500 the\n");
      expect(readFileSync(join(cwd, "corrected/0.txt"), "utf8")).toBe(
        "Siobhan will receive the letter.\n".repeat(500),
      );
    });
  });

  describe("a prefix that was staged in DESTDIR and moved to a path with spaces", () => {
    test("has a versioned soname under the old file name, and wrote nothing outside the stage", () => {
      expect(readlinkSync(join(moved, "lib/libspellwright.so"))).toBe("libspellwright.so.1");
      expect(output("objdump", ["--private-headers", join(moved, "lib/libspellwright.so")])).toMatch(
        /SONAME +libspellwright\.so\.1\n/,
      );
      expect(existsSync(FINAL_PREFIX)).toBe(false);
      expect(readFileSync(join(moved, "lib/libspellwright.so")).includes(stage)).toBe(false);
    });

    test("has commands that need no Node on PATH", () => {
      const options = { input: "a wrod\n", env: { PATH: "" } };
      expect(output(join(moved, "bin/aspell"), ["list", "--lang=en"], options)).toBe("wrod\n");
    });

    test("has Python packages that pip installs without a network, and that run from anywhere", () => {
      const target = scratchFolder();
      const { status, stderr } = run("python3", [
        "-m",
        "pip",
        "install",
        "--no-index",
        "--target",
        target,
        join(moved, "python"),
      ]);
      expect(status, stderr).toBe(0);
      expect(existsSync(join(target, "spellwright/py.typed"))).toBe(true);
      const script = "import aspell; print(aspell.Speller('lang', 'en').suggest('wrld')[0])";
      expect(output("python3", ["-c", script], { cwd: "/", env: { PYTHONPATH: target } })).toBe("world\n");
    });

    test("is found by CMake", () => {
      const { source, prints } = exampleIn("c");
      const cwd = scratchFolder({
        "main.c": source,
        "CMakeLists.txt": `cmake_minimum_required(VERSION 3.16)
          project(user C)
          find_package(spellwright 1.0 REQUIRED)
          add_executable(user main.c)
          target_link_libraries(user spellwright::spellwright)`,
      });
      output("cmake", ["-B", "build", `-DCMAKE_PREFIX_PATH=${moved}`], { cwd });
      output("cmake", ["--build", "build"], { cwd });
      expect(output(join(cwd, "build/user"), [], { env: { PATH: "" } })).toBe(prints);
    });

    test("is found by pkg-config", () => {
      const { source, prints } = exampleIn("c");
      const cwd = scratchFolder({
        "main.c": source,
        Makefile: "user: ; cc main.c -o user $(shell pkg-config --cflags --libs spellwright)",
      });
      output("make", [], { cwd, env: { PKG_CONFIG_PATH: join(moved, "lib/pkgconfig") } });
      expect(output(join(cwd, "user"), [])).toBe(prints);
    });

    test.for([
      ["python", "main.py", true],
      ["go", "main.go", hasCompiler("go")],
      ["rust", "main.rs", hasCompiler("cargo")],
    ] as const)("serves %s", ([language, file, canRun], { skip }) => {
      skip(!canRun);
      const { source, prints } = exampleIn(language);
      expect(program({ prefix: moved, name: "spellwright" }, file, source)()).toBe(prints);
    });
  });
});
