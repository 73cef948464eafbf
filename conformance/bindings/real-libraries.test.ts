/** The examples over the npm packages `yaml` and `prettier`, built outside the checkout by the packed generator. */
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { available } from "../../scripts/peers.ts";
import { ROOT, sharedFile } from "../../scripts/shared.ts";
import { hasToolchain, output } from "../../test/support/bindings.ts";
import { scratchFolder, writeFiles } from "../../test/support/files.ts";
import { expectLintersToPass, program } from "../../test/support/languages.ts";
import { expectPythonTypesToHold, PROGRAM_FILES } from "./library.ts";
import { installedGenerator } from "./packed.ts";

const YAML_TRANSCRIPT = `2 1.1 {"true":[true,1.5]}
a:
    b: null
ports: [ 80, 443 ] # open

# edited
443 ports 2 edited
1
2
MISSING_CHAR 7
`;
const PRETTY_TRANSCRIPT = 'f(1)\na {\n  b: c;\n}\nline 2\n{"tabWidth":3}\na.js\nb.md\n';

const TSCONFIG = {
  compilerOptions: {
    target: "ES2022",
    lib: ["ES2023", "ESNext.Disposable", "DOM"],
    module: "NodeNext",
    types: ["node"],
    strict: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  },
};

const { project, bin } = installedGenerator();

describe.skipIf(!hasToolchain).each(["yamlkit", "pretty"])("the example %s", (name) => {
  const folder = join(project, name);
  const library = { prefix: join(folder, "dist"), name };
  const build = () =>
    output(bin("spellwright-bindgen"), ["build-bindings", "--prefix", "dist"], { cwd: folder });

  function expectToRun(file: string) {
    const cwd = scratchFolder({ ".prettierrc": "tabWidth: 3", "a.js": "if(a){b}", "b.md": "*  one" });
    const [path, args] = [join(folder, file), ["a.js", "b.md"]];
    const printed = file.endsWith(".ts")
      ? output(bin("tsx"), [path, ...args], { cwd })
      : program(library, file, readFileSync(path, "utf8"))(args, { cwd });
    expect(printed).toBe(name === "yamlkit" ? YAML_TRANSCRIPT : PRETTY_TRANSCRIPT);
    if (name === "pretty") expect(readFileSync(join(cwd, "a.js"), "utf8")).toBe("if (a) {\n   b;\n}\n");
  }

  beforeAll(() => {
    cpSync(join(ROOT, "examples", name), folder, { recursive: true });
    build();
  });

  test.each(PROGRAM_FILES)("serves %s", expectToRun);

  test("passes each language's checker and linter", () => {
    output(bin("tsc"), [], { cwd: writeFiles(folder, { "tsconfig.json": JSON.stringify(TSCONFIG) }) });
    expectPythonTypesToHold(library.prefix, join(folder, "main.py"));
    expectLintersToPass(library.prefix);
  });

  const outside = `cases/real-specs/${name}`;
  test.runIf(available(`shared:${outside}/library.yaml`))(
    "serves the same programs from the outside spec, as it is written",
    () => {
      rmSync(join(folder, "spec"), { recursive: true });
      cpSync(sharedFile(outside) ?? outside, join(folder, "spec"), { recursive: true });
      build();
      PROGRAM_FILES.forEach(expectToRun);
    },
  );
});
