/** Go's classes, interfaces and functions. */
import type { Callable, Class, Interface, Model } from "../../model/model.ts";
import { wireName } from "../../model/operations.ts";
import { isHandle, isInterface, on } from "../../model/queries.ts";
import { parameterNotes } from "../words.ts";
import { methodName, type PackageNames, parameterName, receiverName } from "./naming.ts";
import { block, codec, comment, docLines, typeText } from "./types.ts";

function signature(callable: Callable, name: string, names: PackageNames): string {
  const { parameters, returns } = callable;
  const taken = parameters.map((each) => `${parameterName(callable, each)} ${typeText(each.type, names)}`);
  return `${name}(${taken.join(", ")}) ${returns ? `(${typeText(returns, names)}, error)` : "error"}`;
}

function callableDoc(callable: Callable, name: string): string[] {
  const notes = parameterNotes(callable, (each) => parameterName(callable, each));
  return docLines(callable, name, callable.returns && "returns", notes);
}

function callableLines(callable: Callable, names: PackageNames): string[] {
  const { kind, owner, parameters, returns, owned } = callable;
  const self = kind === "method" && owner ? { name: receiverName(owner, callable), owner } : undefined;
  const name = self ? methodName(callable) : names.function(callable);
  const receiver = self
    ? `(${self.name} *${isInterface(self.owner) ? names.proxy(self.owner) : names.type(self.owner)}) `
    : "";
  const ending = isHandle(returns)
    ? `finishObject(call, wrap${names.type(returns.definition)}, ${owned ? "nil" : `${self?.name}.held()`})`
    : returns
      ? `finish(call, ${codec("read", returns, names)})`
      : `finishEmpty(call)`;
  return [
    ...(isInterface(owner) ? [] : callableDoc(callable, name)),
    ...block(`func ${receiver}${signature(callable, name, names)}`, [
      `call := newCall("${wireName(callable)}")`,
      ...(self ? [`writeHandle(call, ${self.name}.held())`] : []),
      ...parameters.map(
        (each) => `${codec("write", each.type, names)}(call, ${parameterName(callable, each)})`,
      ),
      `return ${ending}`,
    ]),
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
    ...on("go", [...owner.constructors, ...owner.methods]).map((each) => callableLines(each, names)),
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
    `case "${wireName(each)}":`,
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
    ...on("go", model.classes).flatMap((owner) => classBlocks(owner, names)),
    ...on("go", model.interfaces).flatMap((owner) => interfaceBlocks(owner, names)),
    ...on("go", model.functions).map((each) => callableLines(each, names)),
  ];
}
