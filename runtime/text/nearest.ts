/** Edit distance, with a swap of neighbours counted as one edit. */
export function editDistance(a: string, b: string): number {
  const width = b.length + 1;
  const table = new Uint16Array((a.length + 1) * width);
  for (let j = 0; j < width; j++) table[j] = j;
  for (let i = 1; i <= a.length; i++) {
    table[i * width] = i;
    for (let j = 1; j < width; j++) {
      const at = i * width + j;
      const substitution = table[at - width - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      table[at] = Math.min(substitution, table[at - 1] + 1, table[at - width] + 1);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        table[at] = Math.min(table[at], table[at - 2 * width - 2] + 1);
      }
    }
  }
  return table[table.length - 1];
}

/** `Did you mean "…"?` for the known name nearest to `name`, or nothing when none is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  let nearest: string | undefined;
  let bound = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= bound) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < bound) [nearest, bound] = [candidate, distance];
  }
  return nearest === undefined ? "" : `Did you mean "${nearest}"?`;
}
