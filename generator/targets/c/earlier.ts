/** The part of the library's source that serves the layouts of earlier releases. `layouts.ts` has the idea. */
import { formsOn } from "../../model/calls.ts";
import type { Callable, Model } from "../../model/model.ts";
import { callablesOf, on } from "../../model/queries.ts";
import { callbackHeaderLines, callbackSourceLines, dispatchName } from "./callbacks.ts";
import { compositeLines, compositesOf } from "./composites.ts";
import { enumLines, structLines } from "./data.ts";
import { functionLines } from "./functions.ts";
import { Layout, renamingLines, revisionsOf } from "./layouts.ts";
import { Marshalling } from "./marshalling.ts";
import { callbacksName, commonNames, compositeName, implementName, kindsOf, symbolsOf } from "./naming.ts";

/** For programs of earlier releases: the types that they had, and the functions again over those. */
export function earlierLayouts(
  model: Model,
  marshalling: Marshalling,
): { types: string[][]; functions: string[][] } {
  const { library } = model;
  const layouts = new Map<number, Layout>();
  const callables: Callable[] = [];
  const again = (
    symbols: readonly string[],
    today: readonly Callable[],
    print: (earlier: Callable[], revision: number) => string[],
  ): string[][] =>
    revisionsOf(today)
      .slice(0, -1)
      .map((revision) => {
        const layout = layouts.get(revision) ?? new Layout(revision);
        const earlier = today.map((each) => layout.callable(each));
        layouts.set(revision, layout);
        callables.push(...earlier);
        return [
          ...symbols.map((name) => `#undef ${name}`),
          ...renamingLines(symbols, revision),
          ...print(earlier, revision),
        ];
      });
  const functions = [
    ...formsOn("c", callablesOf(model)).flatMap((each) =>
      again(symbolsOf(each, library), [each], ([earlier]) => functionLines(earlier, library, marshalling)),
    ),
    ...on("c", model.interfaces).flatMap((owner) =>
      again([implementName(owner, library)], owner.methods, (methods, revision) => [
        ...[callbacksName(owner, library), dispatchName(owner)].flatMap((name) => [
          `#undef ${name}`,
          `#define ${name} ${name}_r${revision}`,
        ]),
        ...callbackHeaderLines({ ...owner, methods }, library, commonNames(model).fail),
        ...callbackSourceLines({ ...owner, methods }, marshalling, library),
      ]),
    ),
  ];
  const structs = [...layouts.values()].flatMap((layout) => layout.structs);
  const known = new Set(compositesOf(model).map((type) => compositeName(type, library)));
  const types = [
    ...structs.filter(({ cases }) => cases).map((variant) => enumLines(kindsOf(variant), library)),
    ...compositesOf(model, callables, structs).flatMap((type) =>
      known.has(compositeName(type, library)) ? [] : [compositeLines(type, library)],
    ),
    ...structs.map((struct) => structLines(struct, library)),
  ];
  return { types, functions };
}
