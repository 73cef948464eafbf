/** The C library: its header, and the functions that marshal each call for the runtime. */
import { formsOn, hasAsyncCalls } from "../../model/calls.ts";
import { callablesOf, handleClasses, on } from "../../model/queries.ts";
import { BLOCK_COMMENT, claims, libraryNamespace, type Target, wordSet } from "../target.ts";
import { accessorsOf } from "./data.ts";
import { folded } from "./folding.ts";
import { headerText } from "./header.ts";
import {
  asyncNames,
  callbacksName,
  castName,
  commonNames,
  constantName,
  destructorName,
  enumConstant,
  enumsOf,
  errorConstant,
  errorNames,
  fieldName,
  implementName,
  KEYWORDS,
  parameterNames,
  RUNTIME_NAMES,
  symbolsOf,
  SYSTEM_NAMES,
  textName,
  typeName,
} from "./naming.ts";
import { sourceText } from "./source.ts";

export const c: Target = {
  name: "C",
  marks: { ".c": BLOCK_COMMENT, ".h": BLOCK_COMMENT },
  language: { name: "c", isStrict: true, namesAreWords: true },
  givenNames: (model) => Object.entries(commonNames(model)),

  namespaces(model) {
    const { library } = model;
    const callables = formsOn("c", callablesOf(model));
    const classes = on("c", handleClasses(model));
    const interfaces = on("c", model.interfaces);
    const enums = enumsOf(model);
    const global = [
      ...claims([...enums, ...on("c", model.structs), ...classes], (each) => typeName(each, library)),
      ...enums.flatMap((each) => claims(each.values, (value) => enumConstant(each, value, library))),
      ...claims(model.errors, (error) => errorConstant(error, library)),
      ...claims(classes, (owner) => destructorName(owner, library)),
      ...claims(classes, (owner) => castName(owner, library)),
      ...claims(interfaces, (owner) => callbacksName(owner, library)),
      ...claims(interfaces, (owner) => implementName(owner, library)),
      ...claims(on("c", model.constants), (constant) => constantName(constant, library)),
      ...enums.flatMap((each) =>
        claims(textName(each, library) ? [each] : [], () => textName(each, library) ?? ""),
      ),
      ...accessorsOf(model).map(({ name, parameter }) => ({ identifier: name, by: parameter })),
      ...callables.flatMap((by) => symbolsOf(by, library).map((identifier) => ({ identifier, by }))),
    ];
    const ofAsync = hasAsyncCalls(model, "c") ? Object.values(asyncNames(library)) : [];
    return [
      libraryNamespace(model, SYSTEM_NAMES, library.cPrefix),
      {
        reserved: wordSet(Object.values(errorNames(library)).join(" "), KEYWORDS, RUNTIME_NAMES, ofAsync),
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
