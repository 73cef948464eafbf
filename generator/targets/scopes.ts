import type { Callable, Class, Model, Surface } from "../model/model.ts";
import { callablesOf, on, titleOf } from "../model/queries.ts";
import { Names } from "./target.ts";

/**
 * The names of all calls, for a language in which a class's constructors, methods and accessors share one scope, and the
 * functions have another. Those that are just as the spec has them ask first, so only the rest can have to give way.
 */
export class Scopes {
  /** The rest, each with what it names. */
  readonly derived: [what: string, identifier: string][] = [];
  private readonly scopes = new Map<Class | undefined, Names>();

  constructor(
    model: Model,
    surface: Surface,
    private readonly reserved: (owner: Class | undefined) => Iterable<string>,
    private readonly wanted: (callable: Callable) => string,
    plain: (callable: Callable) => string,
  ) {
    const callables = on(surface, callablesOf(model));
    const isPlain = (each: Callable): boolean => each.kind !== "constructor" && wanted(each) === plain(each);
    for (const each of callables.filter(isPlain)) this.of(each);
    for (const each of callables)
      if (!isPlain(each)) this.derived.push([`${each.kind} ${titleOf(each)}`, this.of(each)]);
  }

  private scopeOf(owner: Class | undefined): Names {
    const scope = this.scopes.get(owner) ?? new Names(this.reserved(owner));
    this.scopes.set(owner, scope);
    return scope;
  }

  of(callable: Callable): string {
    return this.scopeOf(callable.owner).of(`${callable.kind} ${callable.name}`, this.wanted(callable));
  }

  /** For any other member. */
  extra(owner: Class | undefined, wanted: string): string {
    const name = this.scopeOf(owner).of(`extra ${wanted}`, wanted);
    this.derived.push([`${wanted} of ${owner?.name ?? "the library"}`, name]);
    return name;
  }
}
