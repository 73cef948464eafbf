import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { readMetadata } from "../../installer/metadata.ts";
import { ownNotices } from "../../installer/notices.ts";
import { ROOT } from "../../scripts/shared.ts";
import { output } from "../support/bindings.ts";
import { type Files, scratchFolder } from "../support/files.ts";
import { TSX } from "../support/specs.ts";

function pathsOfOwn(files: Files) {
  const folder = scratchFolder(files);
  return ownNotices(folder, readMetadata(folder, { name: "kit" })).map(({ path }) => path);
}

test("a library's own notices are its files of such names, and no code", () => {
  const names = ["COPYING", "LICENSES/MIT.txt", "MIT-LICENSE", "NOTICE.md", "licence"];
  const others = ["license.ts", "licensed.txt", "noticeboard/a.txt", "src/LICENSE"];
  expect(pathsOfOwn(Object.fromEntries([...names, ...others].map((name) => [name, "text"])))).toEqual(names);
});

test("the file that package.json names as the license is one, and must be in the package", () => {
  const naming = (file: string) => ({
    "package.json": JSON.stringify({ license: `SEE LICENSE IN ${file}` }),
  });
  expect(pathsOfOwn({ ...naming("docs/terms.txt"), "docs/terms.txt": "text" })).toEqual(["docs/terms.txt"]);
  for (const file of ["terms.txt", ".."]) expect(() => pathsOfOwn(naming(file))).toThrow(`names "${file}"`);
});

test("a host has the notices of each package that is bundled, linked, external or the source of a file", () => {
  const npmPackage = (folder: string, name: string, more = {}) => ({
    [`${folder}/package.json`]: JSON.stringify({ name, version: "1.0.0", license: "ISC", ...more }),
    [`${folder}/index.js`]: "exports.a = 1;",
    ...(name === "bare" ? {} : { [`${folder}/LICENSE`]: name }),
  });
  const installed = (name: string, more = {}) => npmPackage(`kit/node_modules/${name}`, name, more);
  const folder = scratchFolder({
    ...Object.assign(
      {},
      ...["@acme/bundled", "bare", "data", "inner", "unused", "worked"].map((name) => installed(name)),
    ),
    ...installed("outer", { dependencies: { inner: "1" } }),
    ...npmPackage("linked", "linked"),
    ...npmPackage("kit", "kit", { type: "module" }),
    "kit/generated/flat/host.ts": "export const serve = console.log, served = 0;",
    "kit/worker.ts": 'import "worked";',
    "kit/engine.ts": `import "@acme/bundled"; import "bare"; import "linked"; import "outer";
      new URL("./node_modules/data/index.js", import.meta.url);
      new Worker(new URL("./worker.ts", import.meta.url));`,
    "kit/list.ts": `import { HostBundle } from ${JSON.stringify(join(ROOT, "generator/commands/host-bundle.ts"))};
      const host = new HostBundle(["outer"]);
      await host.addHost("engine.ts", "generated");
      console.log(JSON.stringify(Object.fromEntries(host.notices().map((file) => [file.path, String(file.contents)]))));`,
  });
  symlinkSync(join(folder, "linked"), join(folder, "kit/node_modules/linked"), "junction");
  expect(JSON.parse(output(process.execPath, [TSX, "list.ts"], { cwd: join(folder, "kit") }))).toEqual({
    "npm/acme-bundled-1.0.0/LICENSE": "@acme/bundled",
    "npm/bare-1.0.0/NOTICE": expect.stringContaining('"license": "ISC"'),
    ...Object.fromEntries(
      ["data", "inner", "linked", "outer", "worked"].map((name) => [`npm/${name}-1.0.0/LICENSE`, name]),
    ),
  });
});

test("NOTICE.md credits every npm package in Spellwright's own host", async () => {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["entry/host.ts"],
    bundle: true,
    platform: "node",
    format: "esm",
    write: false,
    metafile: true,
  });
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
  );
  expect(packages).toContain("character-entities");
  const notice = readFileSync(join(ROOT, "NOTICE.md"), "utf8");
  expect(packages.filter((name) => !notice.includes(`\`${name}\``))).toEqual([]);
});
