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
      const implementation = wrapper.#implementation;
      if (implementation === undefined) throw new TypeError("This object has been disposed.");
      return implementation;
    };
    dispose = (wrapper) => {
      wrapper.#implementation?.dispose?.();
      wrapper.#implementation = undefined;
    };
  }
}
