/** `classes.ts`: what the flat layer and the host know of each class at run time. */
import type { Class, Model } from "../../model/model.ts";
import { methodInRole, standIns } from "../../model/queries.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { constantName, errorClass, typeName, valueName } from "../typescript/naming.ts";
import { type Imports, sourceFile } from "../typescript/source-file.ts";
import { flatType } from "./values.ts";

/** What any file of the layer may need from the typed API's folder. */
export const TYPESCRIPT_IMPORTS: Imports = {
  "../typescript/binding.ts": ["engine"],
  "../typescript/types.ts": ["* as types"],
};

function infoStatement(owner: Class, model: Model): string {
  const target = owner.holds
    ? `View<${flatType(owner.holds, model.library)}>`
    : `contract.${typeName(owner)}`;
  const roles = (["encoding", "text"] as const).flatMap((role) => {
    const method = methodInRole(owner, role);
    return method ? `${role}: (self) => self.${valueName(method)}()` : [];
  });
  const others = owner.abstract
    ? [`standIns: ${JSON.stringify(standIns(model, owner).map(({ name }) => name))}`]
    : [];
  return `export const ${constantName(owner)}: ClassInfo<${target}> = { ${[`name: "${owner.name}"`, ...others, ...roles].join(", ")} };`;
}

export function classesFile(model: Model, { runtime }: Paths): GeneratedFile {
  const { library } = model;
  const imports = {
    [`${runtime}/flat/entry.ts`]: ["type ClassInfo"],
    [`${runtime}/flat/handles.ts`]: ["type View"],
    "../typescript/contract.ts": ["type * as contract"],
    "../typescript/errors.ts": ["errors", `type ${errorClass(library)}`],
    "./structs.ts": ["type * as structs"],
  };
  return sourceFile("flat/classes.ts", imports, [
    ...model.classes.map((owner) => infoStatement(owner, model)),
    `/** The error for a call that breaks the interface's rules. */
     export function misuse(detail: string): ${errorClass(library)} { return errors.${valueName(library.usageError)}().because(detail); }`,
  ]);
}
