/** `spellwright/promises`: the same API, with the engine in a worker. */
import { SHARE_ENV } from "node:worker_threads";
import { client } from "../generated/promises/client.ts";
import { reportUnhandledErrors } from "../runtime/unhandled.ts";
import { startWorker } from "./installed/worker-start.ts";

// The program's own flags, such as --input-type or a loader, are not meant for this script.
client.bind(() => startWorker({ env: SHARE_ENV, execArgv: [] }));
process.on("exit", reportUnhandledErrors);

export * from "../generated/promises/index.ts";
