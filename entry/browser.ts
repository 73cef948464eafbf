/** `spellwright` in a browser. It adds English to the lite entry's engine, so a page may import both. */
import { PACKED, VERSION } from "./browser-english.js";
import { unpack } from "./browser-packing.ts";
import { memory } from "./browser-platform.ts";

memory.bundled.en_US = { version: VERSION, read: () => unpack(PACKED) };

export * from "./browser-lite.ts";
