/** A header-only C++17 wrapper of the C library. */
import type { Declaration } from "../../model/model.ts";
import { on } from "../../model/queries.ts";
import { folded } from "../c/folding.ts";
import { claims, type Target } from "../target.ts";
import { fileText } from "../words.ts";
import { classLines, definitionLines, wrappedClasses, wrappedMembers } from "./classes.ts";
import { dataLines } from "./data.ts";
import { RESERVED_MEMBERS, RESERVED_TYPES, RESERVED_VALUES, typeName, valueName } from "./naming.ts";
import { supportLines } from "./support.ts";

const STANDARD_HEADERS = [
  "climits",
  "memory",
  "optional",
  "stdexcept",
  "string",
  "string_view",
  "utility",
  "vector",
];

export const cpp: Target = {
  name: "C++",

  namespaces(model) {
    const classes = wrappedClasses(model);
    const functions = on("c", model.functions);
    const structs = on("c", model.structs).filter(({ union }) => !union);
    const members: (readonly Declaration[])[] = [
      functions,
      ...classes.map(wrappedMembers),
      ...structs.map(({ fields }) => fields),
    ];
    return [
      { reserved: RESERVED_MEMBERS, claims: claims([model.library], ({ name }) => name) },
      {
        reserved: RESERVED_TYPES,
        claims: claims([...on("c", model.enums), ...structs, ...classes], typeName),
      },
      ...members.map((each) => ({ reserved: RESERVED_MEMBERS, claims: claims(each, valueName) })),
      ...[...functions, ...classes.flatMap(wrappedMembers)].map(({ parameters }) => ({
        reserved: RESERVED_VALUES,
        claims: claims(parameters, valueName),
      })),
    ];
  },

  emit(model) {
    const { library } = model;
    const classes = wrappedClasses(model);
    const text = fileText([
      ["#pragma once"],
      STANDARD_HEADERS.map((name) => `#include <${name}>`),
      [`#include "${library.cPrefix}.h"`],
      [`namespace ${library.name} {`],
      supportLines(library),
      dataLines(model),
      classes.map((owner) => `class ${typeName(owner)};`),
      ...classes.map((owner) => classLines(owner, model)),
      ...[...classes.flatMap(wrappedMembers), ...on("c", model.functions)].map((each) =>
        definitionLines(each, model),
      ),
      [`}  // namespace ${library.name}`],
    ]);
    return [{ path: `cpp/${library.name}.hpp`, text: folded(text) }];
  },
};
