/** `contract.ts`: what the engine must implement. `binding.ts`: where generated code finds that engine. */
import {
  type MethodSignatureStructure,
  type OptionalKind,
  type PropertySignatureStructure,
  StructureKind,
} from "ts-morph";
import type { Callable, Class, Model } from "../../model/model.ts";
import { engineClasses } from "../../model/queries.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { dataStatements } from "./data.ts";
import { callableName, signalName, typeName } from "./naming.ts";
import { callableDocs, docs, sourceFile, type Statement } from "./source-file.ts";
import {
  givesResult,
  hasTwoForms,
  IN_CONTRACT,
  isCancellable,
  plainParameter,
  plainResultText,
  typeText,
} from "./types.ts";

/** What can fail does so by throwing one of `errors`. It may also return a result. */
function signature(callable: Callable): OptionalKind<MethodSignatureStructure> {
  const plain = plainResultText(callable, IN_CONTRACT);
  const result = givesResult(callable) ? `${plain} | Result<${plain}>` : plain;
  return {
    name: callableName(callable),
    docs: callableDocs({ ...callable, deprecated: undefined }),
    parameters: [
      ...callable.parameters.map((parameter) => plainParameter(parameter, IN_CONTRACT)),
      ...(isCancellable(callable) ? [{ name: signalName(callable), type: "_AbortSignal" }] : []),
    ],
    returnType: callable.isAsync ? `Promise<${result}>` : result,
  };
}

function propertiesOf({ methods }: Class): OptionalKind<PropertySignatureStructure>[] {
  const settable = new Set(
    methods.flatMap(({ accesses }) => (accesses?.how === "set" ? accesses.property : [])),
  );
  return methods.flatMap((each) =>
    each.accesses?.how === "get" && each.returns
      ? {
          name: callableName(each),
          docs: docs(each.doc),
          type: typeText(each.returns, IN_CONTRACT, true),
          isReadonly: !settable.has(each.accesses.property),
        }
      : [],
  );
}

function interfacesOf(owner: Class): Statement[] {
  const common = { kind: StructureKind.Interface, isExported: true } as const;
  const methods = owner.methods.filter(({ builtin, accesses }) => !builtin && !accesses).map(signature);
  const object = {
    ...common,
    name: typeName(owner),
    docs: docs(owner.doc),
    extends: ["Implementation"],
    properties: propertiesOf(owner),
    methods,
  };
  const constructors = {
    ...common,
    name: `${typeName(owner)}Constructors`,
    methods: owner.constructors.map(signature),
  };
  return owner.constructors.length > 0 ? [object, constructors] : [object];
}

export function contractFile(model: Model, { runtime }: Paths): GeneratedFile {
  const imports = {
    [`${runtime}/arguments.ts`]: ["type WholeSignal as _AbortSignal"],
    [`${runtime}/wrapper.ts`]: ["type Implementation"],
    "./errors.ts": ["type Result"],
    "./types.ts": ["type * as types"],
  };
  const classes = engineClasses(model);
  return sourceFile("typescript/contract.ts", imports, [
    ...dataStatements(model, IN_CONTRACT, hasTwoForms),
    ...classes.flatMap(interfacesOf),
    {
      kind: StructureKind.Interface,
      isExported: true,
      name: "Engine",
      docs: docs("Everything that the spec describes, from which every surface is served."),
      properties: classes
        .filter((owner) => owner.constructors.length > 0)
        .map((owner) => ({
          name: typeName(owner),
          type: `${typeName(owner)}Constructors`,
          isReadonly: true,
        })),
      methods: model.functions.map(signature),
    },
  ]);
}

export function bindingFile(): GeneratedFile {
  return sourceFile("typescript/binding.ts", { "./contract.ts": ["type Engine"] }, [
    "let bound: Engine | undefined;",
    `/** Joins the generated surfaces to an engine. Each platform's entry file does this once. */
     export function bindEngine(implementation: Engine): void { bound = implementation; }`,
    `export function engine(): Engine {
       if (!bound) throw new Error("No engine is bound. Import the package's entry point, not a generated file.");
       return bound;
     }`,
  ]);
}
