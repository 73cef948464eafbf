/** The process that the C library starts. */
import { compileIngredients, Loader } from "../engine/dictionary/catalog/loader.ts";
import { createEngine } from "../engine/engine.ts";
import { defaultSettings } from "../engine/filters/catalog.ts";
import type { Platform } from "../engine/platform.ts";
import { snapshotsOf } from "../engine/snapshots.ts";
import { serve, served } from "../generated/flat/host.ts";
import { bindEngine } from "../generated/typescript/binding.ts";
import { Background } from "../runtime/host/background.ts";
import { nodePlatform } from "./node-platform.ts";
import { packageFile } from "./package.ts";

const compiler = new Background(process.argv[1], compileIngredients);
const platform: Platform = {
  ...nodePlatform,
  compileElsewhere: (key, ingredients) => compiler.resultOf(key, ingredients),
};
const loader = new Loader(platform);

bindEngine(createEngine(platform, loader));
serve(served, packageFile("host.node"), snapshotsOf(loader, defaultSettings(platform)));
