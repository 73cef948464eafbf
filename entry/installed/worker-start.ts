/** The worker of the Promise form, as a file of the installed package. */
import { Worker, type WorkerOptions } from "node:worker_threads";
import { packageFile } from "../package.ts";

export function startWorker(options: WorkerOptions): Worker {
  return new Worker(packageFile("dist/worker.cjs"), options);
}
