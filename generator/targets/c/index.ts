/** The C library: its header, and the functions that marshal each call for the runtime. */
import { variantsOf } from "../../model/c-functions.ts";
import { callablesOf, handleClasses, on } from "../../model/queries.ts";
import { claims, type Target, wordSet } from "../target.ts";
import { folded } from "./folding.ts";
import { headerText } from "./header.ts";
import {
  callbacksName,
  castName,
  destructorName,
  enumConstant,
  errorConstant,
  errorNames,
  fieldName,
  implementName,
  KEYWORDS,
  parameterNames,
  RUNTIME_NAMES,
  typeName,
  variantName,
} from "./naming.ts";
import { sourceText } from "./source.ts";

export const c: Target = {
  name: "C",

  namespaces(model) {
    const { library } = model;
    const callables = on("c", callablesOf(model));
    const classes = on("c", handleClasses(model));
    const interfaces = on("c", model.interfaces);
    const enums = on("c", model.enums);
    const global = [
      ...claims([...enums, ...on("c", model.structs), ...classes], (each) => typeName(each, library)),
      ...enums.flatMap((each) => claims(each.values, (value) => enumConstant(each, value, library))),
      ...claims(model.errors, (error) => errorConstant(error, library)),
      ...claims(classes, (owner) => destructorName(owner, library)),
      ...claims(classes, (owner) => castName(owner, library)),
      ...claims(interfaces, (owner) => callbacksName(owner, library)),
      ...claims(interfaces, (owner) => implementName(owner, library)),
      ...callables.flatMap((by) =>
        variantsOf(by).map((variant) => ({ identifier: variantName(by, variant, library), by })),
      ),
    ];
    return [
      {
        reserved: wordSet(Object.values(errorNames(library)).join(" "), KEYWORDS, RUNTIME_NAMES),
        claims: global,
      },
      ...on("c", model.structs).map(({ fields }) => ({
        reserved: KEYWORDS,
        claims: claims(fields, fieldName),
      })),
      ...callables.map(({ parameters }) => ({
        reserved: KEYWORDS,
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
