/** What the build's bundles have in common. */
import { join } from "node:path";
import type { BuildOptions } from "esbuild";
import { lazyEntities } from "./lazy-entities.ts";
import { ROOT } from "../shared.ts";

export const DIST = join(ROOT, "dist");

export const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  outdir: DIST,
  target: "node20",
  logLevel: "warning",
  plugins: [lazyEntities],
} satisfies BuildOptions;

export const COMMON_JS = {
  ...COMMON,
  platform: "node",
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  // Names stay, for stack traces.
  minifyWhitespace: true,
  lineLimit: 500,
} satisfies BuildOptions;

/** For a CommonJS bundle that finds the package's files by its own place. */
export const WITH_MODULE_URL = {
  banner: { js: '"use strict";\nconst moduleUrl = require("node:url").pathToFileURL(__filename);' },
  define: { "import.meta.url": "moduleUrl", "import.meta.filename": "__filename" },
} satisfies BuildOptions;
