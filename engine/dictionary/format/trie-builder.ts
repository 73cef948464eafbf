/**
 * Builds a trie by a most-significant-digit radix sort: each node is a run of keys that share a prefix, and
 * sorting that run by its next character splits it into the node's children. It compares no strings and
 * makes no object a node, which is what keeps a dictionary of a million forms within its memory.
 */
import { Trie } from "./trie.ts";

const INSERTION_SORT_LIMIT = 24;
/** Sorts before every character. A key never has a NUL of its own. */
const END = 0;

/** A typed array that grows. */
class Column {
  items = new Uint32Array(64);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) {
      const larger = new Uint32Array(Math.ceil(this.length * 1.5));
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = item;
  }

  done(): Uint32Array {
    return this.items.subarray(0, this.length);
  }
}

/** Sorts runs of `order` by `digits`, keeping the order of equals. */
class RunSorter {
  readonly digits: Uint16Array;
  private readonly spare: Uint32Array;
  private readonly counts = new Uint32Array(0x10000);

  constructor(readonly order: Uint32Array) {
    this.digits = new Uint16Array(order.length);
    this.spare = new Uint32Array(order.length);
  }

  sort(start: number, end: number): void {
    if (end - start <= INSERTION_SORT_LIMIT) this.byInsertion(start, end);
    else this.byCounting(start, end);
  }

  private byInsertion(start: number, end: number): void {
    const { digits, order } = this;
    for (let next = start + 1; next < end; next++) {
      const digit = digits[next];
      const key = order[next];
      let at = next;
      for (; at > start && digits[at - 1] > digit; at--) {
        digits[at] = digits[at - 1];
        order[at] = order[at - 1];
      }
      digits[at] = digit;
      order[at] = key;
    }
  }

  private byCounting(start: number, end: number): void {
    const { digits, order, spare, counts } = this;
    const present: number[] = [];
    for (let at = start; at < end; at++) if (counts[digits[at]]++ === 0) present.push(digits[at]);
    let place = start;
    for (const digit of present.sort((a, b) => a - b)) {
      const count = counts[digit];
      counts[digit] = place;
      place += count;
    }
    for (let at = start; at < end; at++) spare[counts[digits[at]]++] = order[at];
    order.set(spare.subarray(start, end), start);
    place = start;
    for (const digit of present) {
      digits.fill(digit, place, counts[digit]);
      place = counts[digit];
      counts[digit] = 0;
    }
  }
}

export interface BuiltTrie {
  readonly trie: Trie;
  /** For each value number, the index of its key. Equal keys keep their order. */
  readonly keyOfValue: Uint32Array;
}

/** `label` gives the label for a key's code unit: `lowerUnit` makes a trie that ignores case. */
export function buildTrie(
  keys: readonly string[],
  label: (unit: number) => number = (unit) => unit,
): BuiltTrie {
  const sorter = new RunSorter(Uint32Array.from(keys.keys()));
  const { order, digits } = sorter;
  const [labels, firstChild, firstValue] = [new Column(), new Column(), new Column()];
  const keyOfValue = new Uint32Array(keys.length);
  let values = 0;

  labels.push(END);
  let level: Uint32Array = Uint32Array.of(0, keys.length);
  for (let depth = 0; level.length > 0; depth++) {
    const nextLevel = new Column();
    for (let run = 0; run < level.length; run += 2) {
      const end = level[run + 1];
      let at = level[run];
      for (let i = at; i < end; i++) {
        const key = keys[order[i]];
        digits[i] = depth < key.length ? label(key.charCodeAt(depth)) : END;
      }
      sorter.sort(at, end);
      firstValue.push(values);
      firstChild.push(labels.length);
      for (; at < end && digits[at] === END; at++) keyOfValue[values++] = order[at];
      while (at < end) {
        const digit = digits[at];
        labels.push(digit);
        nextLevel.push(at);
        while (at < end && digits[at] === digit) at++;
        nextLevel.push(at);
      }
    }
    level = nextLevel.done();
  }
  firstValue.push(values);
  firstChild.push(labels.length);
  return { trie: new Trie(new Uint16Array(labels.done()), firstChild.done(), firstValue.done()), keyOfValue };
}
