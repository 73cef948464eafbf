/** Every test gets an empty home, and fails if it leaves an error result unhandled. */
import { afterEach, beforeEach, expect } from "vitest";
import { onUnhandledError, reportUnhandledErrors } from "../../runtime/unhandled.ts";
import { scratchFolder } from "./files.ts";

const unhandled: string[] = [];
onUnhandledError((error) => unhandled.push(error.stack ?? error.message));

for (const name of ["ASPELL_CONF", "DICPATH", "LC_ALL", "LC_CTYPE", "LC_MESSAGES", "XDG_CACHE_HOME"]) {
  Reflect.deleteProperty(process.env, name);
}
process.env.LANG = "C.UTF-8";

beforeEach(() => {
  process.env.HOME = scratchFolder();
});

afterEach(() => {
  reportUnhandledErrors();
  expect(unhandled.splice(0), "error results that nobody handled").toEqual([]);
});
