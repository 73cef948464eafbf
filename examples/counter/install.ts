/** Builds the C library, its host and the Python package into the prefix that is the first argument. */
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { homeOf, type Installation } from "../../cli/bindings/installation.ts";
import { installNative } from "../../cli/bindings/native.ts";
import { installPython } from "../../cli/bindings/python.ts";
import { findToolchain } from "../../cli/bindings/toolchain.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const installation: Installation = {
  prefix: resolve(process.argv[2] ?? here("dist")),
  name: "tally",
  cPrefix: "tally",
  version: "1.0.0",
  sonames: [],
  generated: here("generated"),
  runtime: here("../../runtime"),
};
const outfile = join(homeOf(installation), "dist/host.cjs");
await build({ entryPoints: [here("host.ts")], bundle: true, platform: "node", outfile });
await installNative(installation, findToolchain());
installPython(installation);
