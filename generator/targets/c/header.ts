/** The public C header. */
import { hasCast, structsInC, takesText, variantsOf } from "../../model/c-functions.ts";
import { formsOn, hasAsyncCalls } from "../../model/calls.ts";
import type { Callable, Class, Group, Library, Model } from "../../model/model.ts";
import { callablesOf, handleClasses, isInterface, isPrimitive, membersOf, on } from "../../model/queries.ts";
import { docComment, fileText, indented, spaced } from "../words.ts";
import { asyncHeaderLines, stepPrototypes } from "./async.ts";
import { callbackHeaderLines } from "./callbacks.ts";
import { compositeLines, compositesOf } from "./composites.ts";
import { accessorsOf, constantLines, enumLines, structLines } from "./data.ts";
import { renamingLines, revisionsOf } from "./layouts.ts";
import {
  castName,
  commonNames,
  destructorName,
  enumsOf,
  errorConstant,
  errorNames,
  functionName,
  implementName,
  parameterName,
  parameterNames,
  symbolsOf,
  typeName,
  variantName,
} from "./naming.ts";
import { deprecation, parametersOf, pointerTo, prototype, QUIET } from "./types.ts";

const OWNERSHIP =
  "Arguments are lent for the call. Each object in a result is the caller's to delete. The rest of a result is " +
  "the library's, and lasts at least until the same function is called again: on the same object, or for a " +
  "plain function on the same thread.";

function banner(title: string): string[] {
  return [`/* ${` ${title} `.padStart(38 + (title.length >> 1), "-").padEnd(74, "-")} */`];
}

/** A program that lists a struct's fields in order has none for those that were added since, which are then zero. */
const SHORT_INITIALISERS = [
  "#ifdef __GNUC__",
  '#pragma GCC diagnostic ignored "-Wmissing-field-initializers"',
  "#endif",
];

/** The lines that name the symbols of today's layout, for functions that pass the types of `callables`. */
function layoutLines(names: readonly string[], callables: readonly Callable[]): string[] {
  return renamingLines(names, Math.max(...revisionsOf(callables)));
}

function errorLines(model: Model): string[] {
  const { library, errors } = model;
  const names = { ...errorNames(library), ...commonNames(model) };
  const holder = `const struct ${names.holder} * ths`;
  return spaced([
    banner("errors"),
    [
      "/** One kind of error. `isa` is its parent in the tree, or NULL. */",
      `struct ${names.info} {`,
      ...indented([
        `const struct ${names.info} * isa;`,
        "const char * mesg;",
        "unsigned int num_parms;",
        `const char * parms[${Math.max(3, ...errors.map(({ parameters }) => parameters.length))}];`,
      ]),
      "};",
      `typedef struct ${names.info} ${names.info};`,
    ],
    [
      `struct ${names.error} {`,
      ...indented(["const char * mesg;", `const struct ${names.info} * err;`]),
      "};",
      `typedef struct ${names.error} ${names.error};`,
    ],
    [
      "/** Whether the error is of that kind, or of any beneath it. */",
      `int ${names.isA}(const struct ${names.error} * ths, const struct ${names.info} * e);`,
    ],
    [
      "/** What a constructor that can fail returns. Without an error, a `to_` function gives the object. */",
      `typedef struct ${names.holder} ${names.holder};`,
      `unsigned int ${names.number}(${holder});`,
      `const char * ${names.message}(${holder});`,
      `const struct ${names.error} * ${names.get}(${holder});`,
      `void ${names.destroy}(struct ${names.holder} * ths);`,
    ],
    [
      "/** The error of this thread's last call, or NULL. It lasts until its next call. */",
      `const struct ${names.error} * ${names.lastError}(void);`,
    ],
    [
      ...docComment(
        `From that many seconds on, this thread's calls fail with ${errorConstant(library.deadlineError, library)} and ` +
          "leave their objects as they were, until the deadline is set again or cleared.",
      ),
      `void ${names.setDeadline}(double seconds);`,
      `void ${names.clearDeadline}(void);`,
    ],
    on("c", model.interfaces).length > 0
      ? [
          "/** Makes the running callback fail. Without a kind it is a failed callback, and without a message it has its kind's. */",
          `void ${names.fail}(const struct ${names.info} * kind, const char * message);`,
        ]
      : [],
    errors.map((error) => `extern const struct ${names.info} * const ${errorConstant(error, library)};`),
    accessorsOf(model).flatMap(({ head, parameter }) => [...docComment(parameter.doc), `${head};`]),
  ]);
}

/** A macro's arguments for the wide function: `text` gives those for each piece of text. */
function forwarded(
  callable: Callable,
  library: Library,
  text: (name: string, size: string) => string[],
): string {
  const texts = new Map(
    callable.parameters
      .filter(({ type }) => isPrimitive(type, "encoded string"))
      .map((each) => parameterNames(each, "plain") as [string, string]),
  );
  const sizes = new Set(texts.values());
  return parametersOf(callable, "plain", library)
    .flatMap(({ name }) =>
      texts.has(name) ? text(name, texts.get(name) ?? "") : sizes.has(name) ? [] : name,
    )
    .join(", ");
}

function macro(name: string, parameters: readonly string[], body: string): string[] {
  return [`#define ${name}(${parameters.join(", ")}) \\`, `  ${body}`];
}

/** The `_w` macro, which works the width out from a type. */
function wideMacro(callable: Callable, library: Library): string[] {
  const variant = variantsOf(callable)[1];
  const [plain, wide] = [functionName(callable, library), variantName(callable, variant, library)];
  const names = parametersOf(callable, "plain", library).map(({ name }) => name);
  const cast = `${library.cPrefix}_cast_`;
  if (!takesText(callable)) {
    const type = names.includes("type") ? "character_type_" : "type";
    const call = `${wide}(${[...names, `sizeof(${type})`].join(", ")})`;
    return macro(
      `${plain}_w`,
      [type, ...names],
      variant === "wide" ? `${cast}(const ${type} *, ${call})` : call,
    );
  }
  const text = (name: string, size: string): string[] => [
    `${cast}from_wide_(${name})`,
    `(${size}) * ${cast}(int, sizeof(*(${name})))`,
    `sizeof(*(${name}))`,
  ];
  return macro(`${plain}_w`, names, `${wide}(${forwarded(callable, library, text)})`);
}

function callableLines(callable: Callable, library: Library): string[] {
  const variants = variantsOf(callable);
  const notes = callable.parameters
    .filter(({ doc }) => doc)
    .map((parameter) => `${parameterName(parameter)}: ${parameter.doc}`);
  return [
    ...layoutLines(symbolsOf(callable, library), [callable]),
    ...docComment([callable.doc, ...notes].join("\n").trim()),
    ...variants.map(
      (variant) => `${prototype(callable, variant, library)}${deprecation(callable, library)};`,
    ),
    ...(callable.isAsync
      ? Object.values(stepPrototypes(callable, library)).map(
          (head) => `${head}${deprecation(callable, library)};`,
        )
      : []),
    ...(variants.length > 1 ? wideMacro(callable, library) : []),
  ];
}

function classLines(owner: Class, model: Model): string[] {
  const { library } = model;
  const pointer = pointerTo(owner, library);
  return spaced([
    [...banner(owner.name), ...docComment(owner.doc).map((line) => line.replace("/**", "/*"))],
    isInterface(owner)
      ? [
          ...layoutLines([implementName(owner, library)], owner.methods),
          ...callbackHeaderLines(owner, library, commonNames(model).fail),
        ]
      : [],
    ...formsOn("c", membersOf(owner)).map((member) => callableLines(member, library)),
    [
      ...(hasCast(owner)
        ? [`${pointer} ${castName(owner, library)}(struct ${errorNames(library).holder} * obj);`]
        : []),
      ...(owner.destructor ? [`void ${destructorName(owner, library)}(${pointer} ths);`] : []),
    ],
  ]);
}

function groupLines(group: Group, model: Model): string[] {
  const { library } = model;
  const functions = formsOn("c", group.functions).map((each) => callableLines(each, library));
  return spaced([
    ...on("c", handleClasses(group)).map((owner) => classLines(owner, model)),
    functions.length > 0 ? banner(group.name) : [],
    ...functions,
  ]);
}

/** With this defined, the plain functions are safe for wide text that ends in a terminator. */
function secureMacros(model: Model): string[] {
  const { library } = model;
  const macros = formsOn("c", callablesOf(model))
    .filter(takesText)
    .flatMap((callable) => {
      const names = parametersOf(callable, "plain", library).map(({ name }) => name);
      const args = forwarded(callable, library, (name, size) => [name, size, "-1"]);
      const name = functionName(callable, library);
      return [
        ...(revisionsOf([callable]).length > 1 ? [`#undef ${name}`] : []),
        ...macro(name, names, `${variantName(callable, "wide", library)}(${args})`),
      ];
    });
  return [`#ifdef ${library.cPrefix.toUpperCase()}_ENCODE_SETTING_SECURE`, ...macros, "#endif"];
}

export function headerText(model: Model): string {
  const { library } = model;
  const prefix = library.cPrefix;
  const guard = `${prefix}_${prefix}__H`.toUpperCase();
  return fileText([
    [`#ifndef ${guard}`, `#define ${guard}`],
    ["#include <stddef.h>", "#include <stdint.h>"],
    [
      "#ifdef __GNUC__",
      `#define ${prefix}_deprecated_(text) __attribute__((deprecated(text)))`,
      "#else",
      `#define ${prefix}_deprecated_(text)`,
      "#endif",
    ],
    QUIET.begin,
    [
      "#ifdef __cplusplus",
      `#define ${prefix}_cast_(type, expr) (static_cast<type>(expr))`,
      `#define ${prefix}_cast_from_wide_(str) (static_cast<const void *>(str))`,
      'extern "C" {',
      "#else",
      `#define ${prefix}_cast_(type, expr) ((type)(expr))`,
      `#define ${prefix}_cast_from_wide_(str) ((const char *)(str))`,
      "#endif",
    ],
    errorLines(model),
    [...banner("types"), ...docComment(OWNERSHIP).map((line) => line.replace("/**", "/*"))],
    [
      "/** The same object, which must now be deleted once more. */",
      `void * ${commonNames(model).retain}(void * object);`,
    ],
    on("c", handleClasses(model)).map(
      (owner) =>
        `typedef struct ${typeName(owner, library)} ${typeName(owner, library)}${deprecation(owner, library)};`,
    ),
    hasAsyncCalls(model, "c") ? asyncHeaderLines(library) : [],
    on("c", model.constants).flatMap((constant) => constantLines(constant, library)),
    ...enumsOf(model).map((definition) => enumLines(definition, library)),
    ...compositesOf(model).map((type) => compositeLines(type, library)),
    ...structsInC(model).map((struct) => structLines(struct, library)),
    ...model.groups.map((group) => groupLines(group, model)),
    secureMacros(model),
    ["#ifdef __cplusplus", "}", "#endif"],
    QUIET.end,
    structsInC(model).some(({ fields }) => fields.some(({ since }) => since)) ? SHORT_INITIALISERS : [],
    ["#endif"],
  ]);
}
