/** What the classes of a generated TypeScript API stand on. */

// Browsers that lack `using` lack its symbol too. Compilers that lower `using` look for this one.
(Symbol as { dispose?: symbol }).dispose ??= Symbol.for("Symbol.dispose");

/** An object of the engine. It has `dispose` only if it has something to let go of. */
export interface Implementation {
  dispose?(): void;
}

/** Only generated code has this, so only it can say `new`. */
export const WRAP = Symbol("wrap");

/** The engine's object behind a public one. */
export let unwrap: <T extends Implementation>(wrapper: Wrapper<T>) => T;
export let dispose: (wrapper: Wrapper<Implementation>) => void;

const wrappers = new WeakMap<Implementation, Wrapper<Implementation>>();

/** The public object for one of the engine's: the one that the caller already has, if there is one. */
export function wrap<T extends Implementation, W extends Wrapper<T>>(
  Class: new (key: typeof WRAP, implementation: T) => W,
  implementation: T,
): W {
  const known = wrappers.get(implementation);
  if (known instanceof Class) return known;
  const wrapper = new Class(WRAP, implementation);
  wrappers.set(implementation, wrapper);
  return wrapper;
}

/** An interface that passes objects has a public form and an engine's form. Each object has one twin in the other. */
export class Twins<Public extends object, Own extends object> {
  private readonly owns = new WeakMap<Public, Own>();
  private readonly publics = new WeakMap<Own, Public>();

  constructor(
    private readonly makeOwn: (given: Public) => Own,
    private readonly makePublic: (own: Own) => Public,
  ) {}

  lower(given: Public): Own {
    return this.owns.get(given) ?? this.pair(given, this.makeOwn(given))[1];
  }

  lift(own: Own): Public {
    return this.publics.get(own) ?? this.pair(this.makePublic(own), own)[0];
  }

  private pair(given: Public, own: Own): [Public, Own] {
    this.owns.set(given, own);
    this.publics.set(own, given);
    return [given, own];
  }
}

/** A public object, which forwards to the engine's object until it is disposed. */
export class Wrapper<T extends Implementation> {
  #implementation: T | undefined;

  /** Objects are made by their class's static methods. */
  constructor(key: typeof WRAP, implementation: T) {
    if (key !== WRAP) throw new TypeError(`A ${new.target.name} is made by a static method, not with "new".`);
    this.#implementation = implementation;
  }

  static {
    unwrap = (wrapper) => {
      if (!(wrapper instanceof Wrapper)) throw new TypeError("Expected one of the library's objects.");
      const implementation = wrapper.#implementation;
      if (implementation === undefined) throw new TypeError("This object has been disposed.");
      return implementation;
    };
    dispose = (wrapper) => {
      const implementation = wrapper.#implementation;
      if (implementation && wrappers.get(implementation) === wrapper) wrappers.delete(implementation);
      implementation?.dispose?.();
      wrapper.#implementation = undefined;
    };
  }
}
