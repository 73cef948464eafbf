/** No file depends on itself through others, not even for a type: each can be read after those that it imports. */
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../scripts/shared.ts";
import { scratchFolder } from "./support/files.ts";

const SOURCE_FOLDERS = ["bench", "cli", "engine", "entry", "generator", "runtime", "scripts"];

/** What each source file of `folders` imports. */
function importGraph(root: string, folders: readonly string[]) {
  const files = folders
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((name) =>
        join(folder, name),
      ),
    )
    .filter((file) => file.endsWith(".ts"));
  const importsOf = (file: string) =>
    ts
      .preProcessFile(readFileSync(join(root, file), "utf8"))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => relative(root, join(root, dirname(file), fileName)));
  return new Map(files.sort().map((file) => [file, importsOf(file)]));
}

/** What each module of C includes. A module is a header and its source, so a header cannot hide a circle of calls. */
function includeGraph(folder: string) {
  const moduleOf = (file: string) => file.replace(/\.\w+$/, "");
  const graph = new Map<string, string[]>();
  for (const file of readdirSync(folder).sort()) {
    const included = Array.from(
      readFileSync(join(folder, file), "utf8").matchAll(/^#include "(.+)"/gm),
      ([, name]) => moduleOf(name),
    );
    const module = moduleOf(file);
    graph.set(module, [...(graph.get(module) ?? []), ...included.filter((each) => each !== module)]);
  }
  return graph;
}

/** The C library's layers, the lowest first, as the manual's table has them. */
function documentedLayers() {
  const table = /^\| Layer .*\n.*\n((?:\|.*\n)+)/m.exec(
    readFileSync(join(ROOT, "docs/architecture.md"), "utf8"),
  );
  const rows = table?.[1].trimEnd().split("\n") ?? [];
  return rows.map((row) => Array.from(row.split("|")[2].matchAll(/`([\w-]+)`/g), ([, name]) => name));
}

/** A circle for each import that leads back to a file from which it was reached. */
function circles(graph: ReadonlyMap<string, readonly string[]>) {
  const found: string[] = [];
  const finished = new Set<string>();
  const visit = (file: string, path: readonly string[]) => {
    if (path.includes(file)) return void found.push([...path.slice(path.indexOf(file)), file].join(" → "));
    if (finished.has(file)) return;
    for (const imported of new Set(graph.get(file))) visit(imported, [...path, file]);
    finished.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  return found;
}

test("the source has no circle of imports", () => {
  const graph = importGraph(ROOT, SOURCE_FOLDERS);
  expect(graph.get(join("engine", "engine.ts"))).toContain(join("engine", "speller.ts"));
  expect(circles(graph)).toEqual([]);
});

test("a circle is found through types, exports and lazy imports", () => {
  const root = scratchFolder({
    "src/a.ts": 'import type { B } from "./b.ts";',
    "src/b.ts": 'export * from "./c.ts";',
    "src/c.ts": 'await import("./a.ts");',
  });
  expect(circles(importGraph(root, ["src"]))).toEqual(["src/a.ts → src/b.ts → src/c.ts → src/a.ts"]);
});

test("the C library has no circle, and no file of it includes one from a higher layer", () => {
  const [graph, layers] = [includeGraph(join(ROOT, "runtime/native")), documentedLayers()];
  expect(circles(graph)).toEqual([]);
  expect(layers.flat().sort()).toEqual([...graph.keys()].sort());
  const layerOf = (module: string) => layers.findIndex((layer) => layer.includes(module));
  const upward = [...graph].flatMap(([module, included]) =>
    included.filter((each) => layerOf(each) > layerOf(module)).map((each) => `${module} → ${each}`),
  );
  expect(upward).toEqual([]);
});

test("a circle in C is found though no header is part of it", () => {
  const root = scratchFolder({
    "a.h": "",
    "a.c": '#include "a.h"\n#include "b.h"',
    "b.h": "",
    "b.c": '#include "a.h"',
  });
  expect(circles(includeGraph(root))).toEqual(["a → b → a"]);
});
