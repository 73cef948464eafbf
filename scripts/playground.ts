/** `npm run playground [-- PORT]`: serves examples/playground to this machine only, bundled afresh at each load. */
import { join } from "node:path";
import { context } from "esbuild";
import { messageOf } from "../runtime/error.ts";
import { ROOT } from "./shared.ts";

const HOST = "127.0.0.1";
const FOLDER = join(ROOT, "examples/playground");

const given = process.argv.at(2);
if (given !== undefined && !(/^\d+$/.test(given) && Number(given) < 1 << 16)) {
  console.error(`"${given}" is not a port. Try: npm run playground -- 8080`);
  process.exit(2);
}

const bundler = await context({
  absWorkingDir: FOLDER,
  entryPoints: ["main.ts", "worker.ts"],
  bundle: true,
  format: "esm",
  outdir: FOLDER,
  write: false,
  logLevel: "warning",
});
try {
  // With no port given, esbuild takes the first that is free from 8000 on.
  const { port } = await bundler.serve({
    host: HOST,
    servedir: FOLDER,
    ...(given && { port: Number(given) }),
  });
  console.log(`The playground is at http://${HOST}:${port}/ (Ctrl+C stops it).`);
} catch (thrown) {
  console.error(`The playground cannot be served: ${messageOf(thrown)}`);
  process.exitCode = 1;
  await bundler.dispose();
}
