/** The typed API again, with each call a promise, and the engine in a worker. */
import { type MethodDeclarationStructure, type OptionalKind, StructureKind } from "ts-morph";
import { formsOf } from "../../model/calls.ts";
import { WORKING } from "../../model/events.ts";
import type { Callable, Class, Model, Type } from "../../model/model.ts";
import { hasHandles, mentions, on, typesOf, yieldOf } from "../../model/queries.ts";
import type { GeneratedFile, Paths, Target } from "../target.ts";
import { eventsAt, sharedExports } from "../typescript/api.ts";
import { dataStatements } from "../typescript/data.ts";
import { kindConstant } from "../typescript/errors.ts";
import {
  callableName,
  enumValue,
  errorClass,
  eventType,
  parameterName,
  propertyName,
  typeName,
} from "../typescript/naming.ts";
import {
  callableDocs,
  docs,
  docsOf,
  overriding,
  sourceFile,
  type Statement,
} from "../typescript/source-file.ts";
import {
  hasTwoForms,
  IN_API,
  isCancellable,
  plainResultText,
  publicParameters,
  typeText,
} from "../typescript/types.ts";

type Method = OptionalKind<MethodDeclarationStructure>;

/** The engine calls a callback without waiting, which it cannot do across threads. */
function crossesThreads(type: Type): boolean {
  return !mentions(yieldOf(type)?.item ?? type, ({ kind }) => kind === "interface");
}

/** A call that has gained a callback stays as it was before. */
function offered(callables: readonly Callable[]): Callable[] {
  return on("typescript", callables).flatMap(
    (each) => formsOf(each).findLast((form) => typesOf(form).every(crossesThreads)) ?? [],
  );
}

function declared(
  callable: Callable,
): Pick<Method, "name" | "docs" | "parameters" | "returnType" | "statements"> {
  const { kind, owner, until, fails, accesses, returns, parameters } = callable;
  const hasObjects =
    typesOf(callable).some(hasHandles) || (until?.fields.some(({ type }) => hasHandles(type)) ?? false);
  const [isTask, later] = [
    until !== undefined || isCancellable(callable),
    parameters.filter(({ since }) => since).length,
  ];
  const how = [
    owner && `on: ${kind === "method" ? "this" : `"${typeName(owner)}"`}`,
    hasObjects && "hasObjects: true",
    isTask && "task",
    isTask && later > 0 && `afterTask: ${later}`,
    accesses && `access: "${accesses.how}"`,
  ].filter(Boolean);
  const args = `"${accesses ? propertyName(callable) : callableName(callable)}", [${parameters.map(parameterName).join(", ")}]${how.length > 0 ? `, { ${how.join(", ")} }` : ""}`;
  const head = {
    name: callableName(callable),
    docs: callableDocs(callable),
    parameters: publicParameters(callable, IN_API),
  };
  const yields = yieldOf(returns);
  if (yields)
    return {
      ...head,
      returnType: `AsyncIterableIterator<${typeText(yields.item, IN_API)}>`,
      statements: `return _client.iterate(${args});`,
    };
  const value =
    until && owner ? eventsAt(owner) + eventType(owner, until) : plainResultText(callable, IN_API);
  const isResult = fails === "always" || until !== undefined;
  return {
    ...head,
    returnType: `Promise<${isResult ? `Result<${value}>` : value}>`,
    statements: isResult
      ? `return _attempt(() => _client.call<${value}>(${args}));`
      : `return _client.call(${args});`,
  };
}

function listening(owner: Class): Method[] {
  const { event } = owner;
  if (!event?.events) return [];
  const type = eventsAt(owner) + typeName(event);
  const kinds = event.events.filter(({ name }) => name !== WORKING).map(({ name }) => enumValue(name));
  return [
    {
      name: "on",
      docs: docs(
        "Listens for one kind of event, and returns the function that stops listening. A task waits for a listener's promise.",
      ),
      typeParameters: [`Kind extends Exclude<${type}["kind"], ${enumValue(WORKING)}>`],
      parameters: [
        { name: "kind", type: "Kind" },
        { name: "listener", type: `_Listener<Extract<${type}, { kind: Kind }>>` },
      ],
      returnType: "() => void",
      statements: `return _client.listen(this, expect.choice<string>(kind, "kind", [${kinds.join(", ")}]), listener);`,
    },
  ];
}

function classStatement(owner: Class): Statement {
  return {
    kind: StructureKind.Class,
    isExported: true,
    name: typeName(owner),
    extends: "_RemoteObject",
    docs: docsOf(owner),
    methods: overriding([
      ...offered(owner.constructors).map((each) => ({ ...declared(each), isStatic: true })),
      ...offered(owner.methods).map(declared),
      ...listening(owner),
    ]),
  };
}

function apiFile(model: Model, { runtime }: Paths): GeneratedFile {
  const imports = {
    [`${runtime}/arguments.ts`]: ["* as expect"],
    [`${runtime}/events.ts`]: ["type Listener as _Listener", "type TaskOptions as _TaskOptions"],
    [`${runtime}/result.ts`]: ["attempt as _attempt"],
    [`${runtime}/worker/client.ts`]: ["RemoteObject as _RemoteObject"],
    "../typescript/errors.ts": ["type Result"],
    "../typescript/types.ts": ["type * as types"],
    "./client.ts": ["classes as _classes", "client as _client"],
  };
  const classes = on("typescript", model.classes);
  return sourceFile("promises/api.ts", imports, [
    ...dataStatements(
      model,
      IN_API,
      (type) => hasTwoForms(type) && type.definition.surfaces.has("typescript"),
    ),
    ...classes.map(classStatement),
    ...offered(model.functions).map((each): Statement => ({
      ...declared(each),
      kind: StructureKind.Function,
      isExported: true,
    })),
    `Object.assign(_classes, { ${classes.map(typeName).join(", ")} });`,
  ]);
}

function clientFile({ library }: Model, { runtime }: Paths): GeneratedFile {
  const error = errorClass(library);
  const imports = {
    [`${runtime}/worker/client.ts`]: ["Client", "type Remoted"],
    "../typescript/errors.ts": ["ERROR_KINDS", kindConstant(library.hostError), error],
  };
  return sourceFile("promises/client.ts", imports, [
    `export { serveWorker } from "${runtime}/worker/server.ts";`,
    'export const classes: Remoted["classes"] = {};',
    `/** A platform's entry file binds this to a worker that calls \`serveWorker\`. */
     export const client = new Client({
       classes,
       error: ({ code, parameters, ...rest }) => Object.assign(new ${error}(ERROR_KINDS.find((kind) => kind.code === code) ?? ${kindConstant(library.hostError)}, parameters), rest),
       unavailable: (detail) => new ${error}(${kindConstant(library.hostError)}).because(detail),
     });`,
  ]);
}

export const promises: Target = {
  name: "the Promise form",
  // It has the typed API's names, which that has checked.
  namespaces: () => [],
  emit: (model, paths) => [
    apiFile(model, paths),
    clientFile(model, paths),
    sourceFile("promises/index.ts", {}, [sharedExports(model, paths, "../typescript")]),
  ],
};
