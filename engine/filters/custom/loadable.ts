/** A filter on `filter-path`: a description, which is data, and a module beside it, which is code. */
import { errors } from "../../../generated/typescript/errors.ts";
import type { FilterDefinition } from "../../../generated/typescript/types.ts";
import { LibraryError, messageOf } from "../../../runtime/error.ts";
import { read } from "../../files.ts";
import { withoutExtension } from "../../paths.ts";
import type { Platform } from "../../platform.ts";
import { type CustomKind, customKind } from "./custom-kind.ts";
import { readDescriptionFile } from "./description-file.ts";

const MODULE_EXTENSIONS = [".cjs", ".js", ".mjs"];

function loadCreate(platform: Platform, described: string, isTrusted: boolean): FilterDefinition["create"] {
  const candidates = MODULE_EXTENSIONS.map((extension) => withoutExtension(described) + extension);
  const path = candidates.find((each) => platform.isFile(each));
  if (!path)
    throw errors.cantReadFile({ file: candidates[0] }).because(`It is the code that ${described} describes.`);
  const refusal = (reason: string): Error =>
    errors.operationNotSupported({ what: `loading "${path}".` }).because(reason);
  if (!isTrusted)
    throw refusal(
      "A project's configuration can not run code. To allow it, give --add-filter-path yourself.",
    );
  if (!platform.loadModule) throw refusal("Here a filter can only be registered.");
  let exported: Partial<FilterDefinition> | undefined;
  try {
    exported = platform.loadModule(path) as typeof exported;
  } catch (thrown) {
    throw errors.cantReadFile({ file: path }).because(messageOf(thrown).split("\n")[0]);
  }
  if (typeof exported?.create !== "function")
    throw errors.emptyFilter({ filter: path }).because('It must export a function "create".');
  return exported.create;
}

/** `isTrusted` says whether the user gave the folder. If not, the filter is known but cannot be used. */
export function loadableKind(platform: Platform, name: string, path: string, isTrusted: boolean): CustomKind {
  const description = readDescriptionFile(read(platform, path));
  try {
    return customKind({ name, ...description }, () => loadCreate(platform, path, isTrusted));
  } catch (thrown) {
    throw thrown instanceof LibraryError ? thrown.inFile(path) : thrown;
  }
}
