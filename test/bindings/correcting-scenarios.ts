/**
 * The table for the linter, streams, training and filters. Its drivers are apart from the others, which must also
 * compile against released bindings. A driver answers with what the offsets cut out of its own strings.
 */
import type { Step } from "./scenarios.ts";

/** Its size is another in each language's units. */
const WIDE = "😀 é";

export const CORRECTING_SCENARIOS: Record<string, Step[]> = {
  "checks and corrects a text": [
    [["check", `${WIDE} Siobhan will recieve the the wrod.`, ""], "Siobhan,recieve,the,wrod"],
    [["check", "`recieve` and <b>neccessary</b>", "a.md"], "neccessary"],
    [["correct", `${WIDE} Siobhan will recieve it.`, ""], `${WIDE} Siobhan will receive it.|recieve`],
    [
      ["correct", 'f("recieve"); // It is neccessary.', "a.c"],
      'f("recieve"); // It is necessary.|neccessary',
    ],
    [["correct", "", ""], "|"],
  ],
  "corrects many texts, each with offsets of its own": [
    [
      ["many", `${WIDE} We recieve it.`, "All is well.", "It is neccessary."],
      `${WIDE} We receive it.|recieve;All is well.|;It is necessary.|neccessary`,
    ],
    [["many"], ""],
    [["later", "All is well.", `${WIDE} We recieve it.`], `All is well.|;${WIDE} We receive it.|recieve`],
  ],
  "reads queries": [
    [["query", "bestpizzanearme"], "best pizza near me, sure"],
    [["query", "airbnb rest aurant in paris"], "airbnb restaurant in paris, sure"],
  ],
  "scores suggestions": [
    [["scored", "pice", "a ", " of cake"], "piece, sure"],
    [["scored", "pice", "", ""], "piece, unsure"],
  ],
  "accepts a tenant's terms": [
    [["check", "Use the Zorblat-Fi of Quuxify's team.", ""], "Zorblat,Fi,Quuxify's"],
    [["terms", "Zorblat-Fi", "Quuxify"], "ok"],
    [["check", "Use the Zorblat-Fi of Quuxify's team.", ""], ""],
  ],
  "counts a stream's offsets from its start": [
    [["stream", `${WIDE} a wr`, "od\r", `${WIDE} tpyo\r${WIDE} `, "lsat"], "wrod,tpyo,lsat"],
  ],
  "trains a model": [[["train", "One two three."], "3"]],
  "reviews a document among those of its project": [
    [["project", `${WIDE} We will recieve it from the frobnix.`], "recieve>receive,frobnix>"],
    [
      ["project", `${WIDE} We will recieve it from the frobnix.`, "A frobnix.", "The frobnix."],
      "recieve>receive",
    ],
  ],
  "runs the caller's own filter": [[["filter", `${WIDE} <é😀 wrod> tpyo <zzq> lsat`], "tpyo,lsat"]],
};
