/**
 * Edit distance with swaps, from one word to many. A whole column of the table is a few operations on integers, with a bit
 * for each of the word's letters: Myers's method, with Hyyrö's addition for swaps.
 */

const BITS = 32;
const ASCII = 0x80;

export class DistanceFrom {
  private word = "";
  /** For each ASCII character, the places at which the word has it. */
  private readonly places = new Int32Array(ASCII);

  set(word: string): void {
    const { places } = this;
    for (let at = 0; at < this.word.length; at++) places[this.word.charCodeAt(at) % ASCII] = 0;
    this.word = word.slice(0, BITS);
    for (let at = 0; at < this.word.length; at++)
      if (word.charCodeAt(at) < ASCII) places[word.charCodeAt(at)] |= 1 << at;
  }

  /** Only the first 32 letters of each count. */
  to(other: string): number {
    const { word, places } = this;
    const length = Math.min(other.length, BITS);
    if (word.length === 0) return length;
    const last = word.length - 1;
    let distance = word.length;
    // Where the column rises and falls, where its diagonals are level, and where the previous letter matched.
    let rises = -1;
    let falls = 0;
    let level = 0;
    let matched = 0;
    for (let at = 0; at < length; at++) {
      const unit = other.charCodeAt(at);
      const matches = unit < ASCII ? places[unit] : this.placesOf(unit);
      const swapped = ((~level & matches) << 1) & matched;
      level = ((((matches & rises) + rises) | 0) ^ rises) | matches | falls | swapped;
      const grows = falls | ~(level | rises);
      const shrinks = level & rises;
      distance += ((grows >>> last) & 1) - ((shrinks >>> last) & 1);
      const shifted = (grows << 1) | 1;
      rises = (shrinks << 1) | ~(level | shifted);
      falls = level & shifted;
      matched = matches;
    }
    return distance;
  }

  private placesOf(unit: number): number {
    let places = 0;
    for (let at = 0; at < this.word.length; at++) if (this.word.charCodeAt(at) === unit) places |= 1 << at;
    return places;
  }
}

// spellwright:ignore Hyyrö
