/** Rust's case rules and reserved words. A name that is taken gets an underscore, so no spec is refused for Rust's sake. */
import { suffixOf } from "../../model/calls.ts";
import type {
  Callable,
  Class,
  Constant,
  Declaration,
  ErrorDefinition,
  Event,
  Model,
  Parameter,
  Slot,
} from "../../model/model.ts";
import { handleClasses, membersOf, on, titleOf } from "../../model/queries.ts";
import { MemberNames, Names, namesAmong, wordSet } from "../target.ts";
import { errorTypeName, pascalCase, snakeCase } from "../words.ts";

const KEYWORDS = wordSet(`
  abstract as async await become box break const continue do dyn else enum extern false final fn for gen if impl in
  let loop macro match mod move mut override priv pub ref return static struct trait true try type typeof unsafe
  unsized use virtual where while yield`);

/** The keywords that cannot be raw identifiers. */
const UNUSABLE = wordSet("crate self super");

const RESERVED_TYPES = wordSet(`
  Arc AsRef Box Clone Default Err Error ErrorKind HashMap Into IntoIterator NAME None Ok Option Options Result Self
  Send Setting Some String Sync Vec`);

/** The crates that every program has, and the names that Cargo refuses. */
export const STANDARD_CRATES = wordSet("alloc core std", UNUSABLE);

export function escaped(name: string): string {
  return KEYWORDS.has(name) ? `r#${name}` : name;
}

function wanted({ name, names }: Declaration): string {
  return names.rust ?? snakeCase(name);
}

const valueAmong = namesAmong<Declaration>(wanted, UNUSABLE);

export function fieldName(fields: readonly Slot[], field: Slot): string {
  return escaped(valueAmong(fields, field));
}

/** `clone` is the trait's, which cannot fail. */
function idiom(callable: Callable): string {
  const { names, role, kind, name } = callable;
  return (
    names.rust ??
    (role === "clone" ? "try_clone" : kind === "constructor" && name === "create" ? "new" : wanted(callable))
  );
}

const CALLS = new MemberNames(
  (scope: Class | Model) => on("rust", "functions" in scope ? scope.functions : membersOf(scope)),
  idiom,
  UNUSABLE,
);

export function callableName(callable: Callable, model: Model): string {
  return escaped(CALLS.of(callable.owner ?? model, callable) + snakeCase(suffixOf(callable)));
}

const parameterAmong = namesAmong<Parameter>(wanted, wordSet("arguments call result target", UNUSABLE));

export function parameterName({ parameters }: Callable, parameter: Parameter): string {
  return escaped(parameterAmong(parameters, parameter));
}

export const variantName = namesAmong<Declaration>(({ name }) => pascalCase(name), ["Self"]);

export const constantName = namesAmong<Constant>(({ name }) => snakeCase(name).toUpperCase());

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

  get given(): [what: string, identifier: string][] {
    return this.names.all;
  }

  /** The struct that has an error's typed parameters. */
  details({ name }: ErrorDefinition): string {
    return this.names.of(`parameters of ${name}`, errorTypeName(name));
  }

  type(definition: Declaration): string {
    return this.names.of(`type ${definition.name}`, definition.names.rust ?? pascalCase(definition.name));
  }

  /** The struct for an interface's objects that are the engine's. */
  proxy(owner: Class): string {
    return this.names.of(`proxy of ${owner.name}`, `${this.type(owner)}Proxy`);
  }

  event(owner: Class, event: Event): string {
    return this.names.of(
      `event ${owner.name}.${event.name}`,
      `${this.type(owner)}${pascalCase(event.name)}Event`,
    );
  }
}
