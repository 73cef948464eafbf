/** The built-in dictionaries, as modules that a user's bundler takes along. */
import * as british from "../browser-british.js";
import * as american from "../browser-english.js";
import { unpacking } from "./unpacking.ts";

export const bundled = unpacking({ american, british });
