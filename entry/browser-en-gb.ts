/** `spellwright/en-gb` in a browser. Importing it adds British English to the engine. */
import { PACKED, VERSION } from "./browser-british.js";
import { unpack } from "./browser-packing.ts";
import { memory } from "./browser-platform.ts";

memory.bundled.en_GB = { version: VERSION, read: () => unpack(PACKED) };

export * from "./browser-lite.ts";
