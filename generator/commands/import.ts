/** `import`: drafts a spec and an engine from the types of a JavaScript library. */
import { existsSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import { format } from "prettier";
import { GenerationError } from "../diagnostics.ts";
import { loadModel } from "../generate.ts";
import { Draft } from "../import/draft.ts";
import { engineFor } from "../import/engine.ts";
import { draftOf } from "../import/exports.ts";
import type { Model } from "../model/model.ts";
import { callablesOf, isInterface, spell, typesOf } from "../model/queries.ts";
import { reachableFrom } from "../model/surfaces.ts";
import { checkedName, startProject } from "./project.ts";
import { projectFiles, STARTER_SPEC } from "./starter.ts";

/** Its package, or else the JavaScript beside it. */
function moduleOf(path: string): string {
  const whole = resolve(path).replaceAll(sep, "/");
  const inPackage = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(whole)?.[1];
  if (inPackage) return inPackage.replace(/^@types\/(.*?)__/, "@$1/").replace(/^@types\//, "");
  return relative(".", path)
    .replaceAll(sep, "/")
    .replace(/^(?!\.\.\/)/, "./")
    .replace(/\.d\.([cm]?)ts$/, ".$1js");
}

/** The model of the draft, less whatever the checks refuse. Taking one thing out may make others wrong. */
function accepted(draft: Draft): Model {
  for (;;) {
    const { text } = draft;
    try {
      return loadModel([{ path: STARTER_SPEC, text }]);
    } catch (thrown) {
      if (!(thrown instanceof GenerationError)) throw thrown;
      const faults = thrown.problems.flatMap((problem) => [/^[^:]*:(\d+):\d+: (.*)/s.exec(problem) ?? []]);
      const removed = faults.filter(([, line, why]) =>
        draft.removeAt(text, Number(line), why.replace(/ at spec\S+\d| Did you mean.*/g, "")),
      );
      if (removed.length === 0 || draft.text === text) throw thrown;
    }
  }
}

/** Takes out the types that were drafted for something which was then left out. */
function prune({ sections }: Draft, model: Model): void {
  const calls = callablesOf(model).filter(({ owner }) => !isInterface(owner));
  const used = new Set([...reachableFrom(calls.flatMap(typesOf))].map(spell));
  for (const entries of [sections.enums, sections.structs, sections.interfaces])
    for (const name of Object.keys(entries)) if (!used.has(name)) Reflect.deleteProperty(entries, name);
}

export async function importCommand(args: string[]): Promise<void> {
  const options = { name: { type: "string" }, from: { type: "string" } } as const;
  const { positionals, values } = parseArgs({ args, options, allowPositionals: true });
  const [path] = positionals;
  if (positionals.length !== 1 || !/\.d\.[cm]?ts$/.test(path))
    throw new Error("import takes one file of declarations, such as index.d.ts.");
  if (!existsSync(path)) throw new Error(`There is no "${path}".`);
  const draft = draftOf(path, checkedName(values.name, "--name"));
  prune(draft, accepted(draft));
  const model = accepted(draft);
  const omissions = [...draft.omissions].map((line) => `  ${line}`);
  if (model.functions.length + model.classes.length === 0)
    throw new Error(
      [`"${path}" exports no function or class that a spec can describe.`, ...omissions].join("\n"),
    );

  const engine = engineFor(model, draft.origins, values.from ?? moduleOf(path));
  // The spec and the engine are the draft. Of the rest, the project's own will do.
  const files = Object.entries(projectFiles(draft.text)).filter(
    ([file]) => file.startsWith("spec/") || !existsSync(file),
  );
  await startProject({
    ...Object.fromEntries(files),
    "engine.ts": await format(engine.text, { filepath: engine.path, printWidth: 110 }),
  });
  console.log(
    'Every number became a "double", and no call has an "effect", so none is repeated after a fork. Refine both in the spec.',
  );
  if (omissions.length > 0)
    console.log(["These could not be carried over as they are:", ...omissions].join("\n"));
}
