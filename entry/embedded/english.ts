/** The built-in dictionaries, as modules that a user's bundler takes along. */
import * as british from "../browser-british.js";
import * as american from "../browser-english.js";
import { EXTRAS } from "../browser-extras.js";
import { unpacking, unpackingExtras } from "../browser-packing.ts";

export const bundled = { en_US: unpacking(american), en_GB: unpacking(british) };
export const extras = unpackingExtras(EXTRAS);
