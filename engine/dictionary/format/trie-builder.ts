/**
 * Builds a trie by a most-significant-digit radix sort: each node is a run of keys that share a prefix, and
 * sorting that run by its next character splits it into the node's children. It compares no strings and
 * makes no object a node, which is what keeps a dictionary of a million forms within its memory.
 */
import { Trie } from "./trie.ts";

const INSERTION_SORT_LIMIT = 24;
/** Sorts before every character. A key never has a NUL of its own. */
const END = 0;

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
  const sorter = new RunSorter(new Uint32Array(keys.length).map((_, index) => index));
  const { order, digits } = sorter;
  // There is room for a node a letter. The pages that go unused cost no memory, as growing an array would.
  const most = keys.reduce((letters, key) => letters + key.length, 1);
  const [labels, firstChild, firstValue] = [
    new Uint16Array(most),
    new Uint32Array(most + 1),
    new Uint32Array(most + 1),
  ];
  const keyOfValue = new Uint32Array(keys.length);
  let [nodes, values] = [1, 0];

  // The start and the end of each node's run, for the nodes of one depth and those of the next.
  let [level, nextLevel] = [0, 1].map(() => new Uint32Array(2 * keys.length + 2));
  level[1] = keys.length;
  for (let depth = 0, node = 0; node < nodes; depth++) {
    const firstOfNext = nodes;
    for (let run = 0; node < firstOfNext; node++, run += 2) {
      const end = level[run + 1];
      let at = level[run];
      for (let i = at; i < end; i++) {
        const key = keys[order[i]];
        digits[i] = depth < key.length ? label(key.charCodeAt(depth)) : END;
      }
      sorter.sort(at, end);
      firstValue[node] = values;
      firstChild[node] = nodes;
      for (; at < end && digits[at] === END; at++) keyOfValue[values++] = order[at];
      for (; at < end; nodes++) {
        const digit = (labels[nodes] = digits[at]);
        nextLevel[2 * (nodes - firstOfNext)] = at;
        while (at < end && digits[at] === digit) at++;
        nextLevel[2 * (nodes - firstOfNext) + 1] = at;
      }
    }
    [level, nextLevel] = [nextLevel, level];
  }
  firstValue[nodes] = values;
  firstChild[nodes] = nodes;
  const trie = new Trie(
    labels.subarray(0, nodes),
    firstChild.subarray(0, nodes + 1),
    firstValue.subarray(0, nodes + 1),
  );
  return { trie, keyOfValue };
}
