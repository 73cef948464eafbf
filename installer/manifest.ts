/** Reads a `package.json`. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../runtime/error.ts";
import { InstallError } from "./error.ts";

export type Fields = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A folder without one has no fields. */
export function manifestIn(folder: string): Fields {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return {};
  let manifest: unknown;
  try {
    manifest = JSON.parse(readFileSync(path, "utf8").replace(/^\ufeff/, ""));
  } catch (thrown) {
    throw new InstallError(`${path}: ${messageOf(thrown)}`, { cause: thrown });
  }
  if (!isObject(manifest)) throw new InstallError(`${path}: It must hold an object.`);
  return manifest;
}
