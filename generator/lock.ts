/**
 * The lock of the released interface: one line for each thing that a program may rely on, with all that
 * it relies on. The spec may add lines, but every released line must still hold.
 */
import type { Callable, Declaration, Exposed, Field, Model } from "./model/model.ts";
import { callablesOf, declaredMethods, isInterface, spell, titleOf } from "./model/queries.ts";

const HEADER =
  "# The released interface. `generate --release` adds to it; only a major release takes from it.";

type Line = readonly [member: string, promise: string];

function note(condition: unknown, text: string): string {
  return condition ? `, ${text}` : "";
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

function fieldLines(owner: Declaration, fields: readonly Field[]): Line[] {
  return fields.map((field, index) => [
    `field ${owner.name}.${field.name}`,
    `${spell(field.type)}, place ${index}${note(field.count, `count ${field.count}`)}${renamings(field)}`,
  ]);
}

export function signatureOf(callable: Callable): string {
  const { returns } = callable;
  const parameters = callable.parameters.map(
    (each) =>
      `${each.name}: ${each.const ? "const " : ""}${spell(each.type)}${each.default === undefined ? "" : ` = ${JSON.stringify(each.default)}`}`,
  );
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
  ].join("");
}

export function interfaceLines(model: Model): Map<string, string> {
  const { library } = model;
  return new Map<string, string>([
    ["library", `${library.name}, C prefixes ${library.cPrefix} and ${library.cErrorPrefix}`],
    ...(library.pythonic?.exceptions ?? []).map(({ name }): Line => [
      `exception ${library.pythonic?.module}.${name}`,
      "present",
    ]),
    ...model.errors.map((error): Line => [
      `error ${error.name}`,
      `(${error.parameters.join(", ")})${note(error.parent, `is a ${error.parent?.name}`)}`,
    ]),
    ...model.keys.flatMap((key): Line[] => [
      [`key ${key.name}`, key.type],
      ...[key.short, key.shortOff].flatMap((letter): Line[] =>
        letter ? [[`flag -${letter}`, key.name]] : [],
      ),
      ...(key.choices ?? []).map((choice): Line => [`choice ${key.name}.${choice}`, "present"]),
    ]),
    ...model.enums.flatMap((each) => [
      ...exposure(`enum ${each.name}`, each, `prefix ${each.prefix}`),
      ...each.values.map(({ name }, index): Line => [`value ${each.name}.${name}`, String(index)]),
    ]),
    ...model.structs.flatMap((each) => [
      // A struct that is passed by value cannot even grow.
      ...exposure(
        `struct ${each.name}`,
        each,
        each.byValue || each.tuple ? `${each.fields.length} fields` : "open",
      ),
      ...fieldLines(each, each.fields),
    ]),
    ...model.interfaces.flatMap((each) => [
      ...fieldLines(each, each.fields),
      ...declaredMethods(each).map((method): Line => [`method ${titleOf(method)}`, signatureOf(method)]),
      // What others have implemented cannot grow: C's table of callbacks has a size.
      ...(each.surfaces.size > 1
        ? exposure(`interface ${each.name}`, each, each.methods.map(({ name }) => name).join(", "))
        : []),
    ]),
    ...model.classes.flatMap((each) =>
      exposure(
        `class ${each.name}`,
        each,
        (each.holds ? `holds ${spell(each.holds)}` : "object") + note(each.destructor, "destructor"),
      ),
    ),
    ...callablesOf(model)
      .filter(({ owner }) => !isInterface(owner))
      .flatMap((each) => exposure(`${each.kind} ${titleOf(each)}`, each, signatureOf(each))),
  ]);
}

export function formatLock(model: Model): string {
  return `${[HEADER, ...[...interfaceLines(model)].map((line) => line.join(": ")).sort()].join("\n")}\n`;
}

/** The classes that `lock` has without a destructor. Their callers free none, so the default must not give them one. */
export function lentClasses(lock: string): Set<string> {
  return new Set(Array.from(lock.matchAll(/^class ([^:]+): object(?!, destructor)/gm), ([, name]) => name));
}

/** A method may gain a role, which only adds idioms. */
function keeps(now: string | undefined, promise: string): boolean {
  return now === promise || now?.replace(/, role [a-z ]+/, "") === promise;
}

/** How `model` breaks the lock at `path`, one line for each member. */
export function brokenPromises(model: Model, lock: string, path: string): string[] {
  const current = interfaceLines(model);
  const removed = new Set<string>();
  const released = lock.split(/\r?\n/).flatMap((line, index) => {
    const [, member, promise] = /^([^#:]+): (.*)$/.exec(line) ?? [];
    if (member && !current.has(member)) removed.add(member);
    return member ? [{ member, promise, place: `${path}:${index + 1}` }] : [];
  });
  return released.flatMap(({ member, promise, place }) => {
    const now = current.get(member);
    const whole = member.replace(/ in \w+$/, "");
    if (keeps(now, promise) || (whole !== member && removed.has(whole))) return [];
    return now === undefined
      ? `${place}: The released ${member} was removed.`
      : `${place}: The released ${member} was changed from "${promise}" to "${now}".`;
  });
}
