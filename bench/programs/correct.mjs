/** As correct.py does, one text at a time, with the built package. */
import { readFileSync } from "node:fs";
import { Linter, Speller } from "spellwright";

const texts = readFileSync(0, "utf8").split("\n").slice(0, -1);
const linter = Linter.create(Speller.open({ lang: "en_US", useOtherDicts: false }).unwrap());
const started = performance.now();
const corrected = texts.map((text) => linter.correct(text));
const count = corrected.reduce((sum, { corrections }) => sum + corrections.length, 0);
console.log((performance.now() - started) / 1000, count);
