/** The C library's source: its tables, the functions that every library has, and those of the spec. */
import { hasCast } from "../../model/c-functions.ts";
import { formsOn, hasAsyncCalls } from "../../model/calls.ts";
import type { Class, Enum, Library, Model } from "../../model/model.ts";
import { handleClasses, isInterface, isText, membersOf, on, textOf } from "../../model/queries.ts";
import { fileText, spaced } from "../words.ts";
import { callbackSourceLines } from "./callbacks.ts";
import { accessorsOf, textPrototype } from "./data.ts";
import { earlierLayouts } from "./earlier.ts";
import { definition, functionLines } from "./functions.ts";
import { Marshalling } from "./marshalling.ts";
import { asyncNames, castName, commonNames, destructorName, errorNames } from "./naming.ts";
import { tableLines } from "./tables.ts";
import { pointerTo, QUIET, stringLiteral, typeText } from "./types.ts";

const [SHOWN, HIDDEN_AGAIN] = ["#pragma GCC visibility push(default)", "#pragma GCC visibility pop"];

function classLines(owner: Class, library: Library, marshalling: Marshalling): string[] {
  const pointer = pointerTo(owner, library);
  return spaced([
    isInterface(owner) ? callbackSourceLines(owner, marshalling, library) : [],
    ...formsOn("c", membersOf(owner)).map((member) => functionLines(member, library, marshalling)),
    hasCast(owner)
      ? definition(`${pointer} ${castName(owner, library)}(struct ${errorNames(library).holder} * obj)`, [
          "return (void *)obj;",
        ])
      : [],
    owner.destructor
      ? definition(`void ${destructorName(owner, library)}(${pointer} ths)`, [
          `${owner.holds ? "list" : "object"}_delete(ths);`,
        ])
      : [],
  ]);
}

function commonFunctions(model: Model): string[] {
  const names = { ...errorNames(model.library), ...commonNames(model) };
  const holder = `const struct ${names.holder} * ths`;
  return spaced([
    definition(`int ${names.isA}(const struct ${names.error} * ths, const struct ${names.info} * e)`, [
      `const struct ${names.info} * kind = ths ? ths->err : NULL;`,
      "while (kind && kind != e) kind = kind->isa;",
      "return kind != NULL;",
    ]),
    definition(`unsigned int ${names.number}(${holder})`, ["return object_error(ths) != NULL;"]),
    definition(`const char * ${names.message}(${holder})`, ["return object_error_message(ths);"]),
    definition(`const struct ${names.error} * ${names.get}(${holder})`, ["return object_error(ths);"]),
    definition(`void ${names.destroy}(struct ${names.holder} * ths)`, ["object_delete(ths);"]),
    definition(`const struct ${names.error} * ${names.lastError}(void)`, [
      "return object_error(thread_object_if_any);",
    ]),
    definition(`void * ${names.retain}(void * object)`, ["return object_retain(object);"]),
    definition(`void ${names.setDeadline}(double seconds)`, ["deadline_set(seconds);"]),
    definition(`void ${names.clearDeadline}(void)`, ["deadline_clear();"]),
    on("c", model.interfaces).length > 0
      ? definition(`void ${names.fail}(const struct ${names.info} * kind, const char * message)`, [
          "callback_fail(kind, message);",
        ])
      : [],
    ...accessorsOf(model).map(({ head, parameter: { name, type } }) =>
      definition(head, [
        `return ${isText(type) ? "error_parameter" : `(${typeText(type, model.library)})error_number_parameter`}(ths, "${name}");`,
      ]),
    ),
  ]);
}

function textFunction({ values }: Enum, head: string): string[] {
  return definition(head, [
    `static const char *const TEXTS[] = {${values.map((value) => stringLiteral(textOf(value))).join(", ")}};`,
    `return (unsigned int)value < ${values.length} ? TEXTS[value] : NULL;`,
  ]);
}

function asyncFunctions(library: Library): string[] {
  const { call, cancel, destroy } = asyncNames(library);
  return spaced([
    definition(`void ${cancel}(struct ${call} * ths)`, ["task_cancel(ths);"]),
    definition(`void ${destroy}(struct ${call} * ths)`, ["task_delete(ths);"]),
  ]);
}

export function sourceText(model: Model): string {
  const { library } = model;
  const marshalling = new Marshalling(library);
  const functions = [
    ...on("c", handleClasses(model)).map((owner) => classLines(owner, library, marshalling)),
    ...formsOn("c", model.functions).map((each) => functionLines(each, library, marshalling)),
    ...on("c", model.enums).map((each) => {
      const head = textPrototype(each, library);
      return head ? textFunction(each, head) : [];
    }),
  ];
  const [earlier, isAsync] = [earlierLayouts(model, marshalling), hasAsyncCalls(model, "c")];
  return fileText([
    [
      "/* Only what the header declares is visible outside the library. */",
      SHOWN,
      `#include "${library.cPrefix}.h"`,
      HIDDEN_AGAIN,
    ],
    ['#include "for-generated.h"'],
    QUIET.begin,
    tableLines(model),
    ...earlier.types,
    marshalling.lines,
    commonFunctions(model),
    isAsync ? asyncFunctions(library) : [],
    ...functions,
    ...(earlier.functions.length > 0 ? [[SHOWN], ...earlier.functions, [HIDDEN_AGAIN]] : []),
    QUIET.end,
  ]);
}
