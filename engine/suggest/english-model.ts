import type { Sections } from "../dictionary/format/container.ts";
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import type { StemTable } from "../dictionary/format/stem-table.ts";
import { EditModel } from "./edit-model.ts";
import { weightsOf } from "./network.ts";

/** What was fitted for English. It travels in each bundled dictionary, and serves every English one. */
export interface EnglishModel {
  readonly edits: EditModel;
  readonly weights: Float32Array;
  /** Words with their rarities. */
  readonly frequencies: StemTable;
}

/** `weights` are in units of `WEIGHT_UNIT`. */
export function englishModelSections(edits: EditModel, weights: readonly number[]): Sections {
  return { ...edits.sections(), "ranker.weights": new Uint16Array(Int16Array.from(weights).buffer) };
}

export function hasEnglishModel({ container }: Dictionary): boolean {
  return container.has("ranker.weights");
}

export function englishModelOf({ container, stems }: Dictionary): EnglishModel {
  const weights = weightsOf(Int16Array.from(container.u16("ranker.weights")));
  return { edits: EditModel.from(container), weights, frequencies: stems };
}
