/** The one slip of the fingers, if there is one, that makes a word into what was typed. */

export enum Slip {
  /** They have the same letters. */
  None,
  Swap,
  Omission,
  /** A letter is doubled, or a double one is single. */
  Doubling,
  Insertion,
  Substitution,
  Several,
}

export const SLIPS = [
  "no slip",
  "a swap",
  "an omission",
  "a doubling",
  "an insertion",
  "a substitution",
] as const;

/** Both are in lower case. */
export function slipOf(typed: string, word: string): Slip {
  let [start, typedEnd, wordEnd] = [0, typed.length, word.length];
  while (start < typedEnd && start < wordEnd && typed[start] === word[start]) start++;
  for (; typedEnd > start && wordEnd > start && typed[typedEnd - 1] === word[wordEnd - 1]; wordEnd--)
    typedEnd--;
  const [extra, missing] = [typedEnd - start, wordEnd - start];
  if (extra + missing === 0) return Slip.None;
  if (extra + missing === 1) {
    const longer = extra ? typed : word;
    return longer[start] === longer[start - 1] ? Slip.Doubling : extra ? Slip.Insertion : Slip.Omission;
  }
  if (extra === 1 && missing === 1) return Slip.Substitution;
  const isSwap =
    extra === 2 && missing === 2 && typed[start] === word[start + 1] && typed[start + 1] === word[start];
  return isSwap ? Slip.Swap : Slip.Several;
}

/** Writes a feature for each of `SLIPS`, and gives the index after them. */
export function describeSlip(slip: Slip, into: Float32Array, at: number): number {
  into.fill(0, at, at + SLIPS.length);
  if (slip !== Slip.Several) into[at + slip] = 1;
  return at + SLIPS.length;
}
