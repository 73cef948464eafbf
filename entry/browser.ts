/** `spellwright` in a browser. It adds English to the lite entry's engine, so a page may import both. */
import * as english from "./browser-english.js";
import { unpacking } from "./browser-packing.ts";
import { memory } from "./browser-platform.ts";

memory.bundled.en_US = unpacking(english);

export * from "./browser-lite.ts";
