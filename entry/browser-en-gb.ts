/** `spellwright/en-gb` in a browser. Importing it adds British English to the engine. */
import * as british from "./browser-british.js";
import { unpacking } from "./browser-packing.ts";
import { memory } from "./browser-platform.ts";

memory.bundled.en_GB = unpacking(british);

export * from "./browser-lite.ts";
