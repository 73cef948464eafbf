/** `api.ts`: the classes and functions that users call. `index.ts`: all that the package exports. */
import {
  type ClassDeclarationStructure,
  type MethodDeclarationStructure,
  type OptionalKind,
  StructureKind,
} from "ts-morph";
import { hasAsyncCalls, usesJson } from "../../model/calls.ts";
import { WORKING } from "../../model/events.ts";
import type { Callable, Class, Model, Struct, Type } from "../../model/model.ts";
import { handleClasses, methodInRole, on, yieldOf } from "../../model/queries.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { checkedArguments, checkedCall, checkedResult, checkImports, engineCall } from "./checks.ts";
import { dataStatements } from "./data.ts";
import { callableName, enumValue, errorClass, eventType, propertyName, typeName } from "./naming.ts";
import { converted, converters } from "./objects.ts";
import { callableDocs, docs, docsOf, overriding, sourceFile, type Statement } from "./source-file.ts";
import { givesResult, hasTwoForms, IN_API, publicParameters, resultText, typeText } from "./types.ts";

type Method = OptionalKind<MethodDeclarationStructure>;

/** The public form of what the engine gave. */
function lifted(callable: Callable, type: Type | undefined, value: string): string {
  const checked = checkedResult(callable, type, value);
  if (type?.kind === "object" && !callable.owned) return `new ${typeName(type.definition)}(WRAP, ${checked})`;
  return type ? converted("lift", type, checked) : checked;
}

function outcome(callable: Callable): string {
  const { returns, isAsync } = callable;
  const call = engineCall(callable, checkedArguments(callable), "unwrap(this)");
  const yields = yieldOf(returns);
  if (yields) {
    const convert = `(value) => ${lifted(callable, yields.item, "value")}`;
    return yields.isAsync
      ? `_async.iterateAsync(task, _cancelled, (_signal) => ${call}, ${convert})`
      : `_async.iterate(${call}, ${convert})`;
  }
  if (!isAsync) return lifted(callable, returns, call);
  return `_async.cancellable(task, _cancelled, async (_signal) => ${lifted(callable, returns, `_settle(await ${call})`)})`;
}

function body(callable: Callable): string {
  const value = outcome(callable);
  if (givesResult(callable)) return `return _attempt(() => ${value});`;
  return callable.returns || callable.isAsync ? `return ${value};` : `${value};`;
}

/** What stands before the names of a class's events. */
export function eventsAt({ event }: Class): string {
  return event && hasTwoForms({ kind: "struct", definition: event }) ? "" : "types.";
}

function declared(
  callable: Callable,
): Pick<Method, "name" | "docs" | "parameters" | "returnType" | "statements"> {
  return {
    name: callableName(callable),
    docs: callableDocs(callable),
    parameters: publicParameters(callable, IN_API),
    returnType: resultText(callable, IN_API),
    statements: body(callable),
  };
}

/** A method that starts a task becomes one that sees it through. */
function taskMethod(owner: Class, callable: Callable, until: NonNullable<Callable["until"]>): Method {
  const start = checkedCall(callable, checkedArguments(callable));
  const event: Type = { kind: "optional", element: { kind: "struct", definition: owner.event as Struct } };
  const source = hasTwoForms(event)
    ? `{ nextEvent: () => ${converted("lift", event, "self.nextEvent()")}, cancel: () => self.cancel() }`
    : "self";
  const run = `this.#events.run(${source}, ${enumValue(until.name)}, task)`;
  return {
    ...declared(callable),
    isAsync: true,
    returnType: `Promise<Result<${eventsAt(owner)}${eventType(owner, until)}>>`,
    statements: [
      "const self = unwrap(this);",
      callable.fails === "always"
        ? `const started: Result<void> = _attempt(() => ${start});\nif (!started.ok) return started.propagate();`
        : `${start};`,
      `return ok(await ${run});`,
    ],
  };
}

function idioms(owner: Class): Method[] {
  const methods: Method[] = [];
  const elements = methodInRole(owner, "elements");
  if (elements?.returns?.kind === "list" && elements.surfaces.has("typescript")) {
    methods.push({
      name: "[Symbol.iterator]",
      returnType: `IterableIterator<${typeText(elements.returns.element, IN_API)}>`,
      statements: `return this.${callableName(elements)}().values();`,
    });
  }
  const display = methodInRole(owner, "display");
  if (display?.surfaces.has("typescript") && !owner.methods.some((each) => callableName(each) === "toString"))
    methods.push({
      name: "toString",
      returnType: "string",
      statements: `return this.${callableName(display)}();`,
    });
  if (owner.event) {
    const event = eventsAt(owner) + typeName(owner.event);
    methods.push({
      name: "on",
      docs: docs(
        "Listens for one kind of event, and returns the function that stops listening. A task waits for a listener's promise.",
      ),
      typeParameters: [`Kind extends Exclude<${event}["kind"], ${enumValue(WORKING)}>`],
      parameters: [
        { name: "kind", type: "Kind" },
        { name: "listener", type: `_Listener<Extract<${event}, { kind: Kind }>>` },
      ],
      returnType: "() => void",
      statements: "return this.#events.on(kind, listener);",
    });
  }
  if (owner.destructor) {
    const doc = docs("Lets go of what this object holds. Using it afterwards throws.");
    const statements = [...(owner.event ? ["this.#events.close();"] : []), "dispose(this);"];
    methods.push({ name: "[Symbol.dispose]", docs: doc, returnType: "void", statements });
  }
  return methods;
}

function accessors(
  methods: readonly Callable[],
): Pick<ClassDeclarationStructure, "getAccessors" | "setAccessors"> {
  const that = (how: string): Callable[] => methods.filter(({ accesses }) => accesses?.how === how);
  return {
    getAccessors: that("get").map((each) => ({
      ...declared(each),
      returnType: each.returns && typeText(each.returns, IN_API, true),
    })),
    setAccessors: that("set").map((each) => ({
      ...declared(each),
      name: propertyName(each),
      docs: [],
      returnType: undefined,
    })),
  };
}

function classStatement(owner: Class): Statement {
  const { event } = owner;
  const methods = on("typescript", owner.methods);
  const kinds = event?.events?.filter(({ name }) => name !== WORKING).map(({ name }) => enumValue(name));
  return {
    kind: StructureKind.Class,
    isExported: true,
    name: typeName(owner),
    extends: `Wrapper<contract.${typeName(owner)}>`,
    docs: docsOf(owner),
    properties: event && [
      {
        name: "#events",
        isReadonly: true,
        initializer: `new _Events<${eventsAt(owner)}${typeName(event)}>([${kinds?.join(", ")}])`,
      },
    ],
    ...accessors(methods),
    methods: overriding([
      ...on("typescript", owner.constructors).map((each) => ({ ...declared(each), isStatic: true })),
      ...methods
        .filter(({ accesses }) => !accesses)
        .map((each) => (each.until ? taskMethod(owner, each, each.until) : declared(each))),
      ...idioms(owner),
    ]),
  };
}

export function apiFile(model: Model, { runtime }: Paths): GeneratedFile {
  const imports = {
    ...checkImports(runtime, "."),
    [`${runtime}/events.ts`]: [
      "Events as _Events",
      "type Listener as _Listener",
      "type TaskOptions as _TaskOptions",
    ],
    [`${runtime}/wrapper.ts`]: ["dispose", "Twins as _Twins", "unwrap", "WRAP", "wrap as _wrap", "Wrapper"],
    [`${runtime}/async.ts`]: ["* as _async"],
    "./errors.ts": ["cancelled as _cancelled", "type Result"],
  };
  return sourceFile("typescript/api.ts", imports, [
    ...dataStatements(
      model,
      IN_API,
      (type) => hasTwoForms(type) && type.definition.surfaces.has("typescript"),
    ),
    ...converters(model),
    ...on("typescript", model.classes).map(classStatement),
    ...on("typescript", model.functions).map((each): Statement => ({
      ...declared(each),
      kind: StructureKind.Function,
      isExported: true,
    })),
  ]);
}

/** What a form of the API exports, beside its own `api.ts`. `folder` has the types and the errors. */
export function sharedExports(model: Model, { runtime }: Paths, folder: string): string {
  const classes = on("typescript", model.classes);
  const plain: Extract<Type, { definition: unknown }>[] = [
    ...model.enums.map((definition) => ({ kind: "enum", definition }) as const),
    ...model.structs.map((definition) => ({ kind: "struct", definition }) as const),
    ...model.interfaces.map((definition) => ({ kind: "interface", definition }) as const),
  ].filter((type) => !hasTwoForms(type));
  const types = [
    ...on(
      "typescript",
      plain.map(({ definition }) => definition),
    ).map(typeName),
    ...classes
      .filter(eventsAt)
      .flatMap((owner) => owner.event?.events?.map((event) => eventType(owner, event)) ?? []),
    ...(usesJson(model) ? ["Json"] : []),
    "Options",
    "Setting",
  ];
  const exports = [
    `export { attempt, fail, ok, type Failure, type Success } from "${runtime}/result.ts";`,
    `export { onUnhandledError, reportUnhandledErrors } from "${runtime}/unhandled.ts";`,
    'export * from "./api.ts";',
    ...(on("typescript", model.constants).length > 0 ? [`export * from "${folder}/constants.ts";`] : []),
    `export { ${errorClass(model.library)}, type ErrorCode, errors, type Result } from "${folder}/errors.ts";`,
    `export type { ${types.sort().join(", ")} } from "${folder}/types.ts";`,
  ];
  // The spec's own names come first.
  const taken = [...model.enums, ...model.structs, ...handleClasses(model)].map(typeName);
  const ofEvents = ["Listener", "TaskOptions"].filter((name) => !taken.includes(name));
  if (classes.some(({ event }) => event) || hasAsyncCalls(model))
    exports.unshift(`export type { ${ofEvents.join(", ")} } from "${runtime}/events.ts";`);
  return exports.join("\n");
}

export function indexFile(model: Model, paths: Paths): GeneratedFile {
  return sourceFile("typescript/index.ts", {}, [sharedExports(model, paths, ".")]);
}
