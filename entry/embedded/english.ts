/** The built-in dictionaries, as modules that a user's bundler takes along. */
import * as british from "../browser-british.js";
import * as american from "../browser-english.js";
import { unpacking } from "../browser-packing.ts";

export const bundled = { en_US: unpacking(american), en_GB: unpacking(british) };
