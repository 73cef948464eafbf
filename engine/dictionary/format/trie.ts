/**
 * A trie in three flat arrays. Nodes are numbered breadth first, so a node's children are the run from
 * `firstChild[node]` to `firstChild[node + 1]`, in the order of their labels, and the values of its key
 * are the run that `firstValue` gives in the same way. What a value number means is up to the owner.
 *
 * One structure serves lookup, affix stripping, completion and suggestion. A hash table finds a word a
 * little sooner, but running text is answered from the verdict cache, and everything else needs prefixes.
 */
import { lowerUnit } from "../../text/casing.ts";
import type { Container } from "./container.ts";

export const ROOT = 0;
export const NO_NODE = -1;

/** Below this many children, a scan beats a binary search. */
const SCAN_LIMIT = 8;

export class Trie {
  private parents: Owners | undefined;
  private holders: Owners | undefined;

  constructor(
    readonly labels: Uint16Array,
    readonly firstChild: Uint32Array,
    readonly firstValue: Uint32Array,
  ) {}

  static from(container: Container, name: string): Trie {
    return new Trie(
      container.u16(`${name}.labels`),
      container.u32(`${name}.children`),
      container.u32(`${name}.values`),
    );
  }

  sections(name: string): Record<string, Uint16Array | Uint32Array> {
    return {
      [`${name}.labels`]: this.labels,
      [`${name}.children`]: this.firstChild,
      [`${name}.values`]: this.firstValue,
    };
  }

  child(node: number, label: number): number {
    const { labels } = this;
    let low = this.firstChild[node];
    let high = this.firstChild[node + 1];
    while (high - low > SCAN_LIMIT) {
      const middle = (low + high) >>> 1;
      if (labels[middle] > label) high = middle;
      else low = middle;
    }
    for (; low < high; low++) if (labels[low] === label) return low;
    return NO_NODE;
  }

  /** The node that `text` leads to from `node`. */
  descend(node: number, text: string): number {
    for (let at = 0; at < text.length && node !== NO_NODE; at++) node = this.child(node, text.charCodeAt(at));
    return node;
  }

  /** The same, for a trie whose keys are in lower case, and for a part of `text`. */
  descendFolded(node: number, text: string, start = 0, end = text.length): number {
    for (let at = start; at < end && node !== NO_NODE; at++)
      node = this.child(node, lowerUnit(text.charCodeAt(at)));
    return node;
  }

  hasValues(node: number): boolean {
    return this.firstValue[node] < this.firstValue[node + 1];
  }

  parent(node: number): number {
    return (this.parents ??= new Owners(this.firstChild)).of(node);
  }

  nodeOfValue(value: number): number {
    return (this.holders ??= new Owners(this.firstValue)).of(value);
  }

  /** The labels on the way from `top` down to `node`. */
  keyOf(node: number, top = ROOT): string {
    let key = "";
    for (; node > top; node = this.parent(node)) key = String.fromCharCode(this.labels[node]) + key;
    return key;
  }

  /** Every node that has values, with its key, in the order of the keys. */
  *entries(): Generator<[node: number, key: string]> {
    const stack: [number, string][] = [[ROOT, ""]];
    for (let top = stack.pop(); top; top = stack.pop()) {
      const [node, key] = top;
      if (this.hasValues(node)) yield top;
      for (let child = this.firstChild[node + 1] - 1; child >= this.firstChild[node]; child--) {
        stack.push([child, key + String.fromCharCode(this.labels[child])]);
      }
    }
  }
}

/** Which run an item is in. It searches, until it has been asked so often that a table pays for itself. */
class Owners {
  private table: Uint32Array | undefined;
  private searches = 0;

  constructor(private readonly starts: Uint32Array) {}

  of(item: number): number {
    if (this.table) return this.table[item];
    const { starts } = this;
    if (++this.searches > starts.length >> 4) {
      const table = (this.table = new Uint32Array(starts[starts.length - 1]));
      for (let run = 0; run < starts.length - 1; run++)
        for (let at = starts[run]; at < starts[run + 1]; at++) table[at] = run;
    }
    let low = 0;
    for (let high = starts.length; high - low > 1;) {
      const middle = (low + high) >>> 1;
      if (starts[middle] > item) high = middle;
      else low = middle;
    }
    return low;
  }
}
