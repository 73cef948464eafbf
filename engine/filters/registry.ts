import { errors } from "../../generated/typescript/errors.ts";
import type { Settings } from "../config/settings.ts";
import { Pipeline } from "./pipeline.ts";
import { urlFilter } from "./url.ts";

/** A function that makes the filters that the settings ask for, afresh for each document. */
export function pipelineMaker(settings: Settings): () => Pipeline {
  const mode = settings.text("mode");
  if (mode !== "url" && mode !== "none") throw errors.unknownMode({ mode });
  const names = mode === "none" && !settings.isSet("filter") ? [] : settings.list("filter");
  for (const filter of names) if (filter !== "url") throw errors.noSuchFilter({ filter });
  return () => new Pipeline(names.map(() => urlFilter));
}
