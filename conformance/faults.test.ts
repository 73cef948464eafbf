import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { available, peerFile } from "../scripts/peers.ts";
import { ROOT, sharedFile } from "../scripts/shared.ts";
import { PREFIX } from "../test/support/bindings.ts";
import { CLI, run } from "../test/support/command.ts";
import { scratchFolder } from "../test/support/files.ts";
import { TSX } from "../test/support/specs.ts";

const BINDGEN = `${process.execPath} ${TSX} ${join(ROOT, "generator/main.ts")}`;
const DICTIONARIES = ["am", "ar", "da", "de", "en", "es", "fa", "hi", "uk"].map((code) => `aspell-${code}`);

test
  .runIf(
    available(
      "python3",
      "cmake",
      "libaspell-dev",
      ...DICTIONARIES,
      "shared:tools/run-faults",
      "shared:cases/faults.json",
    ),
  )
  .for([
    "stored",
    "languages",
    "formats",
    "lint",
    "fixing",
    "findings",
    "settings",
    "generator",
    "correction",
    "packages",
  ])("every shared case in the area %s passes", (area) => {
  const [tool, cases] = ["tools/run-faults", "cases/faults.json"].map((path) => sharedFile(path) ?? path);
  const parent = scratchFolder();
  symlinkSync(peerFile(""), join(parent, "node_modules"));
  const { stdout } = run("python3", [tool, cases, parent, area], {
    env: { SW: `${process.execPath} ${CLI}`, SW_PREFIX: PREFIX, BINDGEN },
  });
  expect(stdout).toMatch(/^[1-9]\d* passed, 0 failed\n$/);
});
