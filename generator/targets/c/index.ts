/** The C library: its header, and the functions that marshal each call for the runtime. */
import { variantsOf } from "../../model/c-functions.ts";
import { structsPassed } from "../../model/operations.ts";
import { callablesOf, on } from "../../model/queries.ts";
import { claims, type Target, wordSet } from "../target.ts";
import { snakeCase } from "../words.ts";
import { folded } from "./folding.ts";
import { headerText } from "./header.ts";
import {
  castName,
  destructorName,
  enumConstant,
  errorConstant,
  errorNames,
  KEYWORDS,
  parameterNames,
  RESERVED_VALUES,
  RUNTIME_NAMES,
  typeName,
  valueName,
  variantName,
} from "./naming.ts";
import { sourceText } from "./source.ts";

export const c: Target = {
  name: "C",

  namespaces(model) {
    const { library } = model;
    const callables = on("c", callablesOf(model));
    const classes = on("c", model.classes);
    const enums = on("c", model.enums);
    const global = [
      ...claims([...enums, ...on("c", model.structs), ...classes], (each) => typeName(each, library)),
      ...enums.flatMap((each) => claims(each.values, (value) => enumConstant(each, value, library))),
      ...claims(model.errors, (error) => errorConstant(error, library)),
      ...claims(classes, (owner) => destructorName(owner, library)),
      ...claims(classes, (owner) => castName(owner, library)),
      ...callables.flatMap((by) =>
        variantsOf(by).map((variant) => ({ identifier: variantName(by, variant, library), by })),
      ),
    ];
    return [
      {
        reserved: wordSet(Object.values(errorNames(library)).join(" "), KEYWORDS, RUNTIME_NAMES),
        claims: global,
      },
      {
        reserved: RUNTIME_NAMES,
        claims: claims(structsPassed(callables), ({ name }) => `put_${snakeCase(name)}`),
      },
      ...on("c", model.structs).map(({ fields }) => ({
        reserved: KEYWORDS,
        claims: claims(fields, valueName),
      })),
      ...callables.map(({ parameters }) => ({
        reserved: RESERVED_VALUES,
        claims: parameters.flatMap((by) =>
          parameterNames(by, "wide").map((identifier) => ({ identifier, by })),
        ),
      })),
    ];
  },

  emit: (model) => [
    { path: `c/${model.library.cPrefix}.h`, text: folded(headerText(model)) },
    { path: `c/${model.library.cPrefix}.c`, text: folded(sourceText(model)) },
  ],
};
