/** `api.ts`: the classes and functions that users call. `index.ts`: all that the package exports. */
import { type MethodDeclarationStructure, type OptionalKind, StructureKind } from "ts-morph";
import { WORKING } from "../../model/events.ts";
import type { Callable, Class, Model, Struct, Type } from "../../model/model.ts";
import { handleClasses, methodInRole, on } from "../../model/queries.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { checkedArguments, checkedCall, checkImports } from "./checks.ts";
import { dataStatements } from "./data.ts";
import { callableName, enumValue, errorClass, eventType, typeName } from "./naming.ts";
import { converted, converters } from "./objects.ts";
import { callableDocs, docs, docsOf, sourceFile, type Statement } from "./source-file.ts";
import { holdsObjects, IN_API, publicParameter, resultText, typeText } from "./types.ts";

type Method = OptionalKind<MethodDeclarationStructure>;

function body(callable: Callable): string {
  const { returns, fails, owned } = callable;
  const call = checkedCall(callable, checkedArguments(callable), "unwrap(this)");
  const value =
    returns?.kind === "object" && !owned
      ? `new ${typeName(returns.definition)}(WRAP, ${call})`
      : returns
        ? converted("lift", returns, call)
        : call;
  if (fails === "always") return `return _attempt(() => ${value});`;
  return returns ? `return ${value};` : `${value};`;
}

/** What stands before the names of a class's events. */
export function eventsAt({ event }: Class): string {
  return event && holdsObjects({ kind: "struct", definition: event }) ? "" : "types.";
}

function declared(
  callable: Callable,
): Pick<Method, "name" | "docs" | "parameters" | "returnType" | "statements"> {
  return {
    name: callableName(callable),
    docs: callableDocs(callable),
    parameters: callable.parameters.map((parameter) => publicParameter(parameter, IN_API)),
    returnType: resultText(callable, IN_API),
    statements: body(callable),
  };
}

/** A method that starts a task becomes one that sees it through. */
function taskMethod(owner: Class, callable: Callable, until: NonNullable<Callable["until"]>): Method {
  const { parameters = [], ...rest } = declared(callable);
  const start = checkedCall(callable, checkedArguments(callable));
  const event: Type = { kind: "optional", element: { kind: "struct", definition: owner.event as Struct } };
  const source = holdsObjects(event)
    ? `{ nextEvent: () => ${converted("lift", event, "self.nextEvent()")}, cancel: () => self.cancel() }`
    : "self";
  const run = `this.#events.run(${source}, ${enumValue(until.name)}, task)`;
  return {
    ...rest,
    isAsync: true,
    parameters: [...parameters, { name: "task", type: "_TaskOptions", initializer: "{}" }],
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

function classStatement(owner: Class): Statement {
  const { event } = owner;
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
    methods: [
      ...on("typescript", owner.constructors).map((each) => ({ ...declared(each), isStatic: true })),
      ...on("typescript", owner.methods).map((each) =>
        each.until ? taskMethod(owner, each, each.until) : declared(each),
      ),
      ...idioms(owner),
    ],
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
    "./errors.ts": ["type Result"],
  };
  return sourceFile("typescript/api.ts", imports, [
    ...dataStatements(
      model,
      IN_API,
      (type) => holdsObjects(type) && type.definition.surfaces.has("typescript"),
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
  ].filter((type) => !holdsObjects(type));
  const types = [
    ...on(
      "typescript",
      plain.map(({ definition }) => definition),
    ).map(typeName),
    ...classes
      .filter(eventsAt)
      .flatMap((owner) => owner.event?.events?.map((event) => eventType(owner, event)) ?? []),
    "Options",
    "Setting",
  ];
  const exports = [
    `export { attempt, fail, ok, type Failure, type Success } from "${runtime}/result.ts";`,
    `export { onUnhandledError, reportUnhandledErrors } from "${runtime}/unhandled.ts";`,
    'export * from "./api.ts";',
    `export { ${errorClass(model.library)}, type ErrorCode, errors, type Result } from "${folder}/errors.ts";`,
    `export type { ${types.sort().join(", ")} } from "${folder}/types.ts";`,
  ];
  // The spec's own names come first.
  const taken = [...model.enums, ...model.structs, ...handleClasses(model)].map(typeName);
  const ofEvents = ["Listener", "TaskOptions"].filter((name) => !taken.includes(name));
  if (classes.some(({ event }) => event))
    exports.unshift(`export type { ${ofEvents.join(", ")} } from "${runtime}/events.ts";`);
  return exports.join("\n");
}

export function indexFile(model: Model, paths: Paths): GeneratedFile {
  return sourceFile("typescript/index.ts", {}, [sharedExports(model, paths, ".")]);
}
