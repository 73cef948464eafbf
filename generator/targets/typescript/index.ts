/** The typed API, and the contract that the engine implements. */
import { hasAsyncCalls, usesJson } from "../../model/calls.ts";
import { optionsOf } from "../../model/keys.ts";
import { callablesOf, declaredMethods, engineClasses, membersOf } from "../../model/queries.ts";
import { claims, LINE_COMMENT, type Target, wordSet } from "../target.ts";
import { apiFile, indexFile } from "./api.ts";
import { rangesFile } from "./checks.ts";
import { bindingFile, contractFile } from "./contract.ts";
import { constantsFile, keysFile, typesFile } from "./data.ts";
import { errorsFile } from "./errors.ts";
import {
  callableName,
  constantName,
  errorClass,
  eventType,
  optionName,
  parameterName,
  RESERVED_TYPES,
  typeName,
  valueName,
} from "./naming.ts";

/** What the code for asynchronous calls and iterators uses. */
const LAZY_TYPES = wordSet("AbortSignal AsyncIterable AsyncIterableIterator Iterable");

export const typescript: Target = {
  name: "TypeScript",
  marks: { ".ts": LINE_COMMENT },
  language: { name: "typescript", isStrict: true },

  namespaces(model) {
    const classes = engineClasses(model);
    const types = [...model.enums, ...model.structs, ...classes, ...model.interfaces];
    const isLazy = hasAsyncCalls(model) || model.classes.some(({ yields }) => yields);
    const derived = classes.flatMap((owner) => [
      ...claims(owner.constructors.slice(0, 1), () => `${typeName(owner)}Constructors`),
      ...claims(owner.event?.events ?? [], (event) => eventType(owner, event)),
    ]);
    return [
      {
        reserved: wordSet(
          errorClass(model.library),
          RESERVED_TYPES,
          usesJson(model) ? ["Json"] : [],
          isLazy ? LAZY_TYPES : [],
        ),
        claims: [...claims(types, typeName), ...derived],
      },
      { claims: claims(model.functions, callableName) },
      { claims: claims(model.constants, constantName) },
      { claims: claims(model.errors, valueName) },
      {
        claims: optionsOf(model.keys).map(({ name, key }) => ({ identifier: optionName(name), by: key })),
      },
      ...classes.map((owner) => ({
        claims: claims(
          membersOf(owner).filter((each) => !each.builtin),
          callableName,
        ),
      })),
      ...model.structs.map(({ fields }) => ({ claims: claims(fields, valueName) })),
      ...model.interfaces.map((each) => ({
        claims: claims([...each.fields, ...declaredMethods(each)], valueName),
      })),
      ...callablesOf(model).map(({ parameters }) => ({ claims: claims(parameters, parameterName) })),
    ];
  },

  emit: (model, paths) => [
    ...[typesFile, keysFile, errorsFile, contractFile, rangesFile, bindingFile, apiFile, indexFile].map(
      (file) => file(model, paths),
    ),
    ...constantsFile(model),
  ],
};
