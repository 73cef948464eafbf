/** The candidates of one dictionary for a misspelling, best first: search, weed out, and rank. */
import type { Lexicon } from "../check/lexicon.ts";
import { RARITY_UNITS, type StemTable } from "../dictionary/format/stem-table.ts";
import { capitalise, lower } from "../text/casing.ts";
import { reversed } from "../text/unicode.ts";
import { forEachNeighbour } from "./neighbours.ts";
import { Beam, type Boost } from "./beam.ts";
import type { EditModel } from "./edit-model.ts";
import type { Effort } from "./effort.ts";
import { Comparison, Outline } from "./features.ts";
import type { Keyboard } from "./keyboard.ts";
import { unlikeliness } from "./network.ts";
import { weighted } from "./segments.ts";
import { SoundslikeIndex } from "./soundslike-index.ts";
import { Soundslike } from "./soundslike.ts";

export interface Candidate {
  readonly word: string;
  /** In tenths of a nat, comparable between dictionaries. Lower is likelier. */
  readonly score: number;
  /** In nats: the ranker's own measure, if there is one. The scores are then only dealt out in its order. */
  readonly doubt?: number;
}

export interface Unranked extends Candidate {
  readonly cost: number;
  readonly rarity: number;
}

/** The costs, frequencies and weights by which one dictionary is searched. */
export interface CostModel {
  readonly edits: EditModel;
  readonly keyboard: Keyboard;
  /** Rarities to use in place of the dictionary's own. */
  readonly frequencies?: Pick<StemTable, "rarityOf">;
  /** The rarity of a word that `frequencies` lacks, or of every word if there are none. */
  readonly unlistedRarity?: number;
  /** The English ranker's. */
  readonly weights?: Float32Array;
}

/** Without frequencies to steer it, the search needs a wider beam, and with affixes a wider one still. */
const UNSTEERED_WIDENING = 3;
const AFFIXED_WIDENING = 5;
const UNSTEERED_DEEPENING = 30;
/** For each candidate wanted, how many of the search's finds may be looked at. */
const TRIES_PER_CANDIDATE = 6;
const MAX_TRIES = 300;
/** Checking a compound takes time by the square of its length. This bounds the sum of those squares. */
const CHECKING_BUDGET = 24_000;
/** A form that only goes before or after another word, as German's "Arbeits-" does. */
const DANGLING = /^-|-$/;
/** What it costs a candidate to have a capital that was not typed, or to lack one that was. */
const CASE_COST = 12;
const SAME_SOUND_BONUS = 25;
const ONE_EDIT_BONUS = 70;
const MOST_ONE_EDIT = 12;
const OUTLINES_KEPT = 1 << 14;

export class CandidateSearch {
  private readonly beam: Beam;
  private readonly soundslike: Soundslike | undefined;
  private readonly sounds: SoundslikeIndex;
  private madeComparison: Comparison | undefined;
  /** Common words come up as candidates again and again. */
  private readonly outlines = new Map<string, Outline>();

  constructor(
    readonly lexicon: Lexicon,
    private readonly model: CostModel,
  ) {
    const { dictionary } = lexicon;
    const { phonetics } = dictionary.hints;
    this.beam = new Beam(dictionary, model.edits);
    this.soundslike = phonetics && new Soundslike(phonetics);
    this.sounds = new SoundslikeIndex(dictionary.container, dictionary.stems.rarity);
  }

  candidatesFor(word: string, effort: Effort): Candidate[] {
    const candidates = this.gather(word, effort);
    const { weights } = this.model;
    if (!weights) return this.byCaseAndSound(word, candidates);
    // The ranker chooses the order, and the search's scores stay as the measure between dictionaries.
    const order = this.featuresOf(word, candidates, (features) => unlikeliness(weights, features));
    const least = Math.min(...order);
    return candidates
      .map(({ word: candidate, cost }, index) => ({
        candidate,
        doubt: candidates[0].score / RARITY_UNITS + order[index] - least,
        // A word that lacks only its capitals comes first.
        unlikely: cost === 0 ? order[index] - 1000 : order[index],
      }))
      .sort((a, b) => a.unlikely - b.unlikely)
      .map(({ candidate, doubt }, index) => ({ word: candidate, score: candidates[index].score, doubt }));
  }

  /** What `use` makes of each candidate's features, which are only lent to it. */
  featuresOf<T>(word: string, candidates: readonly Unranked[], use: (features: Float32Array) => T): T[] {
    const { soundslike, outlines } = this;
    if (!soundslike) return [];
    const comparison = (this.madeComparison ??= new Comparison(this.model.keyboard));
    const typed = new Outline(word, soundslike);
    if (outlines.size > OUTLINES_KEPT) outlines.clear();
    return candidates.map(({ word: candidate, cost, rarity }) => {
      let outline = outlines.get(candidate);
      if (!outline) outlines.set(candidate, (outline = new Outline(candidate, soundslike)));
      return use(comparison.featuresOf(typed, outline, cost, rarity));
    });
  }

  /** The best correct words of the search, by their scores. */
  gather(word: string, effort: Effort): Unranked[] {
    const { dictionary, turkic } = this.lexicon;
    const { mirrored } = dictionary.grammar;
    const steered = dictionary.summary.hasFrequencies;
    const widening = !dictionary.isPlain ? AFFIXED_WIDENING : steered ? 1 : UNSTEERED_WIDENING;
    const key = lower(mirrored ? reversed(word) : word, turkic);
    // A common word may be far down a list that was made without knowing what is common.
    const { frequencies, weights } = this.model;
    const wanted =
      frequencies && !steered ? 3 * effort.candidates : weights || steered ? effort.candidates : effort.limit;
    const finds = this.beam.mayErr
      ? Math.max(wanted, Math.min(MAX_TRIES, wanted * TRIES_PER_CANDIDATE))
      : wanted;
    const width = effort.width * widening;
    const reach = steered
      ? { width, depth: effort.depth, ruleShare: effort.ruleShare }
      : { width, depth: effort.depth + UNSTEERED_DEEPENING };
    this.beam.search(key, reach, this.boosts(key, effort), finds);

    const candidates: Unranked[] = [];
    const seen = new Set<string>();
    for (let tries = finds, budget = CHECKING_BUDGET; tries > 0 && budget > 0; tries--) {
      const found = candidates.length < wanted ? this.beam.next() : undefined;
      if (!found) break;
      if (seen.has(found.word) || (DANGLING.test(found.word) && !DANGLING.test(word))) continue;
      seen.add(found.word);
      if (this.beam.mayErr) budget -= found.word.length ** 2;
      const correct = this.correctForm(mirrored ? reversed(found.word) : found.word);
      if (correct === undefined) continue;
      const own = dictionary.stems.rarity[found.entry];
      const rarity = this.modelRarity(correct) ?? own;
      candidates.push({
        word: correct,
        cost: found.cost,
        rarity,
        score: found.score - weighted(own) + weighted(rarity),
      });
    }
    return candidates.sort((a, b) => a.score - b.score).slice(0, effort.candidates);
  }

  /** The stems that are one edit from the misspelling, and the commonest of those that sound like it. */
  private boosts(key: string, effort: Effort): Boost[] {
    const { trie } = this.lexicon.dictionary.stems;
    const boosts = this.soundslike ? this.sounds.near(this.soundslike.of(key), effort.soundalikes) : [];
    const near: Boost[] = [];
    forEachNeighbour(trie, key, (node) => {
      for (let entry = trie.firstValue[node]; entry < trie.firstValue[node + 1]; entry++)
        near.push({ entry, bonus: ONE_EDIT_BONUS });
    });
    // A short word has so many that they would fill the beam, and the common ones need no help.
    return near.length <= MOST_ONE_EDIT ? [...boosts, ...near] : boosts;
  }

  /** How rare a correct word is. */
  rarityOf(word: string): number {
    const { stems } = this.lexicon.dictionary;
    return this.modelRarity(word) ?? stems.rarityOf(word) ?? stems.rarity[0];
  }

  private modelRarity(word: string): number | undefined {
    return this.model.frequencies?.rarityOf(word) ?? this.model.unlistedRarity;
  }

  private correctForm(word: string): string | undefined {
    const { lexicon } = this;
    if (!this.beam.mayErr || lexicon.offers(word)) return word;
    // A compound, or a noun with a prefix, may take a capital that none of its segments has.
    const capitalised = capitalise(word, lexicon.turkic);
    return capitalised !== word && lexicon.offers(capitalised) ? capitalised : undefined;
  }

  private byCaseAndSound(word: string, candidates: readonly Unranked[]): Candidate[] {
    const { soundslike } = this;
    const sound = soundslike?.of(word);
    const hasCapital = (text: string): boolean => text !== lower(text);
    return candidates
      .map(({ word: candidate, score, cost }) => {
        const caseCost =
          hasCapital(candidate) === hasCapital(word) ? 0 : hasCapital(word) ? CASE_COST / 3 : CASE_COST;
        const bonus =
          soundslike && soundslike.of(candidate) === sound ? Math.min(SAME_SOUND_BONUS, cost / 2) : 0;
        return { word: candidate, score: score + caseCost - bonus };
      })
      .sort((a, b) => a.score - b.score);
  }
}
