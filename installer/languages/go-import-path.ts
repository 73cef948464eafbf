/** The path by which a published Go module is imported. */
import { majorOf } from "../installation.ts";
import type { Setting } from "../language.ts";
import type { Metadata } from "../metadata.ts";

const HOST = /^[a-z\d][a-z\d-]*(?:\.[a-z\d-]+)+$/;
const ELEMENT = /^[\w~-](?:[\w.~-]*[\w~-])?$/;
/** Go refuses what Windows takes for a device, or for a shortened name. */
const RESERVED = /^(?:con|prn|aux|nul|com[1-9]|lpt[1-9]|[^.]*~\d+)(?:\.|$)/i;
const MAJOR_SUFFIX = /\/v[\d.]+$/;

function suffixFor(version: string): string {
  return majorOf(version) > 1 ? `/v${majorOf(version)}` : "";
}

function fault(path: string, version: string): string | undefined {
  const elements = path.split("/");
  if (!HOST.test(elements[0])) return "It must start with a domain, as example.org/team/library does.";
  const bad = elements.find((element) => !ELEMENT.test(element) || RESERVED.test(element));
  if (bad !== undefined) return `Go does not take ${JSON.stringify(bad)} as a part of a path.`;
  const suffix = MAJOR_SUFFIX.exec(path)?.[0];
  if (suffix && suffix !== suffixFor(version))
    return `"${suffix}" does not go with version ${version}. Leave it out, and it is added from version 2 on.`;
  return undefined;
}

export const GO_IMPORT_PATH: Setting = {
  key: "goImportPath",
  help: "the Go module's path (the folder go/ of the package in its repository)",
  fault,
};

/** Undefined if none is given, and there is no repository whose address Go takes. */
export function importPathOf({
  settings,
  repository,
  repositoryFolder,
  version,
}: Metadata): string | undefined {
  // The address of a folder's page has a branch and the folder in it.
  const [address, shown] =
    repository?.replace(/^https?:\/\//, "").split(/(?<=\/.+\/.+?)(?:\/-)?\/tree\/[^/]+\/?/) ?? [];
  const path =
    settings[GO_IMPORT_PATH.key] ??
    (address && [address, repositoryFolder ?? shown, "go"].filter(Boolean).join("/"));
  return path && !fault(path, version) ? path.replace(MAJOR_SUFFIX, "") + suffixFor(version) : undefined;
}
