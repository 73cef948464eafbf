/** The worker of the Promise form, as a string that a user's bundler takes along. */
import { Worker, type WorkerOptions } from "node:worker_threads";
import * as british from "../browser-british.js";
import * as american from "../browser-english.js";
import { EXTRAS } from "../browser-extras.js";

/** The build puts the worker's bundle here. */
declare const WORKER_SOURCE: string;

export function startWorker(options: WorkerOptions): Worker {
  const workerData = [{ ...american }, { ...british }, EXTRAS];
  return new Worker(WORKER_SOURCE, { ...options, eval: true, workerData });
}
