/** `build-bindings`: generates, bundles the engine as the C library's host, and installs it all. */
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { install } from "../../installer/install.ts";
import { copy } from "../../installer/installation.ts";
import { RUNTIME } from "../runtime-files.ts";
import { FOLDERS, generate } from "./generate.ts";
import { HostBundle } from "./host-bundle.ts";
import { packageVersion } from "./manifest.ts";

const OPTIONS = {
  ...FOLDERS,
  engine: { type: "string", default: "engine.ts" },
  external: { type: "string", multiple: true },
  prefix: { type: "string" },
  wheel: { type: "string" },
  "with-node": { type: "boolean" },
} as const;

export async function buildBindingsCommand(args: string[]): Promise<void> {
  const request = parseArgs({ args, options: OPTIONS }).values;
  if (!request.prefix && !request.wheel)
    throw new Error("Say where to install, with --prefix DIR or --wheel DIR.");
  const { name, cPrefix } = (await generate(request)).library;
  const host = new HostBundle(request.external ?? []);
  await host.addHost(request.engine, request.out);
  const furnish = (home: string): void => {
    host.installIn(home);
    for (const file of readdirSync(".")) if (/^(?:LICENSE|NOTICE)/.test(file)) copy(file, join(home, file));
  };
  const library = {
    name,
    cPrefix,
    version: packageVersion(),
    sonames: [],
    generated: resolve(request.out),
    runtime: RUNTIME,
    furnish,
  };
  await install(library, { ...request, withNode: request["with-node"] }, console.log);
}
