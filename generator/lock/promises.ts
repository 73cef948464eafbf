/** What a model promises to programs: a line of the lock for each thing that one may rely on. */
import { keywordStructOf } from "../model/calls.ts";
import type {
  Callable,
  Class,
  Declaration,
  Enum,
  ErrorDefinition,
  Exposed,
  Field,
  Growable,
  Interface,
  Key,
  Model,
  Parameter,
  Slot,
  Struct,
} from "../model/model.ts";
import { crossesWire } from "../model/operations.ts";
import {
  callablesOf,
  declaredMethods,
  isInterface,
  on,
  soleMethod,
  spell,
  titleOf,
} from "../model/queries.ts";
import { TARGETS } from "../targets/index.ts";

type Line = readonly [member: string, promise: string];

function note(condition: unknown, text: string): string {
  return condition ? `, ${text}` : "";
}

function present(condition: unknown, member: string): Line[] {
  return condition ? [[member, "present"]] : [];
}

function renamings({ names }: Declaration): string {
  return Object.entries(names)
    .map(([target, name]) => `, ${target} name ${name}`)
    .join("");
}

/** A line for each surface, so that a member may gain surfaces but not lose one. */
function exposure(member: string, declaration: Exposed, promise: string): Line[] {
  return [
    [member, promise + renamings(declaration)],
    ...[...declaration.surfaces].map((surface): Line => [`${member} in ${surface}`, "present"]),
  ];
}

function usual(slot: Slot): string {
  return slot.default === undefined ? "" : ` = ${JSON.stringify(slot.default)}`;
}

function placed(slot: Field, index: number): string {
  const { type, count, since } = slot;
  return `${spell(type)}${usual(slot)}, place ${index}${note(count, `count ${count}`)}${renamings(slot)}${note(since, `since ${since}`)}`;
}

export function fieldMember(owner: Declaration, field: Field): string {
  return `field ${owner.name}.${field.name}`;
}

export function callMember(callable: Callable): string {
  return `${callable.kind} ${titleOf(callable)}`;
}

export function parameterMember(callable: Callable, parameter: Parameter): string {
  return `parameter ${titleOf(callable)}.${parameter.name}`;
}

export function sealMember(kind: "struct" | "enum", { name }: Growable): string {
  return `seal of ${kind} ${name}`;
}

export function parameterText(each: Parameter): string {
  return `${each.name}: ${each.const ? "const " : ""}${spell(each.type)}${usual(each)}`;
}

/** With the parameters of its first release. The others have lines of their own. */
function signatureOf(callable: Callable): string {
  const { returns } = callable;
  const parameters = callable.parameters.filter(({ since }) => !since).map(parameterText);
  return [
    `(${parameters.join(", ")}) -> ${returns ? spell(returns) : "nothing"}`,
    note(returns?.kind === "list" && returns.container, "collected"),
    note(callable.fails !== "never", `fails ${callable.fails}`),
    note(callable.zeroOnSuccess, "zero on success"),
    note(callable.const, "const"),
    note(callable.owned && returns?.kind !== "interface", "owned"),
    note(callable.lifetime === "receiver" || callable.lifetime === "live", `lifetime ${callable.lifetime}`),
    note(callable.role, `role ${callable.role}`),
    note(callable.until, `until ${callable.until?.name}`),
    note(callable.isAsync, "async"),
    note(callable.accesses, "property"),
  ].join("");
}

function callLines(callable: Callable): Line[] {
  const { kind, effect, parameters, surfaces } = callable;
  const title = titleOf(callable);
  const isConst =
    kind === "method" &&
    crossesWire(callable) &&
    surfaces.has("c") &&
    (effect === "pure" || effect === "reads");
  return [
    ...exposure(callMember(callable), callable, signatureOf(callable)),
    ...parameters.flatMap((each, index): Line[] =>
      each.since || renamings(each) ? [[parameterMember(callable, each), placed(each, index)]] : [],
    ),
    ...(keywordStructOf(callable)?.fields ?? []).flatMap(({ name }) =>
      present(true, `keyword ${title}.${name}`),
    ),
    ...present(isConst, `use of ${title} on a const object`),
  ];
}

function fieldLines(owner: Declaration, fields: readonly Field[]): Line[] {
  return fields.map((field, index) => [fieldMember(owner, field), placed(field, index)]);
}

function structLines(struct: Struct): Line[] {
  const { name, cases, fields, byValue, tuple } = struct;
  if (cases)
    return exposure(
      `variant ${name}`,
      struct,
      cases.map((each) => each.name + (each.type ? ` (${spell(each.type)})` : "")).join(", "),
    );
  return [
    // A struct that is passed by value cannot even grow.
    ...exposure(`struct ${name}`, struct, byValue || tuple ? `${fields.length} fields` : "open"),
    ...present(!struct.isFrozen, sealMember("struct", struct)),
    ...fieldLines(struct, fields),
  ];
}

function enumLines(definition: Enum): Line[] {
  return [
    ...exposure(`enum ${definition.name}`, definition, `prefix ${definition.prefix}`),
    ...present(!definition.isFrozen, sealMember("enum", definition)),
    ...definition.values.map(({ name, text }, index): Line => [
      `value ${definition.name}.${name}`,
      index + note(text !== undefined, `text ${JSON.stringify(text)}`),
    ]),
  ];
}

function interfaceLines(definition: Interface): Line[] {
  const { name, fields, methods, surfaces } = definition;
  return [
    ...fieldLines(definition, fields),
    ...declaredMethods(definition).map((method): Line => [callMember(method), signatureOf(method)]),
    ...present(soleMethod({ kind: "interface", definition }), `use of a function as a ${name}`),
    // What others have implemented cannot grow: C's table of callbacks has a size.
    ...(surfaces.size > 1
      ? exposure(`interface ${name}`, definition, methods.map((each) => each.name).join(", "))
      : []),
  ];
}

function classLines(owner: Class): Line[] {
  const { name, holds, destructor, constructors, surfaces } = owner;
  return [
    ...exposure(
      `class ${name}`,
      owner,
      (holds ? `holds ${spell(holds)}` : "object") + note(destructor, "destructor"),
    ),
    // Some languages call the first by the name of its class.
    ...[...surfaces].flatMap((surface) =>
      on(surface, constructors)
        .slice(0, 1)
        .map((first): Line => [`first constructor of ${name} for ${surface}`, first.name]),
    ),
  ];
}

function errorLines({ name, parameters, parent, typed = [] }: ErrorDefinition): Line[] {
  return [
    [`error ${name}`, `(${parameters.join(", ")})${note(parent, `is a ${parent?.name}`)}`],
    ...typed.map((each): Line => [`type of ${name}.${each.name}`, spell(each.type)]),
  ];
}

function keyLines(key: Key): Line[] {
  return [
    [`key ${key.name}`, key.type],
    ...[key.short, key.shortOff].flatMap((letter): Line[] => (letter ? [[`flag -${letter}`, key.name]] : [])),
    ...(key.choices ?? []).map((choice): Line => [`choice ${key.name}.${choice}`, "present"]),
  ];
}

export function promisesOf(model: Model): Map<string, string> {
  const { library } = model;
  return new Map<string, string>([
    ["library", `${library.name}, C prefixes ${library.cPrefix} and ${library.cErrorPrefix}`],
    ...(library.pythonic?.exceptions ?? []).flatMap(({ name }) =>
      present(true, `exception ${library.pythonic?.module}.${name}`),
    ),
    ...model.errors.flatMap(errorLines),
    ...model.keys.flatMap(keyLines),
    ...model.constants.flatMap((each) =>
      exposure(`constant ${each.name}`, each, `${spell(each.type)} = ${JSON.stringify(each.value)}`),
    ),
    ...model.enums.flatMap(enumLines),
    ...model.structs.flatMap(structLines),
    ...model.interfaces.flatMap(interfaceLines),
    ...model.classes.flatMap(classLines),
    ...callablesOf(model)
      .filter(({ owner }) => !isInterface(owner))
      .flatMap(callLines),
    ...TARGETS.flatMap(({ name, givenNames }) =>
      (givenNames?.(model) ?? []).map(([what, identifier]): Line => [`${name} name of ${what}`, identifier]),
    ),
  ]);
}
