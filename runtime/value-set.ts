/**
 * A set of ASCII strings as a minimal automaton in one array, which TypeScript, WebAssembly and C all read where it lies.
 * Strings share both their beginnings and their ends, so a set takes less room than its text, and a step takes one load.
 *
 * The array has its own length, the edge to the first state, and then the edges. An edge has its character in the low
 * byte, then a bit that says whether a string ends there, and then the base of the state that it leads to. A state's
 * edge for a character is at its base plus that character. No two states have one base, so an edge that is there and
 * has that character is the state's own. native/known.h reads the same layout.
 */

const HEADER = 2;
const CHARACTER = 0xff;
const ENDS = 0x100;
const BASE_SHIFT = 9;
const ASCII = 0x80;
/** How far back from the end a gap is still looked for. */
const GAPS_SEARCHED = 1024;

export class ValueSet {
  /** `units` is as `ValueSet.of` made it. */
  constructor(readonly units: Uint32Array) {}

  /** Values that are empty, or have more than ASCII or a NUL, are left out. */
  static of(values: Iterable<string>): ValueSet {
    const sorted = [...new Set(values)].filter((value) => /^[^\0\x80-\uffff]+$/.test(value)).sort();
    const builder = new Builder(sorted);
    const first = builder.baseOf(0, sorted.length, 0) << BASE_SHIFT;
    // Any state may be asked for any character.
    const units = new Uint32Array(HEADER + builder.edges.length + ASCII);
    units.set([units.length, first]);
    builder.edges.forEach((edge, at) => (units[HEADER + at] = edge));
    return new ValueSet(units);
  }

  has(value: string): boolean {
    const { units } = this;
    let edge = units[1];
    for (let at = 0; at < value.length; at++) {
      const character = value.charCodeAt(at);
      if (character >= ASCII) return false;
      edge = units[HEADER + (edge >>> BASE_SHIFT) + character];
      if ((edge & CHARACTER) !== character) return false;
    }
    return (edge & ENDS) !== 0;
  }
}

class Builder {
  readonly edges: number[] = [];
  /** The base of each state, by its edges. The state that has none is at 0. */
  private readonly bases = new Map([["", 0]]);
  private readonly taken = new Set([0]);

  constructor(private readonly sorted: readonly string[]) {}

  /** The state that follows the first `depth` characters, which that range of the values shares and goes on from. */
  baseOf(start: number, end: number, depth: number): number {
    const { sorted } = this;
    const own: number[] = [];
    for (let from = start, to = start; from < end; from = to) {
      const character = sorted[from].charCodeAt(depth);
      while (to < end && sorted[to].charCodeAt(depth) === character) to++;
      const ends = sorted[from].length === depth + 1;
      own.push(
        character | (ends ? ENDS : 0) | (this.baseOf(from + Number(ends), to, depth + 1) << BASE_SHIFT),
      );
    }
    const key = own.join();
    let base = this.bases.get(key);
    if (base === undefined) this.bases.set(key, (base = this.place(own)));
    return base;
  }

  private place(own: readonly number[]): number {
    const { edges, taken } = this;
    const first = own[0] & CHARACTER;
    let base = Math.max(1, edges.length - GAPS_SEARCHED);
    while (edges[base + first] || taken.has(base) || own.some((edge) => edges[base + (edge & CHARACTER)]))
      base++;
    taken.add(base);
    for (const edge of own) edges[base + (edge & CHARACTER)] = edge;
    return base;
  }
}

/**
 * What a method in the role "known values" returns. "contains" is true for all that is in `sets`. If there is an
 * `alphabet`, it is false for every other value that has only those characters.
 */
export function knownValues(sets: readonly ValueSet[], alphabet = ""): Uint8Array {
  const bytes = new Uint8Array(sets.reduce((size, { units }) => size + units.byteLength, ASCII));
  for (const character of alphabet) if (character < "\x80") bytes[character.charCodeAt(0)] = 1;
  const all = new Uint32Array(bytes.buffer, ASCII);
  sets.reduce((at, { units }) => (all.set(units, at), at + units.length), 0);
  return bytes;
}
