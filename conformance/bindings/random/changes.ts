/** Random changes to a random spec, safe or not. Whatever the lock accepts of them must keep programs working. */
import { parse, stringify } from "yaml";
import { ADDITIONS } from "./show.ts";
import { pick, type Random } from "./spec.ts";

type Members = Record<string, unknown>;
type Calls = Record<string, { parameters?: Members }>;

interface Spec {
  errors?: Members;
  enums: Record<string, { values: string[] }>;
  structs: Record<string, { fields: Members }>;
  interfaces: Record<string, { methods: Calls }>;
  classes: Record<string, { methods: Calls }>;
  functions: Calls;
}

/** `number` makes the names that it adds unique. */
type Change = (spec: Spec, random: Random, number: number) => unknown;

function addition(random: Random, number: number): Members {
  const [name, [type, usual]] = pick(Object.entries(ADDITIONS), random);
  return { [`${name} n${number}`]: { type, default: usual } };
}

const any = <T>(members: Record<string, T>, random: Random): T => pick(Object.values(members), random);

function extend(calls: Calls, more: Members, random: Random): void {
  const call = any(calls, random);
  call.parameters = { ...call.parameters, ...more };
}

export const SAFE_CHANGES: Record<string, Change> = {
  "a last field that may be left out": ({ structs }, random, number) =>
    Object.assign(any(structs, random).fields, addition(random, number)),
  "a function's last parameter with a default": ({ functions }, random, number) =>
    extend(functions, addition(random, number), random),
  "a method's last parameter with a default": ({ classes }, random, number) =>
    extend(classes.token.methods, addition(random, number), random),
  "a last value of an enum": ({ enums }, random, number) =>
    any(enums, random).values.push(`later n${number}`),
  "a first function": (spec, _random, number) =>
    (spec.functions = { [`later n${number}`]: {}, ...spec.functions }),
  "a first error": (spec, _random, number) => (spec.errors = { [`later n${number}`]: {}, ...spec.errors }),
};

export const UNSAFE_CHANGES: Record<string, Change> = {
  "a field that is needed": ({ structs }, random) =>
    Object.assign(any(structs, random).fields, { needed: "int" }),
  "a field with an object": ({ structs }, random) =>
    Object.assign(any(structs, random).fields, { held: "optional token" }),
  "a first field"({ structs }, random, number) {
    const struct = any(structs, random);
    struct.fields = { ...addition(random, number), ...struct.fields };
  },
  "a parameter that is needed": ({ functions }, random) => extend(functions, { needed: "int" }, random),
  "a callback's parameter": ({ interfaces }, random, number) =>
    extend(interfaces.mirror.methods, addition(random, number), random),
  "a callback": ({ interfaces }) => (interfaces.mirror.methods.more = {}),
  "a first value of an enum": ({ enums }, random) => any(enums, random).values.unshift("earlier"),
};

export function changed(text: string, change: Change, random: Random, number: number): string {
  const spec = parse(text) as Spec;
  change(spec, random, number);
  return stringify(spec, { aliasDuplicateObjects: false });
}
