/** `classes.ts`: what the flat layer and the host know of each class at run time. */
import type { Callable, Class, Model } from "../../model/model.ts";
import { handleClasses, isInterface, methodInRole, standIns, yieldOf } from "../../model/queries.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { callableName, constantName } from "../typescript/naming.ts";
import { type Imports, sourceFile } from "../typescript/source-file.ts";
import { OVER_CONTRACT, typeText } from "../typescript/types.ts";
import { flatType } from "./values.ts";

/** The engine's own type for an object of a class or an interface. */
export function ownType(owner: Class): string {
  if (owner.yields)
    return `_${owner.yields.isAsync ? "Async" : ""}Batches<${typeText(owner.yields.item, OVER_CONTRACT)}>`;
  return typeText(
    isInterface(owner) ? { kind: "interface", definition: owner } : { kind: "object", definition: owner },
    OVER_CONTRACT,
  );
}

export function batchImports(runtime: string, kind: "" | "type " = ""): Imports {
  return {
    [`${runtime}/batches.ts`]: [`${kind}AsyncBatches as _AsyncBatches`, `${kind}Batches as _Batches`],
  };
}

/** What stands behind the handle of a call's result: the engine's own `value`, or the batches of its iterable. */
export function batched({ returns, effect }: Callable, value: string): string {
  const yields = yieldOf(returns);
  if (!yields) return value;
  const readsAhead = effect === "reads";
  return yields.isAsync
    ? `new _AsyncBatches((_signal) => ${value}, ${readsAhead})`
    : `new _Batches(${value}, ${readsAhead})`;
}

const TEXT_ROLES = [
  ["encoding", "encoding"],
  ["fallback encoding", "fallbackEncoding"],
  ["text", "text"],
  ["text start", "textStart"],
] as const;

function infoStatement(owner: Class, model: Model): string {
  const target = owner.holds ? `View<${flatType(owner.holds, model.library)}>` : ownType(owner);
  const roles = TEXT_ROLES.flatMap(([role, field]) => {
    const method = methodInRole(owner, role);
    return method ? `${field}: (self) => self.${callableName(method)}()` : [];
  });
  const fields = [
    `name: "${owner.name}"`,
    owner.abstract && `standIns: ${JSON.stringify(standIns(model, owner).map(({ name }) => name))}`,
    isInterface(owner) && "isInterface: true",
    ...roles,
  ];
  return `export const ${constantName(owner)}: ClassInfo<${target}> = { ${fields.filter(Boolean).join(", ")} };`;
}

const HAVING = `/** An object of an interface, once it is known to have that optional method. */
export function having<T extends object, Name extends keyof T & string>(target: T, name: Name): Required<Pick<T, Name>> {
  if (expect.own(target, name) === undefined) throw misuse(\`This object does not have the optional method "\${name}".\`);
  return target as Required<Pick<T, Name>>;
}`;

export function classesFile(model: Model, { runtime }: Paths): GeneratedFile {
  const imports = {
    [`${runtime}/arguments.ts`]: ["* as expect"],
    ...batchImports(runtime, "type "),
    [`${runtime}/flat/entry.ts`]: ["type ClassInfo"],
    [`${runtime}/flat/handles.ts`]: ["type Handle", "type View"],
    "../typescript/contract.ts": ["type * as contract"],
    "../typescript/errors.ts": ["misuse"],
    "../typescript/types.ts": ["type * as types"],
    "./structs.ts": ["type * as structs"],
  };
  const owners = handleClasses(model);
  const hasOptional = owners.some((owner) => methodInRole(owner, "optional"));
  return sourceFile("flat/classes.ts", imports, [
    ...owners.map((owner) => infoStatement(owner, model)),
    ...(hasOptional ? [HAVING] : []),
  ]);
}
