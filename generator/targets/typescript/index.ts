/** The typed API, and the contract that the engine implements. */
import { callablesOf, engineClasses, membersOf } from "../../model/queries.ts";
import { claims, type Target, wordSet } from "../target.ts";
import { apiFile, indexFile } from "./api.ts";
import { bindingFile, contractFile } from "./contract.ts";
import { keysFile, optionsOf, typesFile } from "./data.ts";
import { errorsFile } from "./errors.ts";
import {
  errorClass,
  eventType,
  RESERVED_FUNCTIONS,
  RESERVED_MEMBERS,
  RESERVED_TYPES,
  RESERVED_VALUES,
  typeName,
  valueName,
} from "./naming.ts";

export const typescript: Target = {
  name: "TypeScript",

  namespaces(model) {
    const classes = engineClasses(model);
    const types = [...model.enums, ...model.structs, ...classes, ...model.interfaces];
    const derived = classes.flatMap((owner) => [
      ...claims(owner.constructors.slice(0, 1), () => `${typeName(owner)}Constructors`),
      ...claims(owner.event?.events ?? [], (event) => eventType(owner, event)),
    ]);
    const free = new Set<string>();
    return [
      {
        reserved: wordSet(errorClass(model.library), RESERVED_TYPES),
        claims: [...claims(types, typeName), ...derived],
      },
      { reserved: RESERVED_FUNCTIONS, claims: claims(model.functions, valueName) },
      { reserved: free, claims: claims(model.errors, valueName) },
      {
        reserved: free,
        claims: model.keys.flatMap((by) => optionsOf(by).map(({ name }) => ({ identifier: name, by }))),
      },
      ...classes.map((owner) => ({
        reserved: RESERVED_MEMBERS,
        claims: claims(
          membersOf(owner).filter((each) => !each.builtin),
          valueName,
        ),
      })),
      ...model.structs.map(({ fields }) => ({ reserved: free, claims: claims(fields, valueName) })),
      ...model.interfaces.map(({ fields, methods }) => ({
        reserved: free,
        claims: claims([...fields, ...methods], valueName),
      })),
      ...[...callablesOf(model), ...model.interfaces.flatMap(({ methods }) => methods)].map(
        ({ parameters }) => ({
          reserved: RESERVED_VALUES,
          claims: claims(parameters, valueName),
        }),
      ),
    ];
  },

  emit: (model, paths) =>
    [typesFile, keysFile, errorsFile, contractFile, bindingFile, apiFile, indexFile].map((file) =>
      file(model, paths),
    ),
};
