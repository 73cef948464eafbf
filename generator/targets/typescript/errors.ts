/** `errors.ts`: the error tree, a function that makes each error, and the library's own Result. */
import type { ErrorDefinition, Model } from "../../model/model.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { docComment } from "../words.ts";
import { errorClass, errorCode, valueName } from "./naming.ts";
import { sourceFile } from "./source-file.ts";

export function kindConstant(error: ErrorDefinition): string {
  return `${valueName(error)}Kind`;
}

function kind(error: ErrorDefinition): string {
  const fields = [
    `code: "${errorCode(error)}"`,
    error.parent && `parent: ${kindConstant(error.parent)}`,
    error.message !== undefined && `message: ${JSON.stringify(error.message)}`,
    `parameters: ${JSON.stringify(error.parameters)}`,
  ];
  return `export const ${kindConstant(error)}: Kind = { ${fields.filter(Boolean).join(", ")} };`;
}

function maker(error: ErrorDefinition, className: string): string {
  const fields = error.parameters.map((name) => `${name}: string`).join("; ");
  const [declared, passed] = fields ? [`parameters: { ${fields} }`, ", parameters"] : ["", ""];
  const body = `${valueName(error)}: (${declared}): ${className} => new ${className}(${kindConstant(error)}${passed}),`;
  return [...docComment(error.message ?? ""), body].join("\n");
}

export function errorsFile({ library, errors }: Model, { runtime }: Paths): GeneratedFile {
  const className = errorClass(library);
  const imports = {
    [`${runtime}/error.ts`]: ["type ErrorKind", "LibraryError"],
    [`${runtime}/result.ts`]: ["type Result as AnyResult"],
  };
  return sourceFile("typescript/errors.ts", imports, [
    `export type ErrorCode = ${errors.map((error) => `"${errorCode(error)}"`).join(" | ")};`,
    `/** Any error of ${library.name}. Its \`code\` says which, and \`isA\` tests for a whole branch of the tree. */
     export class ${className} extends LibraryError<ErrorCode> { override readonly name = "${className}"; }`,
    `/** A value, or an error that must be handled. */
     export type Result<T> = AnyResult<T, ${className}>;`,
    "type Kind = ErrorKind<ErrorCode>;",
    errors.map(kind).join("\n"),
    `/** Every kind, in the order that numbers them on the wire. */
     export const ERROR_KINDS: readonly Kind[] = [${errors.map(kindConstant).join(", ")}];`,
    `export const errors = {\n${errors.map((error) => maker(error, className)).join("\n")}\n};`,
    `/** The error for a call that breaks the interface's rules. */
     export function misuse(detail: string): ${className} { return new ${className}(${kindConstant(library.usageError)}).because(detail); }`,
    `/** The error for an engine that breaks them. */
     export function engineBug(detail: string): ${className} { return new ${className}(${kindConstant(library.engineError)}).because(detail); }`,
  ]);
}
