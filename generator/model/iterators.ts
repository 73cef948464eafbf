/**
 * Lowers `iterator of T` to a class with one method, which gives the next batch of items and at the end none. So every
 * target can pass one already, and adds only its own kind of loop.
 */
import type { Location } from "../diagnostics.ts";
import type { Callable, Class, Surface, Type } from "./model.ts";
import { PLAIN_METHOD } from "./plain-method.ts";
import { spell } from "./queries.ts";

function iteratorClass(
  name: string,
  yields: NonNullable<Class["yields"]>,
  at: Location,
  surfaces: Iterable<Surface>,
): Class {
  const common = { at, names: {}, surfaces: new Set(surfaces) };
  const owner: Class = {
    ...common,
    name,
    doc: `Gives each ${spell(yields.item)} as it is asked for. Freeing it early stops the work.`,
    abstract: false,
    readOnly: false,
    destructor: true,
    constructors: [],
    methods: [],
    yields,
  };
  const nextBatch: Callable = {
    ...PLAIN_METHOD,
    ...common,
    name: "next batch",
    doc: "The next items: at least one, or none at the end.",
    owner,
    returns: { kind: "list", element: yields.item },
    effect: "advances",
    fails: "always",
    isAsync: yields.isAsync,
  };
  owner.methods = [nextBatch];
  return owner;
}

export class Iterators {
  private readonly classes = new Map<string, Class>();

  /** TypeScript has iterators of its own. */
  constructor(private readonly surfaces: readonly Surface[]) {}

  of(item: Type, isAsync: boolean, at: Location): Type {
    const name = `${isAsync ? "async " : ""}iterator of ${spell(item)}`;
    const foreign = this.surfaces.filter((surface) => surface !== "typescript");
    const definition = this.classes.get(name) ?? iteratorClass(name, { item, isAsync }, at, foreign);
    this.classes.set(name, definition);
    return { kind: "object", definition };
  }

  /** Those whose first use is in that file. */
  firstUsedIn(file: string): Class[] {
    return [...this.classes.values()].filter(({ at }) => at.file === file);
  }
}
