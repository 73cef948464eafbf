/** How C implements an interface: a table of functions, and the dispatcher that the runtime calls them through. */
import type { Callable, Interface, Library } from "../../model/model.ts";
import { docComment, documentation, indented, snakeCase, spaced } from "../words.ts";
import type { Marshalling } from "./marshalling.ts";
import {
  callbacksName,
  callbacksOf,
  dataName,
  fieldName,
  implementName,
  parameterName,
  releaseName,
} from "./naming.ts";
import { operationName } from "./tables.ts";
import { pointerTo, stringLiteral, typeText } from "./types.ts";

function implementHead(owner: Interface, library: Library): string {
  const table = `const struct ${callbacksName(owner, library)} * callbacks`;
  return `${pointerTo(owner, library)} ${implementName(owner, library)}(${table}, void * data)`;
}

export function callbackHeaderLines(owner: Interface, library: Library, fail: string): string[] {
  const name = callbacksName(owner, library);
  const members = callbacksOf(owner).flatMap((method) => {
    const { parameters, returns, role, doc } = method;
    const taken = [
      `void * ${dataName(method)}`,
      ...parameters.map((each) => `${typeText(each.type, library)} ${parameterName(each)}`),
    ];
    return [
      ...docComment(
        documentation({ ...method, doc: `${doc}${role === "optional" ? " It may be NULL." : ""}`.trim() }),
      ),
      `${returns ? typeText(returns, library) : "void"} (*${fieldName(method)})(${taken.join(", ")});`,
    ];
  });
  return spaced([
    [
      ...docComment(
        `Your own ${owner.name}. Arguments are lent for the call. A result's data must last until the callback has ` +
          `returned, and is then copied; its objects are handed over. To fail, call ${fail}() and return anything.`,
      ),
      `struct ${name} {`,
      ...indented([
        ...members,
        "/** Called once, when nothing can call the others any more. It may be NULL. */",
        `void (*${releaseName(owner)})(void * data);`,
      ]),
      "};",
      `typedef struct ${name} ${name};`,
    ],
    [
      "/** The table is copied. The object may be deleted as soon as it has been passed. */",
      `${implementHead(owner, library)};`,
    ],
  ]);
}

function dispatchCase(method: Callable, marshalling: Marshalling, library: Library): string[] {
  const { parameters, returns, reads } = method;
  if (reads && "presenceOf" in reads)
    return [`put_bool(&call->out, callbacks->${fieldName(reads.presenceOf)} != NULL);`];
  const callback = `callbacks->${fieldName(method)}`;
  const names = parameters.map((each) => `the_${parameterName(each)}`);
  const taken = parameters.flatMap(({ type }, index) => {
    const [declared, value] = [
      `${typeText(type, library)} ${names[index]}`,
      marshalling.take(type, "&call->in"),
    ];
    return value
      ? `${declared} = ${value};`
      : [`${declared} = {0};`, `take_into(&call->in, ${marshalling.describe(type)}, &${names[index]});`];
  });
  const run = `${callback}(${["data", ...names].join(", ")});`;
  return [
    ...taken,
    `if (!callback_may_run(call, ${callback} != NULL)) break;`,
    ...(returns
      ? [
          `${typeText(returns, library)} result = ${run}`,
          `if (callback_succeeded(call)) ${marshalling.put(returns, "result", "call")}`,
        ]
      : [run]),
  ];
}

export function dispatchName(owner: Interface): string {
  return `dispatch_${snakeCase(owner.name)}`;
}

export function callbackSourceLines(owner: Interface, marshalling: Marshalling, library: Library): string[] {
  const dispatch = dispatchName(owner);
  const cases = owner.methods.flatMap((method) => [
    `case ${operationName(method)}: {`,
    ...indented([...dispatchCase(method, marshalling, library), "break;"]),
    "}",
  ]);
  const body = [
    `const struct ${callbacksName(owner, library)} *callbacks = table;`,
    "switch (call->operation) {",
    ...indented(cases),
    "}",
  ];
  const fields = [
    `.interface = ${stringLiteral(owner.name)},`,
    `.dispatch = ${dispatch},`,
    ".table = callbacks,",
    ".table_size = sizeof *callbacks,",
    ".data = data,",
    ".key = (uintptr_t)data,",
    `.release = callbacks ? callbacks->${releaseName(owner)} : NULL,`,
  ];
  return spaced([
    [
      `static void ${dispatch}(const void *table, void *data, Call *call) {`,
      ...indented(cases.length > 0 ? body : ["(void)table, (void)data, (void)call;"]),
      "}",
    ],
    [
      `${implementHead(owner, library)} {`,
      ...indented(["return callback_implement(&(Implementation){", ...indented(fields, "    "), "});"]),
      "}",
    ],
  ]);
}
