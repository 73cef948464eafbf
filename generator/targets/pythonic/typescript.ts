/** The pythonic surface in TypeScript: plain values, and exceptions in place of results. */
import { type MethodDeclarationStructure, StructureKind } from "ts-morph";
import type { Callable, Class, Model } from "../../model/model.ts";
import { on } from "../../model/queries.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { errorClass, errorCode, typeName } from "../typescript/naming.ts";
import { callableDocs, docs, docsOf, sourceFile, type Statement } from "../typescript/source-file.ts";
import { checkedArguments, checkedCall, checkImports } from "../typescript/checks.ts";
import { OVER_CONTRACT, plainResultText, publicParameter } from "../typescript/types.ts";
import { docComment } from "../words.ts";
import { exceptionsOf, pythonicClasses, pythonicName, pythonicRole, takesPairs } from "./naming.ts";

function invocation(callable: Callable, args = checkedArguments(callable)): string {
  const call = checkedCall(callable, args, "this.#self");
  return callable.fails === "always" ? `orRaise(() => ${call}, exceptionFor)` : call;
}

function declared(
  callable: Callable,
): Pick<MethodDeclarationStructure, "name" | "docs" | "parameters" | "returnType" | "statements"> {
  return {
    name: pythonicName(callable),
    docs: callableDocs(callable),
    parameters: callable.parameters.map((parameter) => publicParameter(parameter, OVER_CONTRACT)),
    returnType: plainResultText(callable, OVER_CONTRACT),
    statements: `${callable.returns ? "return " : ""}${invocation(callable)};`,
  };
}

function classStatement(owner: Class): Statement {
  const contains = pythonicRole(owner, "contains");
  return {
    kind: StructureKind.Class,
    isExported: true,
    name: pythonicName(owner),
    docs: docsOf(owner),
    properties: [{ name: "#self", type: `contract.${typeName(owner)}`, isReadonly: true }],
    ctors: on("pythonic", owner.constructors)
      .slice(0, 1)
      .map((callable) => ({
        docs: callableDocs(callable),
        parameters: takesPairs(callable)
          ? [{ name: "pairs", type: "OptionPairs", isRestParameter: true }]
          : declared(callable).parameters,
        statements: `this.#self = ${invocation(callable, takesPairs(callable) ? ["optionsFromPairs(pairs)"] : undefined)};`,
      })),
    methods: [
      ...on("pythonic", owner.methods).map(declared),
      ...(contains
        ? [{ ...declared(contains), name: "has", docs: docs("What Python writes with `in`.") }]
        : []),
    ],
  };
}

export function typescriptFile(model: Model, { runtime }: Paths): GeneratedFile {
  const { library } = model;
  const { specific, rest } = exceptionsOf(library);
  const imports = {
    ...checkImports(runtime, "../typescript"),
    [`${runtime}/pythonic.ts`]: ["type OptionPairs", "optionsFromPairs", "orRaise"],
    "../typescript/errors.ts": [`type ${errorClass(library)}`],
  };
  const made = (name: string | undefined): string => `return new ${name}(error.message, { cause: error });`;
  return sourceFile("pythonic/index.ts", imports, [
    ...(library.pythonic?.exceptions ?? []).map(({ name, doc }) =>
      [...docComment(doc), `export class ${name} extends Error { override readonly name = "${name}"; }`].join(
        "\n",
      ),
    ),
    `function exceptionFor(error: ${errorClass(library)}): Error {
       ${specific.map(({ name, error }) => `if (error.isA("${error && errorCode(error)}")) ${made(name)}`).join("\n")}
       ${made(rest?.name)}
     }`,
    ...pythonicClasses(model).map(classStatement),
    ...on("pythonic", model.functions).map((each): Statement => ({
      ...declared(each),
      kind: StructureKind.Function,
      isExported: true,
    })),
  ]);
}
