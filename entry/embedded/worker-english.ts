/** The worker is given the dictionaries, so that a user's bundle has them only once. */
import { workerData } from "node:worker_threads";
import { type PackedEnglish, unpacking } from "./unpacking.ts";

export const bundled = unpacking(workerData as PackedEnglish);
