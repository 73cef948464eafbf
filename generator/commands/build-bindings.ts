/** `build-bindings`: generates, bundles the engine as the C library's host, and installs it all. */
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { install } from "../../installer/install.ts";
import { readMetadata } from "../../installer/metadata.ts";
import { ownNotices } from "../../installer/notices.ts";
import { FLAGS, requestOf } from "../../installer/request.ts";
import { RUNTIME } from "../runtime-files.ts";
import { FOLDERS, generate } from "./generate.ts";
import { HostBundle } from "./host-bundle.ts";

const OPTIONS = {
  ...Object.fromEntries(FLAGS.map(({ name, value }) => [name, { type: value ? "string" : "boolean" }])),
  ...FOLDERS,
  engine: { type: "string", default: "engine.ts" },
  external: { type: "string", multiple: true },
} as const;

export async function buildBindingsCommand(args: string[]): Promise<void> {
  const options = parseArgs({ args, options: OPTIONS }).values;
  const request = requestOf(new Map(Object.entries(options).map(([name, value]) => [name, String(value)])));
  const { name, cPrefix, doc } = (await generate(options)).library;
  const metadata = readMetadata(".", { name, doc });
  const host = new HostBundle(options.external ?? []);
  await host.addHost(options.engine, options.out);
  const library = {
    name,
    cPrefix,
    metadata,
    sonames: [],
    generated: resolve(options.out),
    runtime: RUNTIME,
    furnish: (home: string) => host.installIn(home),
    notices: [...ownNotices(".", metadata), ...host.notices()],
  };
  await install(library, request, console.log);
}
