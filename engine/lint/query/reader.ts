/**
 * The best reading of a search query or a line of OCR, by a noisy channel. pieces.ts finds the words that each stretch of
 * letters may be. A beam search then finds the cheapest row of them, where each word's cost also depends on the word
 * before it. The confidence is that row's share of all the rows in the beam. Start at `read`.
 */
import FITTED from "../../weights/query.json" with { type: "json" };
import type { CorrectedQuery } from "../../../generated/typescript/types.ts";
import { BREAK } from "../../context/tokens.ts";
import type { LintRules } from "../rules.ts";
import { Phrase } from "./phrase.ts";
import { type Piece, PieceFinder, type QueryCosts } from "./pieces.ts";

/** A word that is no part of an address, a number or a name in code. */
const WORD =
  /(?<![\p{L}\p{M}\p{N}_@#$\\/'’]|[\p{L}\p{N}][.:=])\p{sc=Latin}+(?:['’]\p{sc=Latin}+){0,8}(?![\p{L}\p{M}\p{N}_@\\/]|[.:='’][\p{L}\p{N}/])/u
    .source;
/** A longer row of words is read in parts, so that time and memory grow no faster than the text. */
const PHRASE = new RegExp(`${WORD}(?: +${WORD}){0,63}`, "gu");
/** A longer word is data. */
const LONGEST_PHRASE = 2048;
/** How many rows are kept at each letter, and how many nats behind the best. */
const WIDTH = 4;
const DEPTH = 7;
/** In nats: context seldom makes up for more. */
const USUAL_GAIN = 2;
/** No word is begun at a letter if another row has read up to so many more, for so many nats less. */
const LOOK_AHEAD = 12;
const OUTRUN = 5;

/** A reading of a phrase up to some letter. */
interface Row {
  readonly cost: number;
  readonly last?: { readonly row: Row; readonly start: number; readonly piece: Piece };
}

export class QueryReader {
  private readonly finder: PieceFinder;

  constructor(
    private readonly rules: LintRules,
    private readonly costs: QueryCosts = FITTED.costs,
    private readonly temperature = FITTED.temperature,
  ) {
    this.finder = new PieceFinder(rules, costs);
  }

  read(query: string): CorrectedQuery {
    let confidence = 1;
    const text = query.replace(PHRASE, (written: string, offset: number) => {
      if (written.length > LONGEST_PHRASE) return written;
      const beginsSentence = /(?:^|[.!?\n])\P{L}*$/u.test(query.slice(Math.max(0, offset - 4), offset));
      const phrase = new Phrase(written.split(/ +/), beginsSentence);
      const rows = this.rowsOf(phrase);
      const gaps = written.match(/ +/g) ?? [];
      const readings = rows.map((row) => this.textOf(row, phrase, gaps));
      const weights = rows.map(({ cost }) => Math.exp((rows[0].cost - cost) / this.temperature));
      const sum = (isCounted: (index: number) => boolean): number =>
        weights.reduce((all, weight, index) => all + (isCounted(index) ? weight : 0), 0);
      confidence *= sum((index) => readings[index] === readings[0]) / sum(() => true);
      return readings[0];
    });
    return { text, confidence };
  }

  /** The best readings of the whole phrase, the best first. */
  private rowsOf(phrase: Phrase): Row[] {
    const model = this.rules.state.costModels.reranker.models.at(0);
    const piecesAt = this.finder.piecesIn(phrase);
    const { length } = phrase.letters;
    const rows = Array.from({ length: length + 1 }, (): Row[] => []);
    const least = rows.map(() => Infinity);
    const best = (at: number): Row[] =>
      rows[at]
        .filter(({ cost }) => cost < least[at] + DEPTH)
        .sort((a, b) => a.cost - b.cost)
        .slice(0, WIDTH);
    rows[0].push({ cost: (least[0] = 0) });
    for (let start = 0; start < length; start++) {
      const isOutrun = Math.min(...least.slice(start + 1, start + LOOK_AHEAD)) + OUTRUN < least[start];
      if (rows[start].length === 0 || (isOutrun && !phrase.isBetweenWords(start))) continue;
      const pieces = piecesAt(start).sort((a, b) => a.cost - b.cost);
      for (const row of best(start)) {
        const previous = row.last?.piece.token ?? BREAK;
        for (const piece of pieces) {
          if (row.cost + piece.cost > least[piece.end] + DEPTH + USUAL_GAIN) continue;
          const gain = previous === BREAK ? 0 : (model?.gain(previous, piece.token) ?? 0);
          const cost = row.cost + piece.cost - this.costs.context * gain;
          least[piece.end] = Math.min(least[piece.end], cost);
          if (cost < least[piece.end] + DEPTH) rows[piece.end].push({ cost, last: { row, start, piece } });
        }
      }
    }
    return best(length);
  }

  /** `gaps` are the spaces between the phrase's words, which are kept where they still stand. */
  private textOf(row: Row, phrase: Phrase, gaps: readonly string[]): string {
    let text = "";
    for (let { last } = row; last; { last } = last.row) {
      const { start, piece } = last;
      const typed = phrase.written.slice(start, piece.end);
      const gap = start === 0 ? "" : phrase.isBetweenWords(start) ? gaps[phrase.wordAt[start] - 1] : " ";
      text =
        gap + (piece.correction ? this.rules.state.suggester.asTyped(typed, piece.correction) : typed) + text;
    }
    return text;
  }
}
