/** Values that have one form in the API and another in the contract: those with objects in them, or with defaults. */
import type { Callable, Field, Interface, Model, Struct, Type } from "../../model/model.ts";
import { callablesOf, declaredMethods, filledType, isInterface, on, typesOf } from "../../model/queries.ts";
import { reachableFrom } from "../../model/surfaces.ts";
import { enumValue, memberOf, typeName, valueName } from "./naming.ts";
import { hasTwoForms, literal } from "./types.ts";

/** `lower` is toward the engine. */
type Direction = "lower" | "lift";

export function converted(direction: Direction, type: Type, value: string): string {
  if (!hasTwoForms(type)) return value;
  switch (type.kind) {
    case "object":
      return direction === "lower" ? `unwrap(${value})` : `_wrap(${typeName(type.definition)}, ${value})`;
    case "list":
    case "map":
      return `expect.${type.kind}(${value}, "value", (item) => ${converted(direction, type.element, "item")})`;
    case "optional":
      return `expect.unlessAbsent(${value}, (item) => ${converted(direction, type.element, "item")})`;
    case "struct":
    case "interface":
      return `_${direction}${typeName(type.definition)}(${value})`;
    default:
      return value;
  }
}

function sides(direction: Direction, definition: Struct | Interface): { from: string; to: string } {
  const [own, given] = [`contract.${typeName(definition)}`, typeName(definition)];
  return direction === "lower" ? { from: given, to: own } : { from: own, to: given };
}

function convertedField(direction: Direction, field: Field): string {
  const [type, value] = [filledType(field), memberOf("value", valueName(field))];
  const isFilled = field.default !== undefined && direction === "lower";
  return converted(direction, type, isFilled ? `${value} ?? ${literal(type, field.default)}` : value);
}

function structBody(direction: Direction, { fields, tuple, events, cases }: Struct): string {
  if (cases) {
    const arms = fields
      .filter(({ type }) => hasTwoForms(type))
      .map(
        ({ name, type }) =>
          `case ${enumValue(name)}: return { kind: value.kind, value: ${converted(direction, type, "value.value")} };`,
      );
    return `switch (value.kind) {\n${arms.join("\n")}\ndefault: return value;\n}`;
  }
  if (tuple)
    return `return [${fields.map(({ type }, index) => converted(direction, type, `value[${index}]`)).join(", ")}];`;
  const copy = (own: Struct["fields"]): string => {
    const changed = own
      .filter((field) => hasTwoForms(field.type) || (field.default !== undefined && direction === "lower"))
      .map((field) => `${valueName(field)}: ${convertedField(direction, field)}`);
    return changed.length > 0 ? `return { ...value, ${changed.join(", ")} };` : "return value;";
  };
  if (!events) return copy(fields);
  return `switch (value.kind) {\n${events.map((event) => `case ${enumValue(event.name)}: ${copy(event.fields)}`).join("\n")}\n}`;
}

/** An object literal that passes each call on to `value`, with what goes in and what comes out converted. */
function adapter(direction: Direction, definition: Interface): string {
  const inward = direction === "lower" ? "lift" : "lower";
  const method = (each: Callable): string => {
    const [name, { parameters, returns }] = [valueName(each), each];
    const args = parameters.map((parameter, index) => converted(inward, parameter.type, `args[${index}]`));
    const call = `${each.role === "optional" ? "method.call(value, " : `value.${name}(`}${args.join(", ")})`;
    const arrow = `(${args.length > 0 ? "...args" : ""}) => ${returns ? converted(direction, returns, call) : call}`;
    return `${name}: ${each.role === "optional" ? `expect.unlessAbsent(${memberOf("value", name)}, (method): ${sides(direction, definition).to}["${name}"] => ${arrow})` : arrow}`;
  };
  const fields = definition.fields.map(
    (field) => `get ${valueName(field)}() { return ${convertedField(direction, field)}; }`,
  );
  return `(value) => ({ ${[...fields, ...declaredMethods(definition).map(method)].join(",\n")} })`;
}

/** The functions that `converted` calls, for the directions in which the API's calls use each type. */
export function converters(model: Model): string[] {
  const calls = on("typescript", callablesOf(model)).filter(({ owner }) => !isInterface(owner));
  const events = on("typescript", model.classes).flatMap(({ event }): Type[] =>
    event ? [{ kind: "struct", definition: event }] : [],
  );
  const used = (types: readonly Type[]): Set<Struct | Interface> => {
    const reached = [...reachableFrom(types)].filter(hasTwoForms);
    return new Set(
      reached.flatMap((type) => (type.kind === "struct" || type.kind === "interface" ? type.definition : [])),
    );
  };
  // An interface's twin goes both ways, and so does all that its methods pass.
  const bothWays = [...used([...calls.flatMap(typesOf), ...events])].flatMap((each) =>
    "methods" in each ? each.methods.flatMap(typesOf) : [],
  );
  const wanted = {
    lower: used([...calls.flatMap(({ parameters }) => parameters.map(({ type }) => type)), ...bothWays]),
    lift: used([...calls.flatMap(({ returns }) => returns ?? []), ...events, ...bothWays]),
  };
  const twins = model.interfaces
    .filter((each) => wanted.lower.has(each) || wanted.lift.has(each))
    .map((each) => {
      const type = `_Twins<${typeName(each)}, contract.${typeName(each)}>`;
      return `const _twinsOf${typeName(each)}: ${type} = new ${type}(${adapter("lower", each)}, ${adapter("lift", each)});`;
    });
  const functions = (["lower", "lift"] as const).flatMap((direction) =>
    [...wanted[direction]].map((each) => {
      const { from, to } = sides(direction, each);
      const body =
        "methods" in each
          ? `return _twinsOf${typeName(each)}.${direction}(value);`
          : structBody(direction, each);
      return `function _${direction}${typeName(each)}(value: ${from}): ${to} { ${body} }`;
    }),
  );
  return [...twins, ...functions];
}
