/** Java's exceptions, and the class through which the runtime makes them. */
import type { ErrorDefinition, Model, Slot } from "../../model/model.ts";
import { isPrimitive, isText, ownParameters } from "../../model/queries.ts";
import { snakeCase, spaced } from "../words.ts";
import { errorGetter, type JavaNames } from "./naming.ts";
import { block, documented, javadoc, type Tag, type Unit } from "./source.ts";
import { JavaTypes } from "./types.ts";

const MESSAGE: Tag = ["param message", "What went wrong."];

function valueOf({ name, type }: Slot): string {
  if (isText(type)) return `textOf("${name}")`;
  if (isPrimitive(type, "bool")) return `textOf("${name}").equals("true")`;
  return `${isPrimitive(type, "int") ? "(int) " : ""}numberOf("${name}")`;
}

function exceptionUnit(error: ErrorDefinition, names: JavaNames): Unit {
  const [name, types, { parent, message }] = [names.exception(error), new JavaTypes(names), error];
  const getters = ownParameters(error).map((each) => [
    ...documented({ ...each, doc: each.doc || `Gives its ${each.name}.` }, [["return", `The ${each.name}.`]]),
    ...block(`public final ${types.text(each.type)} ${errorGetter(each.name)}()`, [
      `return ${valueOf(each)};`,
    ]),
  ]);
  const members = [
    ["private static final long serialVersionUID = 1L;"],
    [
      ...javadoc("Makes one for a callback to throw.", [MESSAGE]),
      ...block(`public ${name}(String message)`, ["this(message, Map.of());"]),
    ],
    [
      ...javadoc("Makes one with parameters.", [MESSAGE, ["param parameters", "What the message is about."]]),
      ...block(`public ${name}(String message, Map<String, String> parameters)`, [
        `this("${snakeCase(error.name)}", message, parameters);`,
      ]),
    ],
    block(`${name}(String code, String message, Map<String, String> parameters)`, [
      "super(code, message, parameters);",
    ]),
    ...getters,
  ];
  return {
    name,
    about: javadoc(`The error \`${snakeCase(error.name)}\`${message ? `: ${message}` : "."}`),
    lines: block(
      `public class ${name} extends ${parent ? names.exception(parent) : names.exceptions}`,
      spaced(members),
    ),
  };
}

function kindsUnit({ errors, library }: Model, names: JavaNames): Unit {
  const maker = (method: string, error: ErrorDefinition): string[] =>
    block(`static ${names.exceptions} ${method}(String message)`, [
      `return new ${names.exception(error)}(message);`,
    ]);
  const cases = errors.map(
    (error) => `  case "${snakeCase(error.name)}" -> new ${names.exception(error)}(message, parameters);`,
  );
  const members = [
    [`static final String ENGINE_BUG = "${snakeCase(library.engineError.name)}";`],
    ["private WireKinds() {}"],
    maker("hostFailure", library.hostError),
    maker("callbackFailure", library.callbackError),
    block(
      `static ${names.exceptions} exceptionOf(String code, String message, Map<String, String> parameters)`,
      ["return switch (code) {", ...cases, "  default -> null;", "};"],
    ),
  ];
  return {
    name: "WireKinds",
    about: javadoc("The exception for each kind of error."),
    lines: block("final class WireKinds", spaced(members)),
  };
}

export function errorUnits(model: Model, names: JavaNames): Unit[] {
  return [...model.errors.map((error) => exceptionUnit(error, names)), kindsUnit(model, names)];
}
