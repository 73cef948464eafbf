/** Lowers an interface to methods alone, so that the other languages have one kind of member to implement. */
import type { InterfaceSyntax } from "../syntax/grammar.ts";
import type { MemberBuilder } from "./members.ts";
import type { Callable, Declaration, Interface, Type } from "./model.ts";
import { PLAIN_METHOD } from "./plain-method.ts";

function getter(
  owner: Interface,
  declaration: Declaration,
  returns: Type,
  reads: Callable["reads"],
): Callable {
  return {
    ...PLAIN_METHOD,
    ...declaration,
    surfaces: owner.surfaces,
    owner,
    returns,
    const: true,
    owned:
      returns.kind === "list"
        ? Boolean(returns.view?.destructor)
        : returns.kind === "object" || returns.kind === "interface",
    reads,
  };
}

export function fillInterface(owner: Interface, syntax: InterfaceSyntax, members: MemberBuilder): void {
  owner.fields = members.fields(syntax.fields);
  const presence = (method: Callable): Callable =>
    getter(
      owner,
      {
        name: `has ${method.name}`,
        doc: `Whether it has the optional method "${method.name}".`,
        at: method.at,
        names: {},
      },
      { kind: "primitive", name: "bool" },
      { presenceOf: method },
    );
  owner.methods = [
    ...owner.fields.map((field) => getter(owner, field, field.type, { field })),
    ...members
      .callables(syntax.methods, "method", owner)
      .flatMap((method) => (method.role === "optional" ? [presence(method), method] : method)),
  ];
}
