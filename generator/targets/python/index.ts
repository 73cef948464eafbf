/** The Python package: the whole API in Python's own style, over the C library. */
import { usesJson } from "../../model/calls.ts";
import type { Callable, Model } from "../../model/model.ts";
import { callablesOf, handleClasses, membersOf, on } from "../../model/queries.ts";
import {
  claims,
  type GeneratedFile,
  libraryNamespace,
  type Namespace,
  type Target,
  unreserved,
  wordSet,
} from "../target.ts";
import { fileText } from "../words.ts";
import { apiBlocks } from "./api.ts";
import { callBlocks, isInPython } from "./calls.ts";
import { errorBlocks, typeBlocks } from "./data.ts";
import {
  baseException,
  caseName,
  className,
  enumMember,
  eventName,
  exceptionName,
  KEYWORDS,
  memberName,
  MODULES,
  parameterName,
  RESERVED_TYPES,
  waitingName,
} from "./naming.ts";
import { docstring, importLines, stringLiteral, tuple } from "./types.ts";

const PACKAGE_IMPORTS = {
  ".": ["_api", "_bridge", "_calls", "_errors", "_idioms", "_tasks", "_types"],
};

function wireTypes(model: Model): string[] {
  return usesJson(model) ? ["Json", "Setting"] : ["Setting"];
}

/** An asynchronous call has a second name, for its form that waits. */
function callClaims(callables: readonly Callable[]): Namespace["claims"] {
  const own = on("python", callables);
  return [
    ...claims(own, memberName),
    ...claims(
      own.filter(({ isAsync }) => isAsync),
      waitingName,
    ),
  ];
}

/** By module, since the spec's own names are bare in some of them. */
const FROM_BRIDGE = {
  _api: ["Object"],
  _calls: ["Handle", "Reader", "Writer", "call", "connect"],
  _errors: ["LibraryError"],
  _types: [],
};

function moduleFile(
  model: Model,
  name: keyof typeof FROM_BRIDGE,
  doc: string,
  blocks: readonly string[][],
): GeneratedFile {
  const head = [
    ...docstring(doc),
    "",
    ...importLines(blocks, { ...PACKAGE_IMPORTS, "._bridge": FROM_BRIDGE[name], "._wire": wireTypes(model) }),
  ];
  return { path: `python/${model.library.name}/${name}.py`, text: fileText([head, ...blocks], 2) };
}

/** What `_types.py` has beside enums and structs. */
function derivedClaims({ classes, structs, constants }: Model): Namespace["claims"] {
  return [
    ...on("python", classes).flatMap((owner) =>
      claims(owner.event?.events ?? [], (event) => eventName(owner, event)),
    ),
    ...on("python", structs).flatMap((struct) =>
      claims(struct.cases ?? [], (each) => caseName(struct, each)),
    ),
    ...claims(on("python", constants), enumMember),
  ];
}

/** The context manager that sets a deadline. It gives way to a function of the spec's. */
function deadlineName({ functions }: Model): string {
  return unreserved("deadline", new Set(callClaims(functions).map(({ identifier }) => identifier)));
}

function packageFile(model: Model): GeneratedFile {
  const { library } = model;
  const deadline = deadlineName(model);
  const exported = Object.entries({
    _api: [
      ...on("python", handleClasses(model)).map(className),
      ...callClaims(model.functions).map(({ identifier }) => identifier),
    ],
    _bridge: [deadline === "deadline" ? deadline : `deadline as ${deadline}`],
    _errors: [baseException(library), ...model.errors.map(exceptionName)],
    _types: [
      ...on("python", [...model.enums, ...model.structs]).map(className),
      ...derivedClaims(model).map(({ identifier }) => identifier),
      "Options",
    ],
    _wire: wireTypes(model),
  }).filter(([, names]) => names.length > 0);
  const text = fileText([
    docstring(
      `${library.name} for Python. A failure is raised as a subclass of \`${baseException(library)}\`.`,
    ),
    exported.map(
      ([module, names]) => `from .${module} import ${names.length > 1 ? tuple(names.toSorted()) : names[0]}`,
    ),
    [
      `__all__ = ${tuple(
        exported
          .flatMap(([module, names]) => (module === "_bridge" ? deadline : names))
          .sort()
          .map(stringLiteral),
      )}`,
    ],
  ]);
  return { path: `python/${library.name}/__init__.py`, text };
}

export const python: Target = {
  name: "Python",
  language: { name: "python", isStrict: true },
  givenNames: (model) => [["deadline", deadlineName(model)]],

  namespaces(model) {
    const classes = on("python", handleClasses(model));
    const structs = model.structs.filter(isInPython);
    const global = [
      ...claims([...model.enums.filter(isInPython), ...structs, ...classes], className),
      ...derivedClaims(model),
      ...claims(model.errors, exceptionName),
      ...callClaims(model.functions),
    ];
    return [
      { reserved: KEYWORDS, claims: claims([model.library], ({ name }) => name) },
      libraryNamespace(model, MODULES),
      { reserved: wordSet(baseException(model.library), RESERVED_TYPES, wireTypes(model)), claims: global },
      ...classes.map((owner) => ({ claims: callClaims(membersOf(owner)) })),
      ...structs.map(({ fields }) => ({ claims: claims(fields, memberName) })),
      ...callablesOf(model)
        .filter(isInPython)
        .map(({ parameters }) => ({ claims: claims(parameters, parameterName) })),
    ];
  },

  emit: (model) => [
    packageFile(model),
    moduleFile(model, "_types", "Enums and records.", typeBlocks(model)),
    moduleFile(model, "_errors", "The error tree.", errorBlocks(model)),
    moduleFile(model, "_calls", "One function for each call that crosses to the library.", callBlocks(model)),
    moduleFile(model, "_api", "The classes and functions.", apiBlocks(model)),
    { path: `python/${model.library.name}/py.typed`, text: "" },
  ],
};
