/** The keys of a trie that are within one edit of a given one. Keys that share a prefix share the work. */
import { NO_NODE, ROOT, type Trie } from "../dictionary/format/trie.ts";

/** It is given a node that has values, and may end the search by returning true. */
type Visit = (node: number, isExact: boolean) => boolean;

/** Whether `visit` holds for any such node. The one for `key` itself is tried first. A node may come twice. */
export function someNeighbour(trie: Trie, key: string, visit: Visit): boolean {
  const { labels, firstChild } = trie;
  const complete = (start: number, from: number, isExact = false): boolean => {
    let node = start;
    for (let at = from; at < key.length && node !== NO_NODE; at++)
      node = trie.child(node, key.charCodeAt(at));
    return node !== NO_NODE && trie.hasValues(node) && visit(node, isExact);
  };
  if (complete(ROOT, 0, true)) return true;
  for (let at = 0, node = ROOT; node !== NO_NODE; at++) {
    const here = at < key.length ? key.charCodeAt(at) : 0;
    const next = at + 1 < key.length ? key.charCodeAt(at + 1) : 0;
    if (here !== 0 && here !== next && complete(node, at + 1)) return true;
    for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
      if (labels[child] === here) continue;
      if (complete(child, at) || (here !== 0 && complete(child, at + 1))) return true;
      if (labels[child] === next && complete(trie.child(child, here), at + 2)) return true;
    }
    node = here === 0 ? NO_NODE : trie.child(node, here);
  }
  return false;
}

export function forEachNeighbour(
  trie: Trie,
  key: string,
  visit: (node: number, isExact: boolean) => void,
): void {
  someNeighbour(trie, key, (node, isExact) => (visit(node, isExact), false));
}
