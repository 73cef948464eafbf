/** The whole generator: spec → checked model → one emitter a target → the files that differ. */
import { join, relative, sep } from "node:path";
import { Diagnostics } from "./diagnostics.ts";
import { readLock } from "./lock/file.ts";
import { applyHistory, lentClasses } from "./lock/history.ts";
import { buildModel } from "./model/build.ts";
import { checkModel } from "./model/checks.ts";
import type { Model } from "./model/model.ts";
import { finish } from "./output/finish.ts";
import { type Change, planChanges } from "./output/folder.ts";
import { importedRuntime, runtimeFiles } from "./runtime-files.ts";
import { parseSpecFile, type SpecText } from "./syntax/read-spec.ts";
import { checkNames } from "./targets/check-names.ts";
import { TARGETS } from "./targets/index.ts";

/** The checked model of a spec. It throws a `GenerationError` with every problem that the spec has. */
export function loadModel(spec: readonly SpecText[], lockFile = ""): Model {
  const [diagnostics, lock] = [new Diagnostics(), readLock(lockFile)];
  const languages = TARGETS.flatMap(({ language }) => language ?? []);
  const files = spec.flatMap((file) => parseSpecFile(file, languages, diagnostics) ?? []);
  // What an unreadable file declares would be reported as unknown everywhere else.
  if (files.length < spec.length) diagnostics.throwIfAny();
  const model = buildModel(
    files,
    { file: spec[0].path, line: 1, column: 1 },
    languages,
    lentClasses(lock),
    diagnostics,
  );
  if (model) {
    applyHistory(model, lock);
    checkModel(model, diagnostics);
    checkNames(model, TARGETS, diagnostics);
  }
  diagnostics.throwIfAny();
  return model as Model;
}

/** The changes that would make `folder` the output of `model`. Without a `runtime` to import, it gets a copy. */
export async function plan(model: Model, folder: string, runtime?: string): Promise<Change[]> {
  const imported = relative(join(folder, "target"), runtime ?? join(folder, "runtime")).replaceAll(sep, "/");
  const files = TARGETS.flatMap((target) => target.emit(model, { runtime: imported, runtimeFiles }));
  const copies = runtime === undefined ? importedRuntime(files) : [];
  return planChanges(folder, await Promise.all([...files, ...copies].map(finish)));
}
