/** The typed API again, with each call a promise, and the engine in a worker. */
import { type MethodDeclarationStructure, type OptionalKind, StructureKind } from "ts-morph";
import { WORKING } from "../../model/events.ts";
import type { Callable, Class, Model } from "../../model/model.ts";
import { declaredMethods, hasHandles, on, typesOf, yieldOf } from "../../model/queries.ts";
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
  valueName,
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
      ...on("typescript", owner.constructors).map((each) => ({ ...declared(each), isStatic: true })),
      ...on("typescript", owner.methods).map(declared),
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
    ...on("typescript", model.functions).map((each): Statement => ({
      ...declared(each),
      kind: StructureKind.Function,
      isExported: true,
    })),
    `Object.assign(_classes, { ${classes.map(typeName).join(", ")} });`,
  ]);
}

function clientFile({ library, interfaces }: Model, { runtime }: Paths): GeneratedFile {
  const error = errorClass(library);
  const members = interfaces.flatMap((each) => [...each.fields, ...declaredMethods(each)].map(valueName));
  const imports = {
    [`${runtime}/worker/client.ts`]: ["Client", "type Remoted"],
    [`${runtime}/worker/messages.ts`]: ["type Port"],
    [`${runtime}/worker/server.ts`]: ["serve"],
    "../typescript/errors.ts": ["ERROR_KINDS", kindConstant(library.hostError), error],
  };
  return sourceFile("promises/client.ts", imports, [
    'export const classes: Remoted["classes"] = {};',
    `const library: Remoted = {
       classes,
       members: ${JSON.stringify([...new Set(members)])},
       error: ({ code, parameters, ...rest }) => Object.assign(new ${error}(ERROR_KINDS.find((kind) => kind.code === code) ?? ${kindConstant(library.hostError)}, parameters), rest),
       unavailable: (detail) => new ${error}(${kindConstant(library.hostError)}).because(detail),
     };`,
    `/** A platform's entry file binds this to a worker that calls \`serveWorker\`. */
     export const client = new Client(library);`,
    `/** \`api\` is the module of the ordinary API, joined to its engine. */
     export function serveWorker(api: object, port: Port): void { serve(api, port, library); }`,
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
