/** `api.ts`: the classes and functions that users call. `index.ts`: all that the package exports. */
import { type MethodDeclarationStructure, type OptionalKind, StructureKind } from "ts-morph";
import { WORKING } from "../../model/events.ts";
import type { Callable, Class, Model } from "../../model/model.ts";
import { methodInRole, on } from "../../model/queries.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { enumValue, errorClass, eventType, typeName, valueName } from "./naming.ts";
import { callableDocs, docs, sourceFile, type Statement } from "./source-file.ts";
import { checkedArguments, engineCall, IN_API, publicParameter, resultText, typeText } from "./types.ts";

type Method = OptionalKind<MethodDeclarationStructure>;

function body(callable: Callable): string {
  const { returns, fails } = callable;
  const call = engineCall(callable, checkedArguments(callable), "unwrap(this)");
  if (returns?.kind !== "object") return returns || fails === "always" ? `return ${call};` : `${call};`;
  const wrapped = (value: string): string => `new ${typeName(returns.definition)}(WRAP, ${value})`;
  return `return ${fails === "always" ? `${call}.map((made) => ${wrapped("made")})` : wrapped(call)};`;
}

function declared(
  callable: Callable,
): Pick<Method, "name" | "docs" | "parameters" | "returnType" | "statements"> {
  return {
    name: valueName(callable),
    docs: callableDocs(callable),
    parameters: callable.parameters.map((parameter) => publicParameter(parameter, IN_API)),
    returnType: resultText(callable, IN_API),
    statements: body(callable),
  };
}

/** A method that starts a task becomes one that sees it through. */
function taskMethod(owner: Class, callable: Callable, until: NonNullable<Callable["until"]>): Method {
  const { parameters = [], ...rest } = declared(callable);
  const start = engineCall(callable, checkedArguments(callable));
  const run = `this.#events.run(self, ${enumValue(until.name)}, task)`;
  return {
    ...rest,
    isAsync: true,
    parameters: [...parameters, { name: "task", type: "TaskOptions", initializer: "{}" }],
    returnType: `Promise<Result<types.${eventType(owner, until)}>>`,
    statements: [
      "const self = unwrap(this);",
      callable.fails === "always"
        ? `const started = ${start};\nif (!started.ok) return started.propagate();`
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
      statements: `return this.${valueName(elements)}().values();`,
    });
  }
  if (owner.event) {
    const event = `types.${typeName(owner.event)}`;
    methods.push({
      name: "on",
      docs: docs(
        "Listens for one kind of event, and returns the function that stops listening. A task waits for a listener's promise.",
      ),
      typeParameters: [`Kind extends Exclude<${event}["kind"], ${enumValue(WORKING)}>`],
      parameters: [
        { name: "kind", type: "Kind" },
        { name: "listener", type: `Listener<Extract<${event}, { kind: Kind }>>` },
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
    docs: docs(owner.doc),
    properties: event && [
      {
        name: "#events",
        isReadonly: true,
        initializer: `new Events<types.${typeName(event)}>([${kinds?.join(", ")}])`,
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
    [`${runtime}/arguments.ts`]: ["* as expect"],
    [`${runtime}/events.ts`]: ["Events", "type Listener", "type TaskOptions"],
    [`${runtime}/result.ts`]: ["ok"],
    [`${runtime}/wrapper.ts`]: ["dispose", "unwrap", "WRAP", "Wrapper"],
    "./binding.ts": ["engine"],
    "./contract.ts": ["type * as contract"],
    "./errors.ts": ["type Result"],
    "./types.ts": ["* as types"],
  };
  return sourceFile("typescript/api.ts", imports, [
    ...on("typescript", model.classes).map(classStatement),
    ...on("typescript", model.functions).map((each): Statement => ({
      ...declared(each),
      kind: StructureKind.Function,
      isExported: true,
    })),
  ]);
}

export function indexFile(model: Model, { runtime }: Paths): GeneratedFile {
  const classes = on("typescript", model.classes);
  const types = [
    ...on("typescript", [...model.enums, ...model.structs, ...model.interfaces]).map(typeName),
    ...classes.flatMap((owner) => owner.event?.events?.map((event) => eventType(owner, event)) ?? []),
    "Options",
    "Setting",
  ];
  const exports = [
    `export { attempt, fail, ok, type Failure, type Success } from "${runtime}/result.ts";`,
    `export { onUnhandledError, reportUnhandledErrors } from "${runtime}/unhandled.ts";`,
    'export * from "./api.ts";',
    `export { ${errorClass(model.library)}, type ErrorCode, type Result } from "./errors.ts";`,
    `export type { ${types.sort().join(", ")} } from "./types.ts";`,
  ];
  if (classes.some(({ event }) => event))
    exports.unshift(`export type { Listener, TaskOptions } from "${runtime}/events.ts";`);
  return sourceFile("typescript/index.ts", {}, [exports.join("\n")]);
}
