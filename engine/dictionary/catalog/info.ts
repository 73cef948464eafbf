/** The catalog as the interface describes it. */
import type { DictInfo, ModuleInfo } from "../../../generated/typescript/types.ts";
import type { Settings } from "../../config/settings.ts";
import { formatTag } from "../../text/languages.ts";
import { allListings, dictionaryFolders, LISTED_EXTENSIONS } from "./places.ts";

/** Where Aspell's own module stands in the order of modules. */
const MODULE_ORDER = 0.5;

export function moduleInfo(settings: Settings): ModuleInfo {
  return {
    name: "default",
    order: MODULE_ORDER,
    dictionaryFolders: Object.values(dictionaryFolders(settings)).flat(),
    dictionaryExtensions: LISTED_EXTENSIONS,
  };
}

export function dictionaryInfos(settings: Settings): DictInfo[] {
  const module = moduleInfo(settings);
  return allListings(settings).map(({ name, tag, varieties, size }) => ({
    name,
    code: formatTag(tag),
    variety: varieties.join("-"),
    size,
    sizeCode: String(size),
    module,
  }));
}
