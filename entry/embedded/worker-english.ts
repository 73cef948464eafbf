/** The worker is given the dictionaries, so that a user's bundle has them only once. */
import { workerData } from "node:worker_threads";
import { type PackedExtras, type PackedModule, unpacking, unpackingExtras } from "../browser-packing.ts";

const [american, british, packed] = workerData as [PackedModule, PackedModule, PackedExtras];

export const bundled = { en_US: unpacking(american), en_GB: unpacking(british) };
export const extras = unpackingExtras(packed);
