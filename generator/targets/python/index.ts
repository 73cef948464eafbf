/** The Python package: the whole API in Python's own style, over the C library. */
import type { Model } from "../../model/model.ts";
import { callablesOf, membersOf, on } from "../../model/queries.ts";
import { claims, type GeneratedFile, type Target, wordSet } from "../target.ts";
import { fileText } from "../words.ts";
import { apiBlocks } from "./api.ts";
import { callBlocks, isInPython } from "./calls.ts";
import { errorBlocks, typeBlocks } from "./data.ts";
import {
  baseException,
  className,
  exceptionName,
  KEYWORDS,
  memberName,
  RESERVED_MEMBERS,
  RESERVED_TYPES,
  RESERVED_VALUES,
} from "./naming.ts";
import { docstring, importLines, stringLiteral, tuple } from "./types.ts";

const PACKAGE_IMPORTS = {
  ".": ["_calls", "_errors", "_types"],
  "._bridge": ["Handle", "LibraryError", "Object", "Reader", "Setting", "Writer", "call", "connect"],
};

function moduleFile(
  { library }: Model,
  name: string,
  doc: string,
  blocks: readonly string[][],
): GeneratedFile {
  const head = [...docstring(doc), "", ...importLines(blocks, PACKAGE_IMPORTS)];
  return { path: `python/${library.name}/${name}.py`, text: fileText([head, ...blocks], 2) };
}

function packageFile(model: Model): GeneratedFile {
  const { library } = model;
  const exported = Object.entries({
    _api: [...on("python", model.classes).map(className), ...on("python", model.functions).map(memberName)],
    _bridge: ["Setting"],
    _errors: [baseException(library), ...model.errors.map(exceptionName)],
    _types: on("python", [...model.enums, ...model.structs]).map(className),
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
          .flatMap(([, names]) => names)
          .sort()
          .map(stringLiteral),
      )}`,
    ],
  ]);
  return { path: `python/${library.name}/__init__.py`, text };
}

export const python: Target = {
  name: "Python",

  namespaces(model) {
    const classes = on("python", model.classes);
    const structs = model.structs.filter(isInPython);
    const global = [
      ...claims([...model.enums.filter(isInPython), ...structs, ...classes], className),
      ...claims(model.errors, exceptionName),
      ...claims(on("python", model.functions), memberName),
    ];
    return [
      { reserved: KEYWORDS, claims: claims([model.library], ({ name }) => name) },
      { reserved: wordSet(baseException(model.library), RESERVED_TYPES), claims: global },
      ...classes.map((owner) => ({
        reserved: owner.event ? wordSet("events", RESERVED_MEMBERS) : RESERVED_MEMBERS,
        claims: claims(on("python", membersOf(owner)), memberName),
      })),
      ...structs.map(({ fields }) => ({ reserved: KEYWORDS, claims: claims(fields, memberName) })),
      ...callablesOf(model)
        .filter(isInPython)
        .map(({ parameters }) => ({ reserved: RESERVED_VALUES, claims: claims(parameters, memberName) })),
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
