/** The keys of a trie that are within one edit of a given one. Keys that share a prefix share the work. */
import { NO_NODE, ROOT, type Trie } from "../dictionary/format/trie.ts";

/** Calls `visit` with each such node that has values, the one for `key` itself first. A node may come twice. */
export function forEachNeighbour(
  trie: Trie,
  key: string,
  visit: (node: number, isExact: boolean) => void,
): void {
  const { labels, firstChild } = trie;
  const complete = (start: number, from: number, isExact = false): void => {
    let node = start;
    for (let at = from; at < key.length && node !== NO_NODE; at++)
      node = trie.child(node, key.charCodeAt(at));
    if (node !== NO_NODE && trie.hasValues(node)) visit(node, isExact);
  };
  complete(ROOT, 0, true);
  for (let at = 0, node = ROOT; node !== NO_NODE; at++) {
    const here = at < key.length ? key.charCodeAt(at) : 0;
    const next = at + 1 < key.length ? key.charCodeAt(at + 1) : 0;
    if (here !== 0 && here !== next) complete(node, at + 1);
    for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
      if (labels[child] === here) continue;
      complete(child, at);
      if (here !== 0) complete(child, at + 1);
      if (labels[child] === next) complete(trie.child(child, here), at + 2);
    }
    node = here === 0 ? NO_NODE : trie.child(node, here);
  }
}
