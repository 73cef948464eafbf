/** A header-only C++17 wrapper of the C library. */
import { hasAsyncCalls } from "../../model/calls.ts";
import type { Callable, Model } from "../../model/model.ts";
import { callablesOf, on } from "../../model/queries.ts";
import { folded } from "../c/folding.ts";
import { QUIET } from "../c/types.ts";
import { BLOCK_COMMENT, claims, libraryNamespace, type Namespace, type Target, wordSet } from "../target.ts";
import { fileText, indented } from "../words.ts";
import { classLines, definitionLines, futureName, wrappedClasses, wrappedMembers } from "./classes.ts";
import {
  type Converter,
  dataConverters,
  enumAndSettingLines,
  holdsHandles,
  itemsFunction,
  structLines,
  wrappedStructs,
} from "./data.ts";
import { deadlineLines } from "./deadline.ts";
import { GLOBAL_NAMES } from "./global-names.ts";
import { idiomBlocks, idiomHeaders } from "./idioms.ts";
import { absentMethodLines, adapterLines, interfaceConverters, interfaceLines } from "./interfaces.ts";
import {
  caseName,
  deadlineName,
  memberName,
  parameterName,
  RESERVED_MEMBERS,
  RESERVED_TYPES,
  typeName,
} from "./naming.ts";
import { callbackSupportLines, exceptionLines, supportLines } from "./support.ts";
import { Conversions } from "./types.ts";

const STANDARD_HEADERS =
  `chrono climits cstdint exception iterator map memory mutex optional stdexcept string string_view
  type_traits utility variant vector`.split(/\s+/);

function declarations(functions: readonly Converter[]): string[] {
  return functions.map(({ head }) => `inline ${head};`);
}

function definitions(functions: readonly Converter[]): string[][] {
  return functions.map(({ head, body }) => [`inline ${head} {`, ...indented(body), "}"]);
}

/** Each type comes after those that it holds: plain structs, then classes, then the structs with objects in them. */
function headerText(model: Model): string {
  const { library } = model;
  const conversions = new Conversions(library);
  const [classes, interfaces, structs] = [
    wrappedClasses(model),
    on("c", model.interfaces),
    wrappedStructs(model),
  ];
  const lists = on("c", model.classes).flatMap((owner) => itemsFunction(owner, conversions));
  const converters = [
    ...dataConverters(model, conversions),
    ...interfaces.flatMap((each) => interfaceConverters(each, conversions)),
  ];
  const callables = [...[...classes, ...interfaces].flatMap(wrappedMembers), ...on("c", model.functions)];
  return fileText([
    ["#pragma once"],
    [...new Set([...STANDARD_HEADERS, ...idiomHeaders(model)])].sort().map((name) => `#include <${name}>`),
    [`#include "${library.cPrefix}.h"`],
    QUIET.begin,
    [`namespace ${library.name} {`],
    exceptionLines(model),
    supportLines(model),
    deadlineLines(model),
    ...idiomBlocks(model),
    enumAndSettingLines(model),
    [
      ...structs.map((each) => `struct ${typeName(each)};`),
      ...[...classes, ...interfaces].map((each) => `class ${typeName(each)};`),
    ],
    ...structs.filter((each) => !holdsHandles(each)).map(structLines),
    ...interfaces.map((owner) => interfaceLines(owner, model)),
    ...classes.map((owner) => classLines(owner, model)),
    ...structs.filter(holdsHandles).map(structLines),
    lists.length > 0
      ? [
          "/** The items of one of C's lists, or those that are left of an enumeration, for a range-for. */",
          ...declarations(lists),
        ]
      : [],
    ["namespace detail {"],
    interfaces.length > 0 ? callbackSupportLines(model) : [],
    ...interfaces.map(adapterLines),
    declarations(converters),
    ...definitions(converters),
    ["}  // namespace detail"],
    ...definitions(lists),
    ...interfaces.flatMap((owner) => absentMethodLines(owner, model)),
    ...callables.map((each) => definitionLines(each, model, conversions)),
    [`}  // namespace ${library.name}`],
    QUIET.end,
  ]);
}

export const cpp: Target = {
  name: "C++",
  marks: { ".hpp": BLOCK_COMMENT },
  language: { name: "cpp", shares: "c" },
  givenNames: (model) => [["deadline", deadlineName(model)]],

  namespaces(model) {
    const classes = [...wrappedClasses(model), ...on("c", model.interfaces)];
    const structs = wrappedStructs(model);
    const callClaims = (callables: readonly Callable[]): Namespace["claims"] => [
      ...claims(callables, memberName),
      ...claims(
        callables.filter(({ isAsync }) => isAsync),
        futureName,
      ),
    ];
    return [
      { reserved: RESERVED_MEMBERS, claims: claims([model.library], ({ name }) => name) },
      libraryNamespace(model, GLOBAL_NAMES),
      {
        reserved: wordSet(hasAsyncCalls(model, "c") ? "Cancellation" : "", RESERVED_TYPES),
        claims: [
          ...claims([...on("c", model.enums), ...structs, ...classes], typeName),
          ...structs.flatMap((struct) => claims(struct.cases ?? [], (each) => caseName(struct, each))),
        ],
      },
      { claims: [...callClaims(on("c", model.functions)), ...claims(on("c", model.constants), memberName)] },
      ...classes.map((owner) => ({ claims: callClaims(wrappedMembers(owner)) })),
      ...structs.map(({ fields }) => ({ claims: claims(fields, memberName) })),
      ...on("c", callablesOf(model)).map(({ parameters }) => ({ claims: claims(parameters, parameterName) })),
    ];
  },

  emit: (model) => [{ path: `cpp/${model.library.name}.hpp`, text: folded(headerText(model)) }],
};
