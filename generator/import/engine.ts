/** The engine for a drafted spec. It passes each call on to the library, and converts what goes in and what comes out. */
import type { Callable, Class, Declaration, Interface, Model, Struct, Type } from "../model/model.ts";
import { engineClasses, isPrimitive, yieldOf } from "../model/queries.ts";
import type { GeneratedFile } from "../targets/target.ts";
import {
  callableName,
  errorClass,
  parameterName,
  propertyName,
  typeName,
  valueName,
} from "../targets/typescript/naming.ts";
import { sourceFile } from "../targets/typescript/source-file.ts";
import { OVER_CONTRACT, plainResultText, typeText } from "../targets/typescript/types.ts";

const SUPPORT = `/** The library's own types are not checked here. Tighten them as you refine the spec. */
type _Loose = Record<string, unknown>;

function _invoke(holder: unknown, name: string, args: unknown[]): unknown {
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  return Reflect.apply((holder as _Loose)[name] as () => unknown, holder, args);
}

/** Whatever the library throws becomes the spec's one error. */
function _fail(thrown: unknown): never {
  if (thrown instanceof _Error) throw thrown;
  throw errors.failed({ reason: thrown instanceof Error ? thrown.message : String(thrown) });
}

function _maybe<T, U>(value: T | null | undefined, convert: (value: T) => U): U | undefined {
  return value === undefined || value === null ? undefined : convert(value);
}

function _values<T, U>(record: Readonly<Record<string, T>>, convert: (value: T) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value)]));
}

/** A field that is there but undefined would hide the library's default. */
function _defined(record: _Loose): _Loose {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));
}`;

function text(type: Type): string {
  return typeText(type, OVER_CONTRACT);
}

/** The library's value for the contract's. */
function inward(type: Type, value: string): string {
  if (type.kind === "object") return `(${value} as ${typeName(type.definition)}).own`;
  if (type.kind === "struct" || type.kind === "interface") return `_in${typeName(type.definition)}(${value})`;
  const item = "element" in type ? inward(type.element, "item") : "item";
  if (item === "item") return value;
  return type.kind === "list"
    ? `${value}.map((item) => ${item})`
    : `${type.kind === "map" ? "_values" : "_maybe"}(${value}, (item) => ${item})`;
}

/** The contract's value for the library's. */
function outward(type: Type, value: string): string {
  switch (type.kind) {
    case "object":
      return `new ${typeName(type.definition)}(${value})`;
    case "struct":
    case "interface":
      return `_out${typeName(type.definition)}(${value})`;
    case "optional":
      return `_maybe(${value}, (item) => ${outward(type.element, "item")})`;
    case "list":
      return `(${value} as unknown[]).map((item) => ${outward(type.element, "item")})`;
    case "map":
      return `_values(${value} as _Loose, (item) => ${outward(type.element, "item")})`;
    default:
      return `(${isPrimitive(type, "json") ? `(${value} ?? null)` : value} as ${text(type)})`;
  }
}

class EngineWriter {
  constructor(private readonly origins: ReadonlyMap<string, string>) {}

  /** A path of names from the library's exports. */
  private exported(path: readonly string[]): string {
    return path.reduce((holder, name) => `(${holder} as _Loose).${name}`, "_library");
  }

  private origin(owner: Declaration, member: Declaration): string {
    return JSON.stringify(this.origins.get(`${owner.name}.${member.name}`));
  }

  private invocation(callable: Callable): string {
    const { kind, owner, parameters } = callable;
    const args = `[${parameters.map((each) => inward(each.type, parameterName(each))).join(", ")}]`;
    if (owner && kind === "method") return `_invoke(this.own, ${this.origin(owner, callable)}, ${args})`;
    const path = (this.origins.get(owner ? `class ${owner.name}` : callable.name) ?? "").split(".");
    return owner
      ? `Reflect.construct(${this.exported(path)} as () => unknown, ${args})`
      : `_invoke(${this.exported(path.slice(0, -1))}, "${path.at(-1)}", ${args})`;
  }

  method(callable: Callable): string {
    const { owner, parameters, returns, isAsync, accesses } = callable;
    const taken = parameters
      .map((each) => `${parameterName(each)}: ${typeText(each.type, OVER_CONTRACT, true)}`)
      .join(", ");
    const [head, result] = [
      `${accesses ? propertyName(callable) : callableName(callable)}(${taken})`,
      plainResultText(callable, OVER_CONTRACT),
    ];
    if (owner && accesses) {
      const own = `(this.own as _Loose)[${this.origin(owner, accesses.property)}]`;
      return returns
        ? `get ${head}: ${typeText(returns, OVER_CONTRACT, true)} { return ${outward(returns, own)}; }`
        : `set ${head} { ${own} = ${inward(parameters[0].type, "value")}; }`;
    }
    const [call, yields] = [this.invocation(callable), yieldOf(returns)];
    const guarded = (statement: string): string =>
      `{ try { ${statement} } catch (thrown) { _fail(thrown); } }`;
    if (yields) {
      const [keyword, wait, kind] = yields.isAsync
        ? ["async ", " await", "AsyncIterable"]
        : ["", "", "Iterable"];
      return `${keyword}*${head}: ${result} ${guarded(`for${wait} (const item of ${call} as ${kind}<unknown>) yield ${outward(yields.item, "item")};`)}`;
    }
    const value = isAsync ? `(await ${call})` : call;
    const body = guarded(returns ? `return ${outward(returns, value)};` : `${value};`);
    return isAsync ? `async ${head}: Promise<${result}> ${body}` : `${head}: ${result} ${body}`;
  }

  class(owner: Class): string {
    const members = [
      ...owner.constructors.map((each) => `static ${this.method(each)}`),
      ...owner.methods.filter(({ builtin }) => !builtin).map((each) => this.method(each)),
    ];
    return `class ${typeName(owner)} implements contract.${typeName(owner)} {\n${["constructor(readonly own: unknown) {}", "/** Free here what the library's object holds. */\ndispose(): void {}", ...members].join("\n\n")}\n}`;
  }

  struct(definition: Struct, way: "in" | "out"): string {
    const [name, type] = [typeName(definition), text({ kind: "struct", definition })];
    const fields = definition.fields.map((field) => {
      const [ours, theirs] = [valueName(field), this.origin(definition, field)];
      return way === "in"
        ? `${theirs}: ${inward(field.type, `value.${ours}`)}`
        : `${ours}: ${outward(field.type, `value[${theirs}]`)}`;
    });
    return way === "in"
      ? `function _in${name}(value: ${type}): unknown { return _defined({ ${fields.join(", ")} }); }`
      : `function _out${name}(given: unknown): ${type} { const value = given as _Loose; return { ${fields.join(", ")} }; }`;
  }

  /** To the library, an interface is a function. */
  interface(definition: Interface, way: "in" | "out"): string {
    const [name, type, [{ parameters, returns }]] = [
      typeName(definition),
      text({ kind: "interface", definition }),
      definition.methods,
    ];
    const [there, back] = way === "in" ? [outward, inward] : [inward, outward];
    const args = parameters.map((each, index) => there(each.type, `args[${index}]`)).join(", ");
    const call = way === "in" ? `value.call(${args})` : `(value as (...args: unknown[]) => unknown)(${args})`;
    const result = returns ? back(returns, call) : `void ${call}`;
    return way === "in"
      ? `function _in${name}(value: ${type}): unknown { return (...args: unknown[]) => ${result}; }`
      : `function _out${name}(value: unknown): ${type} { return { call: (...args) => ${result} }; }`;
  }
}

/** Only the converters that something calls. */
function calledAmong(converters: readonly string[], code: string): string[] {
  const called = converters.filter((each) => code.includes(`${/^function (\w+)/m.exec(each)?.[1]}(`));
  const rest = converters.filter((each) => !called.includes(each));
  return called.length > 0 ? [...called, ...calledAmong(rest, called.join("\n"))] : [];
}

/** `module` is what imports the library. */
export function engineFor(model: Model, origins: ReadonlyMap<string, string>, module: string): GeneratedFile {
  const [writer, classes] = [new EngineWriter(origins), engineClasses(model)];
  const members = [
    ...classes.filter(({ constructors }) => constructors.length > 0).map(typeName),
    ...model.functions.map((each) => writer.method(each)),
  ];
  const calls = [
    ...classes.map((owner) => writer.class(owner)),
    `bindEngine({\n${members.join(",\n\n")}\n});`,
  ];
  const converters = (["in", "out"] as const).flatMap((way) => [
    ...model.structs.map((each) => writer.struct(each, way)),
    ...model.interfaces.map((each) => writer.interface(each, way)),
  ]);
  const [loose, ...support] = SUPPORT.split("\n\n");
  const imports = {
    [module]: ["* as _library"],
    "./generated/typescript/binding.ts": ["bindEngine"],
    "./generated/typescript/contract.ts": ["type * as contract"],
    "./generated/typescript/errors.ts": ["errors", `${errorClass(model.library)} as _Error`],
    "./generated/typescript/types.ts": ["type * as types"],
  };
  return sourceFile("engine.ts", imports, [
    loose,
    ...calledAmong([...support, ...converters], calls.join("\n")),
    ...calls,
  ]);
}
