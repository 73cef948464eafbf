/** C#'s exceptions, and the class through which the runtime makes them. */
import type { ErrorDefinition, Model, Slot } from "../../model/model.ts";
import { isPrimitive, isText, ownParameters } from "../../model/queries.ts";
import { snakeCase, spaced } from "../words.ts";
import { type CSharpNames, errorProperty } from "./naming.ts";
import { block, documented, element, type Unit } from "./source.ts";
import { CSharpTypes } from "./types.ts";

const PARAMETERS = "IReadOnlyDictionary<string, string>";

function valueOf({ name, type }: Slot): string {
  if (isText(type)) return `TextOf("${name}")`;
  if (isPrimitive(type, "bool")) return `TextOf("${name}") == "true"`;
  return `${isPrimitive(type, "int") ? "(int)" : ""}NumberOf("${name}")`;
}

function exceptionLines(error: ErrorDefinition, names: CSharpNames): string[] {
  const [name, types, code] = [names.exception(error), new CSharpTypes(names), snakeCase(error.name)];
  const properties = ownParameters(error).map((each) => [
    ...documented({ ...each, doc: each.doc || `Its ${each.name}.` }),
    `public ${types.text(each.type)} ${errorProperty(name, each)} => ${valueOf(each)};`,
  ]);
  const members = [
    [
      ...element("summary", "Makes one for a callback to throw."),
      `public ${name}(string message, ${PARAMETERS}? parameters = null)`,
      `    : base("${code}", message, parameters) { }`,
    ],
    [
      `private protected ${name}(string code, string message, ${PARAMETERS}? parameters)`,
      "    : base(code, message, parameters) { }",
    ],
    ...properties,
  ];
  return [
    ...element("summary", `The error \`${code}\`${error.message ? `: ${error.message}` : "."}`),
    ...block(
      `public class ${name} : ${error.parent ? names.exception(error.parent) : names.exceptions}`,
      spaced(members),
    ),
  ];
}

function kindsLines({ errors, library }: Model, names: CSharpNames): string[] {
  const maker = (method: string, error: ErrorDefinition): string[] => [
    `public static ${names.exceptions} ${method}(string message) => new ${names.exception(error)}(message);`,
  ];
  const arms = errors.map(
    (error) => `"${snakeCase(error.name)}" => new ${names.exception(error)}(message, parameters),`,
  );
  const members = [
    [`public const string EngineBug = "${snakeCase(library.engineError.name)}";`],
    maker("HostFailure", library.hostError),
    maker("CallbackFailure", library.callbackError),
    block(
      `public static ${names.exceptions}? ExceptionOf(string code, string message, ${PARAMETERS} parameters) => code switch`,
      [...arms, "_ => null,"],
      "};",
    ),
  ];
  return [
    ...element("summary", "The exception for each kind of error."),
    ...block("internal static class WireKinds", spaced(members)),
  ];
}

export function errorUnits(model: Model, names: CSharpNames): Unit[] {
  return [
    {
      name: `${names.exceptions}.Kinds`,
      lines: spaced(model.errors.map((error) => exceptionLines(error, names))),
    },
    { name: "WireKinds", lines: kindsLines(model, names) },
  ];
}
