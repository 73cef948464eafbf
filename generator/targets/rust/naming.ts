/** Rust's case rules and reserved words. A name that is taken gets an underscore, so no spec is refused for Rust's sake. */
import type { Callable, Class, Declaration, Event, Field, Model, Parameter } from "../../model/model.ts";
import { handleClasses, on, titleOf } from "../../model/queries.ts";
import { nameAmong, Names, wordSet } from "../target.ts";
import { pascalCase, snakeCase } from "../words.ts";

const KEYWORDS = wordSet(`
  abstract as async await become box break const continue do dyn else enum extern false final fn for gen if impl in
  let loop macro match mod move mut override priv pub ref return static struct trait true try type typeof unsafe
  unsized use virtual where while yield`);

/** The keywords that cannot be raw identifiers. */
const UNUSABLE = wordSet("crate self super");

const RESERVED_TYPES = wordSet(`
  Arc AsRef Box Clone Default Err Error ErrorKind HashMap Into IntoIterator NAME None Ok Option Options Result Self
  Send Setting Some String Sync Vec`);

export function escaped(name: string): string {
  return KEYWORDS.has(name) ? `r#${name}` : name;
}

function wanted({ name, names }: Declaration): string {
  return names.rust ?? snakeCase(name);
}

export function fieldName(fields: readonly Field[], field: Field): string {
  return escaped(nameAmong(fields, field, wanted, UNUSABLE));
}

/** `clone` is the trait's, which cannot fail. */
export function callableName(callable: Callable, model: Model): string {
  const { owner } = callable;
  const idiom = (each: Callable): string =>
    each.names.rust ??
    (each.role === "clone"
      ? "try_clone"
      : each.kind === "constructor" && each.name === "create"
        ? "new"
        : wanted(each));
  const members = owner ? [...owner.constructors, ...owner.methods] : model.functions;
  return escaped(nameAmong(on("rust", members), callable, idiom, UNUSABLE));
}

export function parameterName({ parameters }: Callable, parameter: Parameter): string {
  return escaped(nameAmong(parameters, parameter, wanted, wordSet("arguments call result target", UNUSABLE)));
}

export function variantName<T extends Declaration>(all: readonly T[], value: T): string {
  return nameAmong(all, value, ({ name }) => pascalCase(name), ["Self"]);
}

/** The constant of `operations` that has a callable's name on the wire. */
export function operationName(callable: Callable): string {
  return snakeCase(titleOf(callable).replace(".", "__")).toUpperCase();
}

export class TypeNames {
  private readonly names = new Names(RESERVED_TYPES);

  constructor(model: Model) {
    for (const each of on("rust", [...handleClasses(model), ...model.structs, ...model.enums]))
      this.type(each);
  }

  type(definition: Declaration): string {
    return this.names.of(definition, definition.names.rust ?? pascalCase(definition.name));
  }

  /** The struct for an interface's objects that are the engine's. */
  proxy(owner: Class): string {
    return this.names.of(`proxy of ${owner.name}`, `${this.type(owner)}Proxy`);
  }

  event(owner: Class, event: Event): string {
    return this.names.of(event, `${this.type(owner)}${pascalCase(event.name)}Event`);
  }
}
