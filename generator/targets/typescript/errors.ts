/** `errors.ts`: the error tree, a function that makes each error, and the library's own Result. */
import type { ErrorDefinition, Model } from "../../model/model.ts";
import type { GeneratedFile, Paths } from "../target.ts";
import { docComment } from "../words.ts";
import { errorClass, errorCode, valueName } from "./naming.ts";
import { sourceFile } from "./source-file.ts";
import { typeText, UNQUALIFIED } from "./types.ts";

export function kindConstant(error: ErrorDefinition): string {
  return `${valueName(error)}Kind`;
}

function parameterType({ typed = [] }: ErrorDefinition, name: string): string {
  const slot = typed.find((each) => each.name === name);
  return slot ? typeText(slot.type, UNQUALIFIED) : "string";
}

function parametersType(error: ErrorDefinition): string {
  return `{ ${error.parameters.map((name) => `${name}: ${parameterType(error, name)}`).join("; ")} }`;
}

/** The parameters whose text stands for something else, each with its type. */
function converted(error: ErrorDefinition): string[][] {
  return error.parameters
    .map((name) => [name, parameterType(error, name)])
    .filter(([, type]) => type !== "string");
}

/** The way to an error's typed parameters, for a library that has any. */
function detailsOf(errors: readonly ErrorDefinition[]): { type: string; method: string } | undefined {
  const typed = errors.filter((error) => error.typed?.length);
  if (typed.length === 0) return undefined;
  return {
    type: `interface _Details { ${typed.map((error) => `${errorCode(error)}: ${parametersType(error)};`).join(" ")} }`,
    method: `\n\n/** Its parameters, each as its own type, if it is of that kind or of any beneath it. */
      as<Code extends keyof _Details>(code: Code): _Details[Code] | undefined {
        return this.isA(code) ? (typedParameters(this) as _Details[Code]) : undefined;
      }`,
  };
}

function kind(error: ErrorDefinition): string {
  const fields = [
    `code: "${errorCode(error)}"`,
    error.parent && `parent: ${kindConstant(error.parent)}`,
    error.message !== undefined && `message: ${JSON.stringify(error.message)}`,
    `parameters: ${JSON.stringify(error.parameters)}`,
    converted(error).length > 0 && `types: ${JSON.stringify(Object.fromEntries(converted(error)))}`,
  ];
  return `export const ${kindConstant(error)}: Kind = { ${fields.filter(Boolean).join(", ")} };`;
}

function maker(error: ErrorDefinition, className: string): string {
  const texts = converted(error).map(([name]) => `${name}: String(parameters.${name})`);
  const given = texts.length > 0 ? `{ ...parameters, ${texts.join(", ")} }` : "parameters";
  const [declared, passed] =
    error.parameters.length > 0 ? [`parameters: ${parametersType(error)}`, `, ${given}`] : ["", ""];
  const body = `${valueName(error)}: (${declared}): ${className} => new ${className}(${kindConstant(error)}${passed}),`;
  return [...docComment(error.message ?? ""), body].join("\n");
}

export function errorsFile({ library, errors }: Model, { runtime }: Paths): GeneratedFile {
  const [className, details] = [errorClass(library), detailsOf(errors)];
  const imports = {
    [`${runtime}/error.ts`]: ["type ErrorKind", "LibraryError", "typedParameters"],
    [`${runtime}/result.ts`]: ["type Result as AnyResult"],
  };
  return sourceFile("typescript/errors.ts", imports, [
    `export type ErrorCode = ${errors.map((error) => `"${errorCode(error)}"`).join(" | ")};`,
    ...(details ? [details.type] : []),
    `/** Any error of ${library.name}. Its \`code\` says which, and \`isA\` tests for a whole branch of the tree. */
     export class ${className} extends LibraryError<ErrorCode> { override readonly name = "${className}"; ${details?.method ?? ""} }`,
    `/** A value, or an error that must be handled. */
     export type Result<T> = AnyResult<T, ${className}>;`,
    "type Kind = ErrorKind<ErrorCode>;",
    errors.map(kind).join("\n"),
    `/** Every kind, in the order that numbers them on the wire. */
     export const ERROR_KINDS: readonly Kind[] = [${errors.map(kindConstant).join(", ")}];`,
    `export const errors = {\n${errors.map((error) => maker(error, className)).join("\n")}\n};`,
    `/** The error for a call that breaks the interface's rules. */
     export function misuse(detail: string): ${className} { return new ${className}(${kindConstant(library.usageError)}).because(detail); }`,
    ...(library.cancelError
      ? [
          `export function cancelled(): ${className} { return new ${className}(${kindConstant(library.cancelError)}); }`,
        ]
      : []),
    `/** The error for an engine that breaks them. */
     export function engineBug(detail: string): ${className} { return new ${className}(${kindConstant(library.engineError)}).because(detail); }`,
  ]);
}
