/** The thread behind `spellwright/promises`. */
import { parentPort } from "node:worker_threads";
import { serveWorker } from "../generated/promises/client.ts";
import * as api from "./index.ts";

if (parentPort) serveWorker(api, parentPort);
