/**
 * Learns the cost of slips from pairs of a misspelling and its word, after Brill and Moore (2000). Each
 * pair is aligned letter by letter. Every stretch of up to three letters that covers a difference is
 * counted as a slip, and its probability is that count over how often its letters occur in the words.
 */
import { type Edit, WORD_END, WORD_START } from "../../engine/suggest/edit-model.ts";

export interface Pair {
  readonly typed: string;
  readonly intended: string;
  readonly weight: number;
}

const LONGEST = 3;
/** A slip that is seen in fewer words than this says more about those words than about spelling. */
const LEAST_WORDS = 2;
/** Added to the count of each intended stretch, so that a rare one does not get a cheap slip by chance. */
const SMOOTHING = 8;
/** A longer slip that costs more than this would hardly ever get a word into the list. */
const DEAREST = 82;
/** Nor is it worth the search's time unless it is at least this much cheaper than the shorter slips that it is made of. */
const LEAST_SAVING = 1;

type Step = readonly [typed: string, intended: string];

function substitutionCost(a: string, b: string): number {
  return a === b ? 0 : "aeiouy".includes(a) === "aeiouy".includes(b) ? 1 : 1.4;
}

/** The cheapest way to turn the word into the misspelling, a letter at a time. */
function align({ typed, intended }: Pair): Step[] {
  const cost = Array.from({ length: typed.length + 1 }, (_, i) =>
    Array.from({ length: intended.length + 1 }, (_, j) => i + j),
  );
  const diagonal = (i: number, j: number): number =>
    cost[i - 1][j - 1] + substitutionCost(typed[i - 1], intended[j - 1]);
  for (let i = 1; i <= typed.length; i++) {
    for (let j = 1; j <= intended.length; j++)
      cost[i][j] = Math.min(diagonal(i, j), cost[i - 1][j] + 1, cost[i][j - 1] + 1);
  }
  const steps: Step[] = [];
  for (let i = typed.length, j = intended.length; i > 0 || j > 0;) {
    if (j > 0 && cost[i][j] === cost[i][j - 1] + 1) steps.push(["", intended[--j]]);
    else if (i > 0 && cost[i][j] === cost[i - 1][j] + 1) steps.push([typed[--i], ""]);
    else steps.push([typed[--i], intended[--j]]);
  }
  return [[WORD_START, WORD_START], ...steps.reverse(), [WORD_END, WORD_END]];
}

function letters(side: string): string {
  return side.replace(WORD_START, "").replace(WORD_END, "");
}

/** A stretch with both edges would be a whole word, and the model is to know slips, not answers. */
function isShort(side: string): boolean {
  return letters(side).length <= LONGEST && !(side.startsWith(WORD_START) && side.endsWith(WORD_END));
}

function* stretches(steps: readonly Step[]): Generator<Step> {
  for (let first = 0; first < steps.length; first++) {
    let [typed, intended] = ["", ""];
    for (let last = first; last < steps.length; last++) {
      typed += steps[last][0];
      intended += steps[last][1];
      if (!isShort(typed) || !isShort(intended)) break;
      yield [typed, intended];
    }
  }
}

/** What it costs to get from one side to the other by two or more smaller slips. */
function costInPieces(
  typed: string,
  intended: string,
  costs: ReadonlyMap<string, number>,
  isWhole = true,
): number {
  let best = typed === intended ? 0 : ((isWhole ? undefined : costs.get(`${typed} ${intended}`)) ?? Infinity);
  for (let i = 0; i <= typed.length && best > 0; i++) {
    for (let j = 0; j <= intended.length; j++) {
      if (i + j === 0 || i + j === typed.length + intended.length) continue;
      const first =
        typed.slice(0, i) === intended.slice(0, j)
          ? 0
          : costs.get(`${typed.slice(0, i)} ${intended.slice(0, j)}`);
      if (first !== undefined)
        best = Math.min(best, first + costInPieces(typed.slice(i), intended.slice(j), costs, false));
    }
  }
  return best;
}

export function fitEdits(pairs: readonly Pair[]): Edit[] {
  const occurrences = new Map<string, number>();
  const slips = new Map<string, { typed: string; intended: string; count: number; words: Set<string> }>();
  for (const pair of pairs) {
    const count = (intended: string, times: number): unknown =>
      occurrences.set(intended, (occurrences.get(intended) ?? 0) + times * pair.weight);
    count("", pair.intended.length + 1);
    for (const [stretch] of stretches(
      Array.from(WORD_START + pair.intended + WORD_END, (letter) => [letter, letter]),
    ))
      count(stretch, 1);
    for (const [typed, intended] of stretches(align(pair))) {
      if (typed === intended) continue;
      const slip = slips.get(`${typed} ${intended}`) ?? { typed, intended, count: 0, words: new Set() };
      slips.set(`${typed} ${intended}`, slip);
      slip.count += pair.weight;
      slip.words.add(pair.intended);
    }
  }
  const edits = [...slips.values()]
    .filter(({ words }) => words.size >= LEAST_WORDS)
    .map(({ typed, intended, count, words }) => {
      const probability =
        (count * (1 - 1 / (words.size + 0.5))) / ((occurrences.get(intended) ?? 0) + SMOOTHING);
      return { typed, intended, cost: Math.max(1, Math.round(-10 * Math.log(probability))) };
    });
  const costs = new Map(edits.map(({ typed, intended, cost }) => [`${typed} ${intended}`, cost]));
  const earnsItsPlace = ({ typed, intended, cost }: Edit): boolean =>
    (typed.length <= 1 && intended.length <= 1) ||
    (cost <= DEAREST && cost + LEAST_SAVING <= costInPieces(typed, intended, costs));
  return edits
    .filter(earnsItsPlace)
    .map((edit) => ({ ...edit, intended: letters(edit.intended) }))
    .sort((a, b) =>
      a.typed === b.typed
        ? a.cost - b.cost || (a.intended < b.intended ? -1 : 1)
        : a.typed < b.typed
          ? -1
          : 1,
    );
}
