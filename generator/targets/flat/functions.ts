/** `index.ts`: C's functions, under C's names and with C's conventions, over integer handles. */
import { StructureKind } from "ts-morph";
import {
  containerOf,
  conventionOf,
  failsNegative,
  hasCast,
  isByValue,
  positionFields,
  statusesOf,
  takesText,
  type Variant,
  variantsOf,
} from "../../model/c-functions.ts";
import type { Callable, Class, Library, Model, Parameter } from "../../model/model.ts";
import {
  handleClasses,
  isHandle,
  isInterface,
  isPrimitive,
  membersOf,
  methodInRole,
  on,
  required,
  takesDocuments,
} from "../../model/queries.ts";
import * as c from "../c/naming.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { checkedCall, checkImports } from "../typescript/checks.ts";
import { kindConstant } from "../typescript/errors.ts";
import { callableName } from "../typescript/naming.ts";
import { docs, sourceFile, type Statement } from "../typescript/source-file.ts";
import { literal, type ParameterText } from "../typescript/types.ts";
import { documentation } from "../words.ts";
import { implementationStatements } from "./callbacks.ts";
import { batched, batchImports } from "./classes.ts";
import { parameterName, parameterNames } from "./naming.ts";
import { converters, flatForms, flatType, fromFlat, infoOf, toFlat, zerosOf } from "./values.ts";

const THS = { name: "ths", type: "Handle" };

function declare(
  name: string,
  parameters: readonly ParameterText[],
  returnType: string,
  statements: string,
  doc = "",
): Statement {
  return {
    kind: StructureKind.Function,
    isExported: true,
    name,
    docs: docs(doc),
    parameters: [...parameters],
    returnType,
    statements,
  };
}

function parametersOf(callable: Callable, variant: Variant, library: Library): ParameterText[] {
  const own = callable.parameters.flatMap((parameter): ParameterText[] => {
    const name = parameterName(parameter);
    if (callable.builtin) return [{ name, type: "Handle" }];
    if (!isPrimitive(parameter.type, "encoded string"))
      return [{ name, type: flatType(parameter.type, library, true) }];
    return [
      { name, type: "Text" },
      ...parameterNames(parameter, variant)
        .slice(1)
        .map((each) => ({ name: each, type: "number", initializer: "-1" })),
    ];
  });
  return [
    ...(callable.kind === "method" ? [THS] : []),
    ...own,
    ...(containerOf(callable) ? [{ name: c.CONTAINER, type: "Handle" }] : []),
    // Strings come back as strings, whatever width is asked for.
    ...(variant !== "plain" && !takesText(callable)
      ? [{ name: `${variant === "wide" ? "_" : ""}${c.WIDTH}`, type: "number" }]
      : []),
  ];
}

/** The type of a function's result, and the value that stands for failure or for nothing. */
function resultOf(callable: Callable, library: Library): { type: string; failure: string } {
  const { returns, role, kind, builtin } = callable;
  const convention = conventionOf(callable);
  if (convention === "nothing") return { type: "void", failure: "undefined" };
  if (convention === "status" || !returns) return { type: "number", failure: statusesOf(callable).failure };
  if (role === "error") return { type: `${c.errorNames(library).error} | null`, failure: "null" };
  const inner = required(returns);
  const type = flatType(inner, library);
  if (type === "Handle") return { type, failure: "NULL" };
  if (returns === inner && (type === "number" || type === "bigint"))
    return { type, failure: (failsNegative(callable) ? "-1" : "0") + (type === "bigint" ? "n" : "") };
  if (isByValue(inner)) return { type, failure: zerosOf(inner) };
  return {
    type:
      inner !== returns || (kind === "method" ? !builtin : callable.fails !== "never")
        ? `${type} | null`
        : type,
    failure: "null",
  };
}

function builtinBody(callable: Callable, owner: Class, library: Library): string {
  const { role, returns, parameters } = callable;
  const error = `handles.errorOf(ths, ${infoOf(owner)})`;
  const view = `handles.open(ths, ${infoOf(owner)})`;
  switch (role) {
    case "error number":
      return `return Number(${error} !== undefined);`;
    case "error message":
      return `return ${error}?.message ?? "";`;
    case "error":
      return `return flatError(${error});`;
    case "upcast":
      return `return handles.cast(ths, ${infoOf(owner)});`;
    case "empty":
      return `return Number(${view}.items().length === 0);`;
    case "size":
      return `return ${view}.items().length;`;
    case "at end":
      return `return Number(${view}.atEnd);`;
    case "next":
      return `return ${view}.next() ?? ${resultOf(callable, library).failure};`;
    case "assign":
      return `Object.assign(${view}, handles.open(${parameterName(parameters[0])}, ${infoOf(owner)}).snapshot());`;
    default:
      return `return handles.call().give(${infoOf((returns as { view: Class }).view)}, ${view}.snapshot(${role === "elements" ? 0 : ""}));`;
  }
}

function engineCallOf(callable: Callable, variant: Variant): string {
  const argumentOf = (parameter: Parameter): string =>
    isPrimitive(parameter.type, "encoded string")
      ? `call.${parameter.document ? "documentText" : "text"}(${parameterNames(parameter, variant).join(", ")})`
      : parameter.document
        ? `call.asDocuments(${fromFlat(parameter.type, parameterName(parameter))})`
        : fromFlat(parameter.type, parameterName(parameter));
  const omitted = (callable.omitted ?? []).map((each) => literal(each.type, each.default ?? "", true));
  return batched(callable, checkedCall(callable, [...callable.parameters.map(argumentOf), ...omitted]));
}

/** Statements that call the engine and give what C would. `self` and `call` are in scope. */
function invocation(callable: Callable, variant: Variant, library: Library): string {
  const { returns, owned, lifetime, kind } = callable;
  const value = engineCallOf(callable, variant);
  const container = containerOf(callable);
  const add = methodInRole(container, "add");
  if (container && add)
    return `const target = handles.open(${c.CONTAINER}, ${infoOf(container)});\nfor (const item of ${value}) target.${callableName(add)}(item);\nreturn 1;`;
  if (!returns)
    return conventionOf(callable) === "status"
      ? `${value};\nreturn ${statusesOf(callable).success};`
      : `${value};`;

  const lends =
    returns.kind === "list" && lifetime === "call" && kind === "method" ? "lendUntilNextCall" : "lend";
  const handOver = `call.${owned ? "give(" : `${lends}(${JSON.stringify(c.functionName(callable, library))}, `}`;
  if (isHandle(returns)) return `return ${handOver}${infoOf(returns.definition)}, ${value});`;
  if (returns.kind === "list" && returns.view) {
    const viewOf = (items: string): string =>
      `return ${handOver}${infoOf(returns.view as Class)}, new View(() => ${items}));`;
    return lifetime === "live"
      ? viewOf(toFlat(returns, value))
      : `const items = ${toFlat(returns, value)};\n${viewOf("items")}`;
  }
  if (returns.kind === "list" && takesDocuments(callable))
    return `return ${value}.map(call.inEachDocument((item) => ${toFlat(returns.element, "item")}));`;
  if (returns.kind !== "optional") return `return ${toFlat(returns, value)};`;
  return `const result = ${value};\nreturn result === undefined ? ${resultOf(callable, library).failure} : ${toFlat(returns.element, "result")};`;
}

function body(callable: Callable, variant: Variant, library: Library): string {
  const { owner, kind, builtin } = callable;
  if (variant !== "plain" && !takesText(callable)) {
    const plain = `${c.functionName(callable, library)}(${parametersOf(callable, "plain", library)
      .map(({ name }) => name)
      .join(", ")})`;
    const divided = positionFields(callable).map(
      (field) => `${c.fieldName(field)}: result.${c.fieldName(field)} / ${c.WIDTH}`,
    );
    return variant === "wide"
      ? `return ${plain};`
      : `const result = ${plain};\nreturn { ...result, ${divided.join(", ")} };`;
  }
  if (builtin && owner) return builtinBody(callable, owner, library);
  const usesCall = (code: string): boolean => /\bcall[.)]/.test(code);
  if (conventionOf(callable) === "outcome" && owner) {
    const made = engineCallOf(callable, variant);
    return `return handles.outcome(${infoOf(owner)}, (${usesCall(made) ? "call" : ""}) => ${made});`;
  }
  const statements = invocation(callable, variant, library);
  if (kind !== "method" && callable.fails === "never")
    return `${usesCall(statements) ? "const call = " : ""}handles.call();\n${statements}`;
  const { type, failure } = resultOf(callable, library);
  const taken = [...(kind === "method" ? ["self"] : []), ...(usesCall(statements) ? ["call"] : [])];
  const start = owner ? `method(ths, ${infoOf(owner)}, ` : "function(";
  const run = `handles.${start}${failure}, (${taken.join(", ")}): ${type} => {\n${statements}\n});`;
  return type === "void" ? run : `return ${run}`;
}

function functionsOf(callable: Callable, library: Library): Statement[] {
  const { type } = resultOf(callable, library);
  return variantsOf(callable).map((variant) =>
    declare(
      c.variantName(callable, variant, library),
      parametersOf(callable, variant, library),
      type,
      body(callable, variant, library),
      documentation(callable),
    ),
  );
}

function classStatements(owner: Class, library: Library): Statement[] {
  return [
    ...(isInterface(owner) ? implementationStatements(owner, library) : []),
    ...flatForms(membersOf(owner)).flatMap((member) => functionsOf(member, library)),
    ...(hasCast(owner)
      ? [
          declare(
            c.castName(owner, library),
            [{ name: "obj", type: "Handle" }],
            "Handle",
            `return handles.cast(obj, ${infoOf(owner)});`,
          ),
        ]
      : []),
    ...(owner.destructor
      ? [declare(c.destructorName(owner, library), [THS], "void", `handles.free(ths, ${infoOf(owner)});`)]
      : []),
  ];
}

function errorStatements(model: Model): Statement[] {
  const { library, errors } = model;
  const names = c.errorNames(library);
  const error = `${names.error} | null`;
  return [
    `export type ${names.info} = ErrorKind;`,
    `export interface ${names.error} { readonly mesg: string; readonly err: ${names.info}; }`,
    errors
      .map(
        (each) =>
          `export const ${c.errorConstant(each, library)}: ${names.info} = kinds.${kindConstant(each)};`,
      )
      .join("\n"),
    `function flatError(error: LibraryError | undefined): ${error} { return error ? { mesg: error.message, err: error.kind } : null; }`,
    declare(
      names.isA,
      [
        { name: "ths", type: error },
        { name: "e", type: names.info },
      ],
      "number",
      "return Number(isKindOf(ths?.err, e.code));",
    ),
    declare(names.number, [THS], "number", "return Number(handles.errorOf(ths) !== undefined);"),
    declare(names.message, [THS], "string", 'return handles.errorOf(ths)?.message ?? "";'),
    declare(names.get, [THS], error, "return flatError(handles.errorOf(ths));"),
    declare(names.destroy, [THS], "void", "handles.free(ths);"),
    declare(
      c.commonNames(model).lastError,
      [],
      error,
      "return flatError(handles.lastError);",
      "The error of the last call, or null.",
    ),
    declare(
      c.commonNames(model).retain,
      [THS],
      "Handle",
      "return handles.retain(ths);",
      "The same handle, which must now be deleted once more.",
    ),
  ];
}

export function functionsFile(model: Model, { runtime }: Paths): GeneratedFile {
  const { library } = model;
  const imports = {
    ...checkImports(runtime, "../typescript"),
    ...batchImports(runtime),
    [`${runtime}/error.ts`]: ["type ErrorKind", "isKindOf", "type LibraryError"],
    [`${runtime}/flat/handles.ts`]: ["type FlatCall", "type Handle", "Handles", "NULL", "type Text", "View"],
    "../typescript/errors.ts": ["* as kinds"],
    "./classes.ts": ["* as classes"],
    "./structs.ts": ["type * as structs"],
  };
  return sourceFile("flat/index.ts", imports, [
    'export * from "./structs.ts";\nexport { type Handle, NULL, type Text };',
    "const handles = new Handles(kinds.misuse);",
    ...errorStatements(model),
    ...converters(model),
    ...on("c", handleClasses(model))
      .filter(({ yields }) => !yields?.isAsync)
      .flatMap((owner) => classStatements(owner, library)),
    ...flatForms(model.functions).flatMap((each) => functionsOf(each, library)),
  ]);
}
