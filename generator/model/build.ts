/** From the spec's syntax to a checked model, in passes. Start reading here. */
import type { Diagnostics, Location, Word } from "../diagnostics.ts";
import type { FileSyntax, LibrarySyntax } from "../syntax/grammar.ts";
import { GroupBuilder } from "./declarations.ts";
import { buildErrors } from "./errors.ts";
import { buildKeys } from "./keys.ts";
import { declaration } from "./members.ts";
import type { ErrorDefinition, Language, Library, Model } from "./model.ts";
import { callablesOf, surfacesOf } from "./queries.ts";
import type { Scope } from "./scope.ts";
import { settleSurfaces } from "./surfaces.ts";

/** The errors that the runtime itself gives. A library has them under these names unless it names others. */
const RUNTIME_ERRORS = {
  "host error": ["engine unavailable", "The engine is unavailable."],
  "usage error": ["invalid call", "The call is invalid."],
  "engine error": ["engine bug", "The engine has a bug."],
  "callback error": ["callback failed", "A callback failed."],
  "cancel error": ["cancelled", "The call was cancelled."],
  "deadline error": ["deadline exceeded", "The call did not finish by its deadline."],
} as const;

function buildLibrary(
  syntax: LibrarySyntax,
  errors: Scope<ErrorDefinition>,
  isAsync: boolean,
  diagnostics: Diagnostics,
): Library {
  const error = (name: Word): ErrorDefinition =>
    errors.find(name) ?? { ...declaration({ name }), parameters: [] };
  const runtimeError = (key: keyof typeof RUNTIME_ERRORS): ErrorDefinition => {
    const [text, message] = RUNTIME_ERRORS[key];
    const name = syntax[key] ?? { text, at: syntax.name.at };
    if (!syntax[key] && !errors.has(text))
      errors.declare(name, { ...declaration({ name }), parameters: [], message });
    return error(name);
  };
  const cPrefix = (syntax["c prefix"] ?? syntax.name).text;
  const { pythonic } = syntax;
  if (pythonic && pythonic.exceptions.filter((exception) => !exception.error).length !== 1) {
    diagnostics.report(
      pythonic.module.at,
      'Exactly one exception must be without an "error", to take the rest.',
    );
  }
  if (pythonic?.module.text === syntax.name.text)
    diagnostics.report(
      pythonic.module.at,
      "The library's own Python package has this name already. Choose another.",
    );
  return {
    name: syntax.name.text,
    at: syntax.name.at,
    doc: syntax.doc?.trim() ?? "",
    cPrefix,
    cErrorPrefix: syntax["c error prefix"]?.text ?? `${cPrefix}_failure`,
    hostError: runtimeError("host error"),
    usageError: runtimeError("usage error"),
    engineError: runtimeError("engine error"),
    callbackError: runtimeError("callback error"),
    cancelError: isAsync || syntax["cancel error"] ? runtimeError("cancel error") : undefined,
    deadlineError: runtimeError("deadline error"),
    isSideBySide: syntax["side by side"] ?? false,
    pythonic: pythonic && {
      module: pythonic.module.text,
      exceptions: pythonic.exceptions.map((each) => ({
        ...declaration(each),
        error: each.error && error(each.error),
      })),
    },
  };
}

/** The model, as far as it can be built. It has yet to be checked. */
export function buildModel(
  files: readonly FileSyntax[],
  start: Location,
  languages: readonly Language[],
  lent: ReadonlySet<string>,
  diagnostics: Diagnostics,
): Model | undefined {
  const errors = buildErrors(
    files.flatMap((file) => file.errors ?? []),
    diagnostics,
  );
  const keys = buildKeys(files, diagnostics);
  const groups = new GroupBuilder(files, surfacesOf(languages), lent, diagnostics).build();

  const [library, ...others] = files.flatMap((file) => file.library ?? []);
  for (const other of others) diagnostics.duplicate("library", other.name, library.name.at);
  if (!library) {
    diagnostics.report(
      start,
      'No file of the spec describes the "library". Add "library: { name: NAME }" to one.',
    );
    return undefined;
  }

  const isAsync = groups.flatMap(callablesOf).some((callable) => callable.isAsync);
  const model: Model = {
    library: buildLibrary(library, errors, isAsync, diagnostics),
    languages,
    groups,
    errors: errors.values(),
    keys,
    enums: groups.flatMap((group) => group.enums),
    structs: groups.flatMap((group) => group.structs),
    classes: groups.flatMap((group) => group.classes),
    interfaces: groups.flatMap((group) => group.interfaces),
    functions: groups.flatMap((group) => group.functions),
    constants: groups.flatMap((group) => group.constants),
  };
  settleSurfaces(model);
  return model;
}
