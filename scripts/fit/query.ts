/** Fits the costs by which a query is read, one at a time, to get the most of the seeded queries exactly right. */
import FITTED from "../../engine/weights/query.json" with { type: "json" };
import { Linter } from "../../engine/lint/linter.ts";
import type { QueryCosts } from "../../engine/lint/query/pieces.ts";
import { QueryReader } from "../../engine/lint/query/reader.ts";
import { Speller } from "../../entry/index.ts";
import { seededQueries } from "../corpora/queries.ts";
import { percent } from "./network.ts";
import { englishSpeller, writeWeights } from "./speller.ts";

const QUERIES = 3500;
/** Most real queries are right as they are, and to spoil one is worse than to leave a wrong one. */
const WEIGHT_OF_A_RIGHT_ONE = 2;
const STEPS = [1.3, 1.12];
const TEMPERATURES = [0.7, 0.85, 1, 1.2, 1.4, 1.7, 2, 2.5];

export function fitQuery(): void {
  const { rules } = new Linter(englishSpeller());
  const queries = seededQueries(
    "train",
    Speller.open({ lang: "en_US", useOtherDicts: false }).unwrap(),
    QUERIES,
  );
  const results = (costs: QueryCosts, temperature = 1): { isRight: boolean; confidence: number }[] => {
    const reader = new QueryReader(rules, costs, temperature);
    return queries.map(({ typed, meant }) => {
      const { text, confidence } = reader.read(typed);
      return { isRight: text === meant, confidence };
    });
  };
  const weights = queries.map(({ typed, meant }): number => (typed === meant ? WEIGHT_OF_A_RIGHT_ONE : 1));
  const rightBy = (costs: QueryCosts): number =>
    results(costs).reduce((sum, { isRight }, index) => sum + (isRight ? weights[index] : 0), 0);
  let [costs, right] = [FITTED.costs, rightBy(FITTED.costs)];
  for (const step of STEPS) {
    for (const name of Object.keys(costs) as (keyof QueryCosts)[]) {
      for (const factor of [step, 1 / step]) {
        const before = right;
        for (;;) {
          const tried = { ...costs, [name]: Number((costs[name] * factor).toFixed(2)) };
          const count = rightBy(tried);
          if (count <= right) break;
          [costs, right] = [tried, count];
        }
        if (right > before) break;
      }
    }
    console.log(
      `${percent(
        right,
        weights.reduce((sum, each) => sum + each),
      )} of the queries, by weight, are read exactly`,
    );
  }
  const errors = TEMPERATURES.map((temperature) =>
    results(costs, temperature).reduce(
      (sum, { isRight, confidence }) => sum + (Number(isRight) - confidence) ** 2,
      0,
    ),
  );
  writeWeights("query", { costs, temperature: TEMPERATURES[errors.indexOf(Math.min(...errors))] });
}
