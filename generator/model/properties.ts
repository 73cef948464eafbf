/** Lowers a property to a method that gets it and one that sets it. A language that has properties joins them again. */
import type { PropertySyntax } from "../syntax/grammar.ts";
import { declaration, type MemberSyntax } from "./members.ts";

export function accessorsOf(syntax: PropertySyntax): MemberSyntax[] {
  const { name, type, doc, deprecated, only, except } = syntax;
  const [property, common] = [declaration(syntax), { deprecated, only, except }];
  const getter: MemberSyntax = {
    ...common,
    name,
    doc,
    returns: type,
    effect: "reads",
    accesses: { property, how: "get" },
  };
  const setter: MemberSyntax = {
    ...common,
    name: { text: `set ${name.text}`, at: name.at },
    doc: `Sets the ${name.text}.`,
    parameters: [{ name: { text: "value", at: name.at }, type }],
    effect: "mutates",
    accesses: { property, how: "set" },
  };
  return syntax["read only"] ? [getter] : [getter, setter];
}
