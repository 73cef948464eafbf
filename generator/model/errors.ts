import type { Diagnostics } from "../diagnostics.ts";
import type { ErrorSyntax } from "../syntax/grammar.ts";
import { declaration } from "./members.ts";
import type { ErrorDefinition, Slot } from "./model.ts";
import { reportCycles, Scope } from "./scope.ts";

const PARAMETER_TYPES = ["string", "int", "double", "bool"] as const;

function typedParameters({ parameters = [] }: ErrorSyntax, diagnostics: Diagnostics): Slot[] {
  return parameters.flatMap((parameter): Slot[] => {
    const name = PARAMETER_TYPES.find((each) => each === parameter.type?.text);
    if (!name && (parameter.type ?? parameter.doc))
      diagnostics.report(
        (parameter.type ?? parameter.name).at,
        `The type of an error's parameter is one of ${PARAMETER_TYPES.join(", ")}.`,
      );
    return name ? [{ ...declaration(parameter), type: { kind: "primitive", name } }] : [];
  });
}

/** Links the errors into their tree. The result lists each parent before its children. */
export function buildErrors(
  written: readonly ErrorSyntax[],
  diagnostics: Diagnostics,
): Scope<ErrorDefinition> {
  const syntax = new Scope<ErrorSyntax>("error", diagnostics);
  const unique = written.filter((error) => syntax.declare(error.name, error));
  const parents = new Map(unique.map((error) => [error, error["is a"] && syntax.find(error["is a"])]));
  const parentOf = (error: ErrorSyntax): ErrorSyntax[] => [parents.get(error) ?? []].flat();
  for (const error of reportCycles(unique, parentOf, ({ name }) => name, "errors", diagnostics)) {
    parents.delete(error);
  }

  const errors = new Scope<ErrorDefinition>("error", diagnostics);
  const define = (error: ErrorSyntax, parent?: ErrorDefinition): void => {
    const { name, message } = error;
    const parameters = [
      ...(parent?.parameters ?? []),
      ...(error.parameters ?? []).map((each) => each.name.text),
    ];
    if (new Set(parameters).size < parameters.length)
      diagnostics.report(name.at, "An error has distinct parameters, its parents' included. Remove one.");
    for (const [, text] of message?.text.matchAll(/\{(\w+)\}/g) ?? []) {
      if (!parameters.includes(text))
        diagnostics.unknown("parameter", { text, at: (message ?? name).at }, parameters);
    }
    const definition = {
      name: name.text,
      at: name.at,
      doc: "",
      names: {},
      parent,
      parameters,
      typed: [...(parent?.typed ?? []), ...typedParameters(error, diagnostics)],
      message: message?.text,
    };
    errors.declare(name, definition);
    for (const child of unique) if (parents.get(child) === error) define(child, definition);
  };
  for (const error of unique) if (!parents.get(error)) define(error);
  return errors;
}
