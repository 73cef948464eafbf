/** `spellwright/lite` in a browser: the whole API, and no dictionary. */
import { createEngine } from "../engine/engine.ts";
import { bindEngine } from "../generated/typescript/binding.ts";
import { EXTRAS } from "./browser-extras.js";
import { unpackingExtras } from "./browser-packing.ts";
import { browserPlatform } from "./browser-platform.ts";
import { kernel } from "./kernel.ts";

bindEngine(createEngine({ ...browserPlatform, kernel, extras: unpackingExtras(EXTRAS) }));

export * from "../generated/typescript/index.ts";
