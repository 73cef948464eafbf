/**
 * Whatever `--check` accepts keeps old binaries running and old source compiling. A random spec is released, and has
 * callers built. Then it changes twice, with a release between. FUZZ_SEED and FUZZ_RUNS ask for other specs, and more.
 */
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { loadModel } from "../../generator/generate.ts";
import { brokenPromises } from "../../generator/lock.ts";
import { seededRandom } from "../../scripts/random.ts";
import { ROOT } from "../../scripts/shared.ts";
import { hasToolchain, output, PREFIX } from "../../test/support/bindings.ts";
import { scratchFolder, writeFiles } from "../../test/support/files.ts";
import { expectLintersToPass, type Installed, program } from "../../test/support/languages.ts";
import { throughCompiled } from "../../test/support/scenarios.ts";
import { problemsOf } from "../../test/support/specs.ts";
import {
  bindgen,
  buildLibrary,
  expectToBuild,
  expectTypesToHold,
  projectFolder,
  runTypeScript,
} from "./library.ts";
import { changed, SAFE_CHANGES, UNSAFE_CHANGES } from "./random/changes.ts";
import { casesOf, engineText, PROGRAMS, transcriptOf } from "./random/programs.ts";
import { randomSpec, SEEDS } from "./random/spec.ts";

const [CASES, CHANGES_OF_EACH_KIND] = [20, 4];
const COMPILED = ["main.c", "main.cc", "main.go", "main.rs", "Main.java", "main.cs"];
const COMPILED_AGAIN = ["main.c", "main.rs", "Main.java", "main.cs"];

describe.skipIf(!hasToolchain).each(SEEDS)("the released random spec of seed %i", (seed) => {
  const [random, folder] = [seededRandom(seed), projectFolder()];
  const lock = () => readFileSync(join(folder, "spec/interface.lock"), "utf8");
  const modelOf = (text: string) => loadModel([{ path: "chance.yaml", text }], lock());
  const binaries = new Map<string, () => string>();
  let [spec, number, transcript] = [randomSpec(CASES, random), 0, ""];
  let sources: Record<string, string>;
  let library: Installed;

  beforeAll(() => {
    const release = () => expectToBuild(bindgen(folder, "generate", "--release"));
    cpSync(join(import.meta.dirname, "random/show.ts"), join(folder, "show.ts"));
    writeFiles(folder, { "spec/chance.yaml": spec });
    release();
    const [model, cases] = [modelOf(spec), casesOf(modelOf(spec), random)];
    transcript = transcriptOf(cases);
    sources = Object.fromEntries(
      Object.entries(PROGRAMS).map(([file, write]) => [file, write(cases, model)]),
    );
    const build = (files: string[], name: string) => {
      const later = modelOf(spec).functions.flatMap((each) => /^later n(\d+)/.exec(each.name)?.[1] ?? []);
      writeFiles(folder, {
        "engine.ts": engineText(
          cases,
          later.map((each) => `laterN${each}`),
        ),
        ...sources,
      });
      library = buildLibrary(folder, "chance");
      for (const file of files)
        binaries.set(`${file} ${name}`, program(library, file, sources[file], join(folder, name, file)));
    };
    const grow = () => {
      for (const change of Object.values(SAFE_CHANGES))
        for (let time = 0; time < CHANGES_OF_EACH_KIND; time++)
          spec = changed(spec, change, random, ++number);
      writeFiles(folder, { "spec/chance.yaml": spec });
    };
    build(COMPILED, "first");
    grow();
    release();
    build(COMPILED_AGAIN, "second");
    grow();
    build([], "third");
    expectToBuild(bindgen(folder, "generate", "--check"));
  }, 900_000);

  test.each([...COMPILED.map((file) => `${file} first`), ...COMPILED_AGAIN.map((file) => `${file} second`)])(
    "still runs the binary of %s release",
    (name) => {
      expect(binaries.get(name)?.()).toBe(transcript);
    },
  );

  test.each(Object.keys(PROGRAMS))("still builds and runs the source of %s", (file) => {
    expect(file.endsWith(".ts") ? runTypeScript(folder, file) : program(library, file, sources[file])()).toBe(
      transcript,
    );
  });

  test("still passes each language's checker and linter", () => {
    expectTypesToHold(folder, library.prefix, "main.ts", "flat.ts");
    expectLintersToPass(library.prefix);
  });

  test.each(Object.entries(UNSAFE_CHANGES))("is refused %s", (_what, change) => {
    const text = changed(spec, change, random, ++number);
    const faults = problemsOf(() => modelOf(text));
    expect(faults.length > 0 ? faults : brokenPromises(modelOf(text), lock(), "lock")).not.toEqual([]);
  });
});

describe.skipIf(!hasToolchain)("a library whose struct and calls have grown", () => {
  const folder = projectFolder();
  const spec = (field: string, parameter: string) => `library: { name: kit }
structs: { style: { fields: { bold: optional bool, ${field} } } }
functions: { draw: { parameters: { text: string, style: style, ${parameter} }, returns: string, async: true, effect: reads } }`;
  const engine = `import { bindEngine } from "./generated/typescript/binding.ts";
bindEngine({ draw: async (text, { width }, times) => [text, width, times].join(" ") });`;
  const programs = {
    "main.c":
      '#include <kit.h>\n#include <stdio.h>\nint main(void) { puts(kit_draw_with_times("a", &(KitStyle){.width = &(int){5}}, 6)); }',
    "main.cc":
      '#include <kit.hpp>\n#include <iostream>\nint main() { std::cout << kit::draw_async("a", {true, 5}, {}, 6).get() << "\\n"; }',
    "main.py": 'import kit\nprint(kit.draw_sync("a", width=5, times=6))',
    "main.go":
      'package main\nimport ("context"; "fmt"; "kit")\nfunc main() { text, _ := kit.DrawWithTimes(context.TODO(), "a", kit.Style{Width: kit.Ptr(5)}, 6); fmt.Println(text) }',
    "main.rs":
      'fn main() { println!("{}", kit::draw_with_times("a", &kit::Style { width: 5, ..Default::default() }, 6).wait().unwrap()); }',
    "Main.java":
      'class Main { public static void main(String[] args) { System.out.println(kit.Kit.draw("a", kit.Style.builder().width(5).build(), 6).join()); } }',
    "main.cs": 'Console.WriteLine(await Kit.KitLibrary.DrawAsync("a", new() { Width = 5 }, times: 6));',
  };
  const withVersion = (version: string) =>
    writeFiles(folder, { "package.json": JSON.stringify({ type: "module", version }) });
  let library: Installed;

  beforeAll(() => {
    writeFiles(withVersion("1.0.0"), { "spec/kit.yaml": spec("", ""), "engine.ts": engine });
    expectToBuild(bindgen(folder, "generate", "--release"));
    writeFiles(folder, {
      "spec/kit.yaml": spec("width: { type: int, default: 80 }", "times: { type: int, default: 1 }"),
    });
    library = buildLibrary(folder, "kit");
  });

  test.each(Object.entries(programs))("takes what was added from %s", (file, source) => {
    expect(program(library, file, source)()).toBe("a 5 6\n");
  });

  test("needs a new version for a major release, which is installed beside the old", () => {
    const old = (["main.c", "main.rs"] as const).map((file) => program(library, file, programs[file]));
    // These keep the classes of their own release, and only the libraries are shared.
    const kept = scratchFolder();
    for (const part of ["java", "csharp"])
      cpSync(join(library.prefix, part), join(kept, part), { recursive: true });
    symlinkSync(join(library.prefix, "lib"), join(kept, "lib"));
    const earlier = (["Main.java", "main.cs"] as const).map((file) =>
      program({ ...library, prefix: kept }, file, programs[file]),
    );
    const own = { "java/src/kit/Mine.java": "// Mine.\n", "csharp/Mine.cs": "// Mine.\n" };
    writeFiles(library.prefix, own);
    writeFiles(folder, {
      "spec/kit.yaml": "library: { name: kit }\nfunctions: { other: { effect: reads } }",
    });
    expect(bindgen(folder, "generate", "--release", "--major")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("to 2.0.0"),
    });
    expect(bindgen(withVersion("2.0.0"), "generate", "--release", "--major").status).toBe(0);
    buildLibrary(folder, "kit");
    expect(existsSync(join(library.prefix, "lib/libkit.so.2"))).toBe(true);
    expect(earlier.map((run) => run())).toEqual(["a 5 6\n", "a 5 6\n"]);
    const left = ["java/src/kit/Style.java", "csharp/Style.cs", ...Object.keys(own)];
    expect(left.filter((path) => existsSync(join(library.prefix, path)))).toEqual(Object.keys(own));
    expect(old.map((run) => run())).toEqual(["a 5 6\n", "a 5 6\n"]);
  });
});

describe.skipIf(!hasToolchain)("Spellwright's bindings of its second release, on today's library", () => {
  const prefix = projectFolder();
  beforeAll(() => {
    output("tar", ["-xzf", join(ROOT, "test/fixtures/v2/bindings.tar.gz")], { cwd: prefix });
    for (const headers of ["c", "cpp"])
      cpSync(join(prefix, headers), join(prefix, "include"), { recursive: true });
    symlinkSync(join(PREFIX, "lib"), join(prefix, "lib"));
  });
  describe.each(["driver.c", "driver.cc", "driver.go", "driver.rs"])("%s", (file) =>
    throughCompiled(file, prefix),
  );
});
