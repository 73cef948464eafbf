/** The npm package `prettier`, behind the spec. */
import { readFile, writeFile } from "node:fs/promises";
import * as prettier from "prettier";
import { bindEngine } from "./generated/typescript/binding.ts";
import { errors } from "./generated/typescript/errors.ts";
import type { Json } from "./generated/typescript/types.ts";

async function format(source: string, options: prettier.Options): Promise<string> {
  try {
    return await prettier.format(source, options);
  } catch (thrown) {
    const { message, loc } = thrown as Error & { loc?: { start: { line: number; column: number } } };
    throw loc
      ? errors.syntax({ reason: message.split("\n")[0], line: loc.start.line, column: loc.start.column })
      : thrown;
  }
}

bindEngine({
  format: (source, options) => format(source, { ...options }),

  resolveConfig: async (path) =>
    ((await prettier.resolveConfig(path, { useCache: false })) as Json) ?? undefined,

  async *formatFiles(paths, signal) {
    for (const filepath of paths) {
      const options = { ...(await prettier.resolveConfig(filepath, { useCache: false })), filepath };
      const formatted = await format(await readFile(filepath, { encoding: "utf8", signal }), options);
      signal.throwIfAborted();
      await writeFile(filepath, formatted);
      yield filepath;
    }
  },
});
