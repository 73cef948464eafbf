/** The worker is given the dictionaries, so that a user's bundle has them only once. */
import { workerData } from "node:worker_threads";
import { type PackedModule, unpacking } from "../browser-packing.ts";

const [american, british] = workerData as PackedModule[];

export const bundled = { en_US: unpacking(american), en_GB: unpacking(british) };
