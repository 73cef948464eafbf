/** Go's classes, interfaces and functions. */
import { formsOn, hasAsyncCalls, type Outcome, planOf } from "../../model/calls.ts";
import type { Callable, Class, Interface, Model } from "../../model/model.ts";
import { membersOf, on, soleMethod } from "../../model/queries.ts";
import { parameterNotes } from "../words.ts";
import { methodName, type PackageNames, parameterName, receiverName } from "./naming.ts";
import { block, codec, comment, docLines, typeText } from "./types.ts";

const CONTEXT = "ctx context.Context";

function signature(callable: Callable, name: string, names: PackageNames): string {
  const { parameters, returns } = callable;
  const taken = parameters.map((each) => `${parameterName(callable, each)} ${typeText(each.type, names)}`);
  return `${name}(${[...(callable.isAsync ? [CONTEXT] : []), ...taken].join(", ")}) ${returns ? `(${typeText(returns, names)}, error)` : "error"}`;
}

function callableDoc(callable: Callable, name: string): string[] {
  const notes = parameterNotes(callable, (each) => parameterName(callable, each));
  return docLines(callable, name, callable.returns && "returns", notes);
}

function ending(outcome: Outcome, self: string | undefined, names: PackageNames): string {
  if (outcome.kind === "nothing") return "finishEmpty(call)";
  return outcome.kind === "object"
    ? `finishObject(call, wrap${names.type(outcome.type.definition)}, ${outcome.isLent ? `${self}.held()` : "nil"})`
    : `finish(call, ${codec("read", outcome.type, names)})`;
}

function callableLines(callable: Callable, names: PackageNames): string[] {
  const { wireName, receiver, outcome, isCallback } = planOf(callable);
  const self = receiver && receiverName(receiver, callable);
  const name = receiver ? methodName(callable) : names.function(callable);
  const holder = receiver ? `(${self} *${isCallback ? names.proxy(receiver) : names.type(receiver)}) ` : "";
  return [
    ...(isCallback ? [] : callableDoc(callable, name)),
    ...block(`func ${holder}${signature(callable, name, names)}`, [
      `call := ${callable.isAsync ? "newAsyncCall(ctx, " : "newCall("}"${wireName}")`,
      ...(self ? [`writeHandle(call, ${self}.held())`] : []),
      ...callable.parameters.map(
        (each) => `${codec("write", each.type, names)}(call, ${parameterName(callable, each)})`,
      ),
      `return ${ending(outcome, self, names)}`,
    ]),
  ];
}

function loopLines(owner: Class, names: PackageNames): string[] {
  if (!owner.yields) return [];
  const [{ item, isAsync }, self] = [owner.yields, owner.name[0]];
  const type = typeText(item, names);
  return [
    ...comment(
      "All is for a range loop over each item and its error. The loop ends after an error, and closes the iterator.",
    ),
    ...block(
      `func (${self} *${names.type(owner)}) All(${isAsync ? CONTEXT : ""}) func(yield func(${type}, error) bool)`,
      [
        ...block(`next := func() ([]${type}, error)`, [`return ${self}.NextBatch(${isAsync ? "ctx" : ""})`]),
        `return allItems(next, ${self}.Close)`,
      ],
    ),
  ];
}

function displayLines(owner: Class, names: PackageNames): string[] {
  const [methods, self] = [on("go", owner.methods), owner.name[0]];
  const display = methods.find(({ role }) => role === "display");
  if (!display || methods.some((each) => methodName(each) === "String")) return [];
  return [
    ...comment(`String returns what ${methodName(display)} does, or else its error in angle brackets.`),
    ...block(`func (${self} *${names.type(owner)}) String() string`, [
      `text, err := ${self}.${methodName(display)}()`,
      ...block("if err != nil", ['return "<" + err.Error() + ">"']),
      "return text",
    ]),
  ];
}

function adapterBlocks(definition: Interface, names: PackageNames): string[][] {
  const method = soleMethod({ kind: "interface", definition });
  if (!method) return [];
  const [name, args] = [
    names.adapter(definition),
    method.parameters.map((each) => parameterName(method, each)),
  ];
  return [
    [
      ...comment(`${name} lets a plain function be a ${names.type(definition)}.`),
      `type ${name} ${signature(method, "func", names)}`,
    ],
    [
      `// ${methodName(method)} calls the function.`,
      ...block(`func (call ${name}) ${signature(method, methodName(method), names)}`, [
        `return call(${args.join(", ")})`,
      ]),
    ],
  ];
}

/** What a class and a proxy share: the struct `holder`, which has the handle, and the making of one. */
function holderBlocks(owner: Class, holder: string, given: string, names: PackageNames): string[][] {
  const [type, self] = [names.type(owner), owner.name[0]];
  return [
    [
      "// Close frees it now, and always returns nil. Otherwise it is freed some time after its last use.",
      ...block(`func (${self} *${holder}) Close() error`, [`${self}.held().close()`, "return nil"]),
    ],
    block(`func (${self} *${holder}) held() *handle`, [
      ...block(`if ${self} == nil`, ["return nil"]),
      `return ${self}.handle`,
    ]),
    block(`func wrap${type}(made *handle) ${given}`, [`return &${holder}{made}`]),
    block(`func decode${type}(r *reader) ${given}`, [`return wrap${type}(readHandle(r))`]),
  ];
}

function classBlocks(owner: Class, names: PackageNames): string[][] {
  const type = names.type(owner);
  return [
    [...docLines(owner, type, "is"), ...block(`type ${type} struct`, ["handle *handle"])],
    ...formsOn("go", membersOf(owner)).map((each) => callableLines(each, names)),
    loopLines(owner, names),
    displayLines(owner, names),
    ...holderBlocks(owner, type, `*${type}`, names),
    block(`func encode${type}(w *writer, value *${type})`, ["writeHandle(w, value.held())"]),
  ];
}

function answerLines(method: Callable, names: PackageNames): string[] {
  const { parameters, returns } = method;
  const args = parameters.map((each) => parameterName(method, each));
  const run = `value.${methodName(method)}(${args.join(", ")})`;
  return [
    ...parameters.map(({ type }, index) => `${args[index]} := ${codec("read", type, names)}(r)`),
    ...(args.length > 0 ? block("if r.err != nil", ["return r.err"]) : []),
    ...(returns
      ? [
          `result, err := ${run}`,
          ...block("if err == nil", [`${codec("write", returns, names)}(w, result)`]),
          "return err",
        ]
      : [`return ${run}`]),
  ];
}

function interfaceBlocks(owner: Interface, names: PackageNames): string[][] {
  const [type, proxy] = [names.type(owner), names.proxy(owner)];
  const members = owner.methods.flatMap((each) => [
    ...callableDoc(each, methodName(each)),
    signature(each, methodName(each), names),
  ]);
  const cases = owner.methods.flatMap((each) => [
    `case "${planOf(each).wireName}":`,
    ...answerLines(each, names).map((line) => `\t${line}`),
  ]);
  return [
    [...docLines(owner, type, "is"), ...block(`type ${type} interface`, members)],
    [
      ...comment(`${proxy} is a ${type} that came from the engine.`),
      ...block(`type ${proxy} struct`, ["handle *handle"]),
    ],
    ...owner.methods.map((each) => callableLines(each, names)),
    ...holderBlocks(owner, proxy, type, names),
    block(`func encode${type}(w *writer, value ${type})`, [
      ...block(`if proxy, ok := value.(*${proxy}); ok`, ["writeHandle(w, proxy.held())", "return"]),
      ...block(
        `writeImplementation(w, "${owner.name}", value, func(method string, r *reader, w *writer) error`,
        ["switch method {", ...cases, "}", "return usageError"],
        "})",
      ),
    ]),
  ];
}

export function apiBlocks(model: Model, names: PackageNames): string[][] {
  return [
    hasAsyncCalls(model, "go") ? ['import "context"'] : [],
    ...on("go", model.classes).flatMap((owner) => classBlocks(owner, names)),
    ...on("go", model.interfaces).flatMap((owner) => interfaceBlocks(owner, names)),
    ...formsOn("go", model.functions).map((each) => callableLines(each, names)),
    ...on("go", model.interfaces).flatMap((owner) => adapterBlocks(owner, names)),
  ];
}
