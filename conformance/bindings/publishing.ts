/** What the packages of any library must pass: each ecosystem's own check, and use by someone who has only them. */
import { execFile } from "node:child_process";
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { filesIn } from "../../installer/files.ts";
import { condaFile } from "../../scripts/peers.ts";
import { ROOT } from "../../scripts/shared.ts";
import { output } from "../../test/support/bindings.ts";
import { run, type RunOptions } from "../../test/support/command.ts";
import { scratchFolder, writeFiles } from "../../test/support/files.ts";
import { git } from "../../test/support/git.ts";
import { COMPILER_ENV, hasCompiler } from "../../test/support/languages.ts";
import type { Example } from "../../test/support/manual.ts";

export const PUBLISHING_TOOLS = ["conda:twine", "conda:auditwheel"];
const CRATES_IO_LIMIT = 10 * 1024 * 1024;

export function packageFlags(folder: string): string[] {
  return ["--wheel", "--sdist", "--go-module", "--crate", "--jar", "--nupkg"].flatMap((flag) => [
    flag,
    folder,
  ]);
}

export interface Published {
  /** Where `packageFlags` has put the packages. */
  readonly folder: string;
  readonly name: string;
  readonly version: string;
  readonly importPath: string;
  /** Some of the notices, as patterns of their paths. Those that every library has are added. */
  readonly notices: readonly string[];
  /** Some of the headers of METADATA, and of the fields of Cargo.toml, as their own parsers read them. */
  readonly headers: Readonly<Record<string, unknown>>;
  readonly fields: Readonly<Record<string, unknown> & { name: string }>;
  example(language: "python" | "go" | "rust"): Pick<Example, "source" | "prints">;
}

/** For a tool that reports its progress on standard error. */
export function succeed(program: string, args: string[], options?: RunOptions): string {
  const { status, stdout, stderr } = run(program, args, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

export function packageIn(folder: string, ending: string): string {
  const found = readdirSync(folder).filter((name) => name.endsWith(ending));
  expect(found).toHaveLength(1);
  return join(folder, found[0]);
}

export function expectNotices(
  { notices }: Pick<Published, "notices">,
  folder: string,
  hasNode: boolean,
): void {
  const paths = filesIn(folder).map(({ path }) => path);
  const wanted = [...notices, "LICENSE-bindings-runtime", "npm/node-addon-api-.+/LICENSE.md"];
  expect(wanted.filter((pattern) => !paths.some((path) => new RegExp(`^${pattern}$`).test(path)))).toEqual(
    [],
  );
  expect(paths.includes("LICENSE-node")).toBe(hasNode);
}

/** Node itself is left out, as it was built elsewhere. */
export function expectNoPathOfThisMachine(folder: string): void {
  const paths = [ROOT.replace(/\/$/, ""), `${tmpdir()}/`, process.execPath];
  const telling = filesIn(folder, "", (path) => statSync(join(folder, path)).size < 20e6).filter(
    ({ path, contents }) => {
      const bytes = path.endsWith(".gz") ? gunzipSync(contents) : Buffer.from(contents);
      return paths.some((each) => bytes.includes(each));
    },
  );
  expect(telling.map(({ path }) => path)).toEqual([]);
}

function pipInstall(archive: string, target: string, env = {}): ReturnType<typeof run> {
  const options = ["--no-index", "--no-cache-dir", "--no-compile", "--target", target];
  return run("/usr/bin/python3", ["-m", "pip", "install", ...options, archive], { env });
}

/** Installs it, runs the example with no PATH, and checks what Python knows of the package. */
function expectPipToInstall(library: Published, archive: string, hasNode: boolean): string {
  const [target, { source, prints }] = [scratchFolder(), library.example("python")];
  const { status, stdout, stderr } = pipInstall(archive, target);
  expect(status, stdout + stderr).toBe(0);
  const python = (...args: string[]): string =>
    output("/usr/bin/python3", ["-B", "-c", ...args], { cwd: "/", env: { PYTHONPATH: target, PATH: "" } });
  expect(python(source)).toBe(prints);

  const info = packageIn(target, ".dist-info");
  const reader = `import importlib.metadata as m, json, sys; print(json.dumps(m.Distribution.at(sys.argv[1]).metadata.json))`;
  expect(JSON.parse(python(reader, info))).toMatchObject({
    ...library.headers,
    license_file: expect.anything(),
  });
  expectNotices(library, join(info, "licenses"), hasNode);
  return target;
}

/** Publishes each crate of `tree` as a dry run, and puts what Cargo would have uploaded in `vendor`. */
function dryRun(
  { fields, version }: Published,
  tree: string,
  vendor: string,
  cargo: (cwd: string, ...args: string[]) => void,
): void {
  const index = scratchFolder({
    "config.json": JSON.stringify({ dl: pathToFileURL(vendor), api: pathToFileURL(vendor) }),
  });
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Start"]]) git(index, ...args);
  const data = existsSync(join(tree, "data")) ? readdirSync(join(tree, "data")) : [];
  for (const crate of [...data.map((number) => `${fields.name}-data-${number}`), fields.name]) {
    cargo(tree, "publish", "--dry-run", "--package", crate, "--index", pathToFileURL(index).href);
    const [packed, stem] = [join(tree, "../target/package"), `${crate}-${version}`];
    const [archive] = filesIn(packed, "", (path) => basename(path) === `${stem}.crate`);
    expect(archive.contents.length).toBeLessThan(CRATES_IO_LIMIT);
    output("tar", ["-xz", "-C", vendor], { input: archive.contents });
    writeFiles(join(vendor, stem), { ".cargo-checksum.json": '{ "files": {} }' });
  }
}

/** Moves the program, removes all that it was built from, and runs it where there is no Node. */
async function expectToStandAlone(
  { name }: Published,
  built: string,
  origin: string,
  prints: string,
): Promise<void> {
  const [elsewhere, home] = [scratchFolder(), join(scratchFolder(), "a hôme")];
  const program = join(elsewhere, "program");
  renameSync(built, program);
  rmSync(origin, { recursive: true });
  const env = { PATH: elsewhere, HOME: home, TMPDIR: elsewhere };
  const start = async (): Promise<string> => (await promisify(execFile)(program, { cwd: "/", env })).stdout;
  expect(await Promise.all([start(), start()])).toEqual([prints, prints]);

  const privateName = `${name}-native-${userInfo().uid}`;
  const [cached, temporary] = [join(home, ".cache", privateName), join(elsewhere, privateName)];
  expect(statSync(cached).mode & 0o777).toBe(0o700);
  const unpacked = packageIn(cached, "");
  expect(readdirSync(unpacked, { recursive: true }).filter((path) => path.includes(".unpacking"))).toEqual(
    [],
  );
  const [host] = readdirSync(unpacked).filter((entry) => !entry.includes(".so."));
  expect(existsSync(join(unpacked, host, "licenses/LICENSE-node"))).toBe(true);

  // With no cache to be had it uses the temporary folder, where a cleaner has been at its files.
  renameSync(cached, temporary);
  writeFiles(home, { [`.cache/${privateName}`]: "in the way" });
  rmSync(join(temporary, basename(unpacked), host, "launch"));
  writeFiles(join(temporary, basename(unpacked), host), { "dist/host.cjs": "" });
  expect(await start()).toBe(prints);

  chmodSync(temporary, 0o777);
  await expect(start()).rejects.toThrow(/not a folder of this user's alone\. Set XDG_CACHE_HOME or TMPDIR/);
}

export function testPackages(library: Published): void {
  const { folder, name, version, importPath, fields } = library;

  test("pass twine's check, and the wheel has the tag that auditwheel gives it", () => {
    const [wheel, sdist] = [".whl", ".tar.gz"].map((ending) => packageIn(folder, ending));
    succeed(condaFile("twine", "bin/twine"), ["check", "--strict", wheel, sdist]);
    const report = succeed(condaFile("auditwheel", "bin/auditwheel"), ["show", wheel]);
    expect(wheel).toMatch(`-py3-none-${/platform\s+tag:\s+"(manylinux\w+)"/.exec(report)?.[1]}.whl`);
  });

  test("have a wheel with the metadata and the notices", () => {
    expectNoPathOfThisMachine(
      join(expectPipToInstall(library, packageIn(folder, ".whl"), true), name, "_native"),
    );
  });

  test("have a source distribution that pip builds, or says what it lacks", () => {
    const sdist = packageIn(folder, ".tar.gz");
    expect(output("tar", ["-tzf", sdist])).not.toMatch(/\.so\b|host\.node|\/(?:launch|node)$/m);
    expectPipToInstall(library, sdist, false);
    const { stdout, stderr } = pipInstall(sdist, scratchFolder(), { PATH: scratchFolder() });
    expect(stdout + stderr).toMatch(
      /without a C compiler \(cc.*a C\+\+ compiler \(c\+\+.*Node\.js 20 or later/,
    );
  });

  test.runIf(hasCompiler("go"))(
    "have a Go module that a proxy serves, whose programs stand alone",
    async () => {
      const { source, prints } = library.example("go");
      const cwd = scratchFolder({
        "go.mod": "module program\n\ngo 1.19\n",
        "main.go": source.replace(`\t"${name}"`, `\t"${importPath}"`),
      });
      const proxy = {
        GOPROXY: pathToFileURL(folder).href,
        GONOSUMDB: importPath,
        GOMODCACHE: join(cwd, "_modules"),
      };
      const go = (...args: string[]): string =>
        succeed("go", args, { cwd, env: { ...COMPILER_ENV, ...proxy } });
      try {
        go("get", `${importPath}@latest`);
        go("build");
        const module = go("list", "-m", "-f", "{{.Dir}}", importPath).trim();
        expect([module.endsWith(`@v${version}`), statSync(module).mode & 0o222]).toEqual([true, 0]);
        expectNotices(library, join(module, "licenses"), true);
        expectNoPathOfThisMachine(module);
        go("vet", importPath);
        expect(output("gofmt", ["-d", module])).toBe("");
      } finally {
        go("clean", "-modcache");
      }
      await expectToStandAlone(library, join(cwd, "program"), cwd, prints);
    },
  );

  test.runIf(hasCompiler("cargo"))(
    "have a crate that Cargo would publish, whose programs stand alone",
    async () => {
      const { source, prints } = library.example("rust");
      const work = scratchFolder({
        ".cargo/config.toml":
          '[source.crates-io]\nreplace-with = "local"\n\n[source.local]\ndirectory = "vendor"\n',
        "user/Cargo.toml": `[package]\nname = "program"\nversion = "0.0.0"\nedition = "2021"\n\n[dependencies]\n${fields.name} = "${version}"\n`,
        "user/src/main.rs": source,
      });
      const [tree, vendor, user] = ["tree", "vendor", "user"].map((each) => join(work, each));
      const built = join(work, "target/debug/program");
      const env = {
        ...COMPILER_ENV,
        CARGO_HOME: join(work, "cargo"),
        CARGO_TARGET_DIR: join(work, "target"),
        CARGO_INCREMENTAL: "0",
      };
      const cargo = (cwd: string, ...args: string[]): void => void succeed("cargo", args, { cwd, env });
      cpSync(packageIn(folder, "-rust"), tree, { recursive: true });
      mkdirSync(vendor);
      dryRun(library, tree, vendor, cargo);
      cargo(tree, "fmt", "--check");
      cargo(tree, "clippy", "--", "-D", "warnings");
      rmSync(tree, { recursive: true });

      const crate = join(vendor, `${fields.name}-${version}`);
      expect(parse(readFileSync(join(crate, "Cargo.toml"), "utf8")).package).toMatchObject(fields);
      expectNotices(library, join(crate, "licenses"), false);
      expectNoPathOfThisMachine(vendor);
      cargo(user, "build");
      expect(output(built, [], { cwd: "/" })).toBe(prints);

      const bundling = ["build", "--features", `${fields.name}/bundled-node`];
      const variable = `${name.toUpperCase()}_NODE`;
      expect(run("cargo", bundling, { cwd: user, env: { ...env, [variable]: "/no/node" } }).stderr).toMatch(
        new RegExp(`"/no/node" could not be run.* name it with ${variable}`),
      );
      cargo(user, ...bundling);
      await expectToStandAlone(library, built, work, prints);
    },
  );
}
